const COMMENT = /"(?:[^"\\]|\\.){0,2000}"|\/\*[^]*?(?:\*\/|$)|(?:#|\/\/).*/g;
const ENOUGH = 2000;

/** The start of a DOT, GML or JSON text, with comments gone, strings emptied and blanks made single. */
export function firstWordsOf(head: string): string {
  const words = head.replace(COMMENT, (found) => (found.startsWith('"') ? ' "" ' : ' '));
  return words.replace(/\s+/g, ' ').trim().slice(0, ENOUGH);
}
