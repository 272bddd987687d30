// Links are most of what goes up to a device, so a weighted one travels as one float, in place of two.
//
// The low bits of the float's mantissa hold the neighbour. The bits above them, exponent included, hold the weight's
// place between the least weight and the greatest. That place is in even steps of the weight's own bit pattern, which
// rises much as its logarithm does. `readLinkWord` in kernels/formulas.ts takes a word apart by exact arithmetic, since
// a kernel has no operations on bits.

const MANTISSA_BITS = 23;
const ONE_EXPONENT = 2 ** MANTISSA_BITS;
const EXPONENT_BIAS = 127;
/** A word's exponent stays within this of 0, clear of the floats that a device may flush to 0 or take for infinity. */
const WIDEST_EXPONENT = 120;
/** The most by which a weight may be rounded, as a share of it. */
const MOST_ROUNDING = 0.005;

/** What a kernel needs to know to read the words. */
interface WordScale {
  /** 2 to the number of bits that hold the neighbour. */
  nodeSpan: number;
  /** The bit pattern of a word's weight, in exponents, is `middle` + `slope` × the word's own. */
  middle: number;
  slope: number;
}

export interface LinkWords extends WordScale {
  /** Sets `into` to the words of the links from `first` on. */
  write(into: Float32Array, first: number): void;
}

function bitsOf({ buffer, byteOffset, length }: Float32Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length);
}

/** `undefined` if the nodes are too many, or the weights too far apart, for a word to hold them well. */
export function linkWords(nodeCount: number, neighbours: Uint32Array, weights: Float32Array): LinkWords | undefined {
  const patterns = bitsOf(weights);
  let [least, greatest] = [patterns[0], patterns[0]];
  for (let at = 1; at < patterns.length; at++) {
    if (patterns[at] < least) least = patterns[at];
    if (patterns[at] > greatest) greatest = patterns[at];
  }
  const nodeBits = 32 - Math.clz32(nodeCount - 1);
  const slope = (greatest - least) / (2 * WIDEST_EXPONENT * ONE_EXPONENT);
  const rounding = (0.5 * slope * 2 ** nodeBits) / ONE_EXPONENT;
  // The least pattern is below that of any ordinary float if a weight is 0 or negative.
  if (nodeBits > MANTISSA_BITS || !(least >= ONE_EXPONENT) || rounding > MOST_ROUNDING) return undefined;
  const stepsPerPattern = slope && 1 / (slope * 2 ** nodeBits);
  const lowestWord = (EXPONENT_BIAS - WIDEST_EXPONENT) * ONE_EXPONENT;
  return {
    nodeSpan: 2 ** nodeBits,
    middle: (least + greatest) / 2 / ONE_EXPONENT - EXPONENT_BIAS,
    slope,
    write(into, first) {
      const words = bitsOf(into);
      for (let at = 0; at < words.length; at++) {
        const steps = (patterns[first + at] - least) * stepsPerPattern + 0.5;
        words[at] = lowestWord + (steps << nodeBits) + neighbours[first + at];
      }
    },
  };
}
