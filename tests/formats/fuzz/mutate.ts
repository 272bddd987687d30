const SPLICES = [
  ...'<>&"\'\\/[]{}(),;:=#%*-+. \t\r\n\0é',
  ...['-->', '<!--', '<![CDATA[', ']]>', '&#x', '&e;', '->', '--', '/*', '\\u', 'null', '[]', '{}', '""', '\ufeff'],
  ...['__proto__', 'constructor', 'node', 'edge', 'graph', 'id', 'label', 'weight', 'source'],
];
const NUMBERS = ['0', '-1', '0.5', '1e999', 'NaN', '255', '65536', '4294967296', '1000000000000', '9007199254740993'];
const BYTES = [0, 1, 0x7f, 0x80, 0xff];

export const pick = (random, items) => items[Math.floor(random() * items.length)];

/** Each takes a file as one character a byte, a place in it, and a short length. */
const MUTATIONS = [
  (file, at) => file.slice(0, at),
  (file, at, length) => file.slice(0, at) + file.slice(at + length),
  (file, at, length) => file.slice(0, at + length) + file.slice(at),
  (file, at, length) => file.slice(0, at) + file.slice(at, at + length).repeat(300) + file.slice(at),
  (file, at, length, random) =>
    file.slice(0, at) + file.slice(random() * file.length).slice(0, length) + file.slice(at),
  (file, at, _, random) => replaceByte(file, at, file.charCodeAt(at) ^ (1 << (8 * random()))),
  (file, at, _, random) => replaceByte(file, at, pick(random, BYTES)),
  (file, at, _, random) => file.slice(0, at) + spliceFrom(random) + file.slice(at),
  // The rest mostly leave the syntax whole, and so reach what lies behind the scanner.
  (file, at, _, random) => replaceNext(file, at, /\d+/, () => pick(random, NUMBERS)),
  (file, at, _, random) => replaceNext(file, at, /\w+/, () => spliceFrom(random)),
  (file, at, _, random) => replaceNext(file, at, /\w+/, () => pick(random, file.match(/\w+/g))),
  (file, at, _, random) => replaceNext(file, at, /"\w*"/, () => pick(random, ['""', 'null', '[]', '{}', '1', '[[]]'])),
  (file, at, _, random) => replaceNext(file, at, /\n.*/, (line) => pick(random, ['', line + line])),
  (file, at, _, random) => replaceNext(file, at, /\n/, () => `\n${pick(random, file.split('\n'))}\n`),
];

const spliceFrom = (random) => Buffer.from(pick(random, SPLICES)).toString('latin1');
const replaceByte = (file, at, byte) => file.slice(0, at) + String.fromCharCode(byte) + file.slice(at + 1);
const replaceNext = (file, at, pattern, replace) => file.slice(0, at) + file.slice(at).replace(pattern, replace);

export function mutate(bytes, random) {
  let file = Buffer.from(bytes).toString('latin1');
  do {
    file = pick(random, MUTATIONS)(file, Math.floor(random() * file.length), Math.ceil(40 * random() ** 2), random);
  } while (random() < 0.5 && file.length < 1 << 16);
  return Buffer.from(file, 'latin1');
}
