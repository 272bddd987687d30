/** A key is three 32-bit words. It holds a short text whole, and only the hash of a longer one. */
export const KEY_WORDS = 3;

/** The last byte of a key is its text's length. */
const LONGEST_WHOLE = 4 * KEY_WORDS - 1;
const HASHED = -1;

/** Random, so that no file can be made whose texts all collide. No result depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function wordAt(bytes: Uint8Array, start: number, end: number): number {
  if (start + 4 <= end)
    return bytes[start] | (bytes[start + 1] << 8) | (bytes[start + 2] << 16) | (bytes[start + 3] << 24);
  let word = 0;
  for (let at = end - 1; at >= start; at--) word = (word << 8) | bytes[at];
  return word;
}

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x85ebca6b);
  return product ^ (product >>> 15);
}

export function writeKey(keys: Int32Array, key: number, bytes: Uint8Array, start: number, end: number): void {
  if (end - start <= LONGEST_WHOLE) {
    keys[key] = wordAt(bytes, start, end);
    keys[key + 1] = wordAt(bytes, start + 4, end);
    keys[key + 2] = wordAt(bytes, start + 8, end) | ((end - start) << 24);
    return;
  }
  let hash = SEED;
  for (let at = start; at < end; at += 4) hash = mixed(mixed(hash, wordAt(bytes, at, end)), SEED);
  keys[key] = hash;
  keys[key + 1] = end - start;
  keys[key + 2] = HASHED;
}

/** Whether texts with this key are sure to be equal. */
export function isWhole(keys: Int32Array, key: number): boolean {
  return keys[key + 2] !== HASHED;
}

export function hashOfKey(keys: Int32Array, key: number): number {
  return mixed(mixed(mixed(mixed(SEED, keys[key]), keys[key + 1]), keys[key + 2]), SEED);
}
