import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { InputError } from '../../core/errors';

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const WESTERN = 'windows-1252';
const CENTRAL_EUROPEAN = 'windows-1250';
const CYRILLIC = 'windows-1251';
const MAC = 'macintosh';
const DOS = 'cp850';
const SAMPLE_BYTES = 8192;

/** Files that say Latin-1 or ASCII are written in its Windows superset, as browsers also assume. */
function supersetOf(encoding: string): string {
  return /^(iso[-_]?8859[-_]?1|latin[-_]?1|(us-)?ascii|ansi)$/i.test(encoding) ? WESTERN : encoding;
}

export function isKnownEncoding(encoding: string): boolean {
  return iconv.encodingExists(supersetOf(encoding)) && !/^(hex|base64|binary)$/i.test(encoding);
}

export function decoderFor(encoding: string): Decoder {
  if (isKnownEncoding(encoding)) return iconv.getDecoder(supersetOf(encoding) as iconv.Encoding);
  throw new InputError(`there is no encoding "${encoding}". Try utf-8, windows-1252, windows-1251 or shift_jis.`);
}

/** What is rare in a word: a control code, a symbol, a capital after a small letter, or Czech as Western shows it. */
const ODD =
  /[\u0080-\u009f\ufffd]|[^\p{L}\p{ASCII}’–—´·«»“”‘°®™€£…\s]\p{L}|\p{L}[^\p{L}\p{ASCII}’–—´·«»“”°®™€£²…\s]|\p{Ll}(?![A-Z])\p{Lu}|[ìù]\p{L}|ø[íá]/gu;

function oddities(words: Buffer, encoding: string): number {
  return iconv.decode(words, encoding).match(ODD)?.length ?? 0;
}

/** A few names are too little for chardet, but the common Korean and Chinese characters have rows of their own. */
function guessEastAsian(words: Buffer): string | undefined {
  const text = words.toString('latin1');
  const pairs = text.match(/[\xa1-\xfe]{2}/g) ?? [];
  const share = (first: RegExp): number => pairs.filter((pair) => first.test(pair)).length / pairs.length;
  // One-byte alphabets have words of odd length, and hardly use the bytes below 0xc0.
  if (2 * pairs.length !== words.filter((byte) => byte >= 0x80).length || !/[\xa1-\xbf]/.test(text)) return undefined;
  if (share(/^[\xb0-\xc8]/) === 1) return 'EUC-KR';
  return share(/^[\xb0-\xd7]/) >= 0.8 && share(/^[\xc9-\xd7]/) > 0.1 && share(/^[\xa4\xa5]/) === 0
    ? 'GB18030'
    : undefined;
}

function guessScript(words: Buffer): string | undefined {
  const isLatin = (name: string): boolean => /^(UTF|ASCII|ISO-2022|ISO-8859-[129]$|windows-125[024])/.test(name);
  const fits = (name: string): boolean =>
    !isLatin(name) && isKnownEncoding(name) && !iconv.decode(words, name).slice(0, -1).includes('\ufffd');
  const spellsRussianNames = oddities(words, CYRILLIC) === 0 && /[А-Я][а-я]{3}/.test(iconv.decode(words, CYRILLIC));
  return spellsRussianNames ? CYRILLIC : (guessEastAsian(words) ?? analyse(words).find(({ name }) => fits(name))?.name);
}

/**
 * chardet knows scripts well but needs prose to tell the Latin code pages apart, and graph files hold names. So it
 * decides only where most letters are outside ASCII; elsewhere the page that spells the likeliest words wins.
 */
export function guessCodePage(bytes: Buffer): string {
  const allWords = bytes.toString('latin1').match(/[@-\xff]+/g) ?? [];
  const sample = allWords.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  const words = Buffer.from(sample.slice(0, SAMPLE_BYTES), 'latin1');
  const highShare = words.filter((byte) => byte >= 0x80).length / words.filter((byte) => byte !== 0x20).length;
  const script = highShare > 0.6 && /[\x80-\xff]{3}/.test(sample) ? guessScript(words) : undefined;
  if (script) return script;
  const latinPages = [WESTERN, CENTRAL_EUROPEAN, MAC, DOS];
  return latinPages.reduce((best, page) => (oddities(words, page) < oddities(words, best) ? page : best));
}
