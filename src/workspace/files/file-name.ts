const LONGEST_NAME_BYTES = 200;

/** A name that every file system takes, and that names no folder. Its ending is kept. */
export function safeFileName(name: string): string {
  const letters = Array.from(name.slice(-LONGEST_NAME_BYTES).replace(/[\\/:*?"<>|\p{Cc}]/gu, '_'));
  while (Buffer.byteLength(letters.join('')) > LONGEST_NAME_BYTES) letters.shift();
  return letters.join('').replace(/^\.*$/, 'graph');
}
