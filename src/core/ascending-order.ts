const DIGIT_BITS = 16;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** Below this, clearing the buckets costs more than comparing. */
const FEW_KEYS = 2048;

/**
 * The indices of the keys from least to greatest. Equal keys keep their order, and NaN comes last.
 * A radix sort, since sorting a million indices through a comparison function takes seconds.
 */
export function ascendingOrder(keys: ArrayLike<number>): Uint32Array {
  let order = indicesBelow(keys.length);
  if (keys.length < FEW_KEYS) return order.sort((a, b) => compare(keys[a], keys[b]) || a - b);
  let spare: Uint32Array = new Uint32Array(keys.length);
  for (const words of sortableWords(keys)) {
    for (const shift of [0, DIGIT_BITS]) {
      if (sortByDigit(words, shift, order, spare)) [order, spare] = [spare, order];
    }
  }
  return order;
}

export function indicesBelow(count: number): Uint32Array {
  return countUp(new Uint32Array(count));
}

/** Sets each item to its own index. */
export function countUp(indices: Uint32Array): Uint32Array {
  for (let index = 0; index < indices.length; index++) indices[index] = index;
  return indices;
}

function compare(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** The low and high words of each key, changed so that they order as unsigned integers. */
function sortableWords(keys: ArrayLike<number>): Int32Array[] {
  const low = new Int32Array(keys.length);
  const high = new Int32Array(keys.length);
  const view = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < keys.length; index++) {
    view.setFloat64(0, keys[index] + 0); // Adding 0 turns −0 into 0.
    const sign = view.getInt32(0) >> 31;
    const missing = Number.isNaN(keys[index]);
    high[index] = missing ? -1 : view.getInt32(0) ^ (sign | 0x80000000);
    low[index] = missing ? 0 : view.getInt32(4) ^ sign;
  }
  return [low, high];
}

/** Returns false, and writes nothing, when all keys share the digit. */
function sortByDigit(words: Int32Array, shift: number, from: Uint32Array, to: Uint32Array): boolean {
  const ends = new Uint32Array(DIGIT_MASK + 1);
  for (let index = 0; index < words.length; index++) ends[(words[index] >>> shift) & DIGIT_MASK]++;
  if (ends[(words[0] >>> shift) & DIGIT_MASK] === words.length) return false;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) ends[digit] += ends[digit - 1];
  for (let at = from.length - 1; at >= 0; at--) to[--ends[(words[from[at]] >>> shift) & DIGIT_MASK]] = from[at];
  return true;
}
