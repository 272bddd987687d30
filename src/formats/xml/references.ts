import { InputError } from '../../core/errors';
import { quoted } from '../line-error';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;

/** Our own spelling of a character that XML forbids (see `escapeXml`), any other reference, or a bare ampersand. */
const REFERENCE = /&(?:#95;x([\dA-F]{4})_|#(\d{1,10}|[xX][\da-fA-F]{1,10});|([\w.:-]{1,80});)?/g;

/** Knows XML's five entities and no others. Two references to surrogates make one character, as Java writes them. */
export function decodeReferences(text: string): string {
  return text.replace(REFERENCE, (whole, forbidden?: string, digits?: string, name?: string) => {
    if (forbidden) return String.fromCharCode(parseInt(forbidden, 16));
    if (digits) {
      const code = Number(`0${digits}`);
      if (code > LAST_CODE_POINT) throw new InputError(`${whole} is not a character.`);
      return String.fromCodePoint(code);
    }
    if (!name) throw new InputError(`${quoted(text.trim())} has an unescaped &. Write it as &amp;.`);
    const character = PREDEFINED.get(name);
    if (character) return character;
    throw new InputError(`${whole} is a custom entity, and those are never expanded. Write its text in its place.`);
  });
}

// eslint-disable-next-line no-control-regex
const UNSAFE = /[&<>"\x00-\x1f\x7f-\x9f\u2028\ufffe\uffff]/g;
const NAMED = new Map([...PREDEFINED].map(([name, character]) => [character, `&${name};`]));

/**
 * Makes text safe in an element or between double quotes. XML 1.0 cannot hold most control characters even as
 * references, so other programs see them as `_x0007_`. That underscore is written as a reference, which no other
 * underscore ever is, and so `decodeReferences` can restore the character.
 */
export function escapeXml(text: string): string {
  return text.search(UNSAFE) < 0 ? text : text.replace(UNSAFE, escapeCharacter);
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  const isForbidden = code >= 0xfffe || (code < 0x20 && !'\t\n\r'.includes(character));
  if (isForbidden) return `&#95;x${code.toString(16).toUpperCase().padStart(4, '0')}_`;
  return NAMED.get(character) ?? `&#${code};`;
}
