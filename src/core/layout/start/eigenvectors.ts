import type { Random } from '../../random';

const MOST_ROUNDS = 100;
const TOLERANCE = 1e-7;

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

function dot(a: ArrayLike<number>, b: Float64Array, from = 0): number {
  let total = 0;
  for (let i = 0; i < b.length; i++) total += a[from + i] * b[i];
  return total;
}

/** The largest eigenpair of a symmetric matrix with no negative eigenvalue, apart from `known`, by power iteration. */
export function largestEigenpair(matrix: Float32Array, size: number, random: Random, known?: Eigenpair): Eigenpair {
  let vector = new Float64Array(size).map(() => random() - 0.5);
  let next = new Float64Array(size);
  let value = 0;
  for (let round = 0, settled = false; round < MOST_ROUNDS && !settled; round++) {
    for (let row = 0; row < size; row++) next[row] = dot(matrix, vector, row * size);
    if (known) {
      const overlap = dot(next, known.vector);
      for (let i = 0; i < size; i++) next[i] -= overlap * known.vector[i];
    }
    value = Math.sqrt(dot(next, next));
    for (let i = 0; i < size; i++) next[i] /= value || 1;
    settled = value === 0 || (round > 0 && dot(next, vector) > 1 - TOLERANCE);
    [vector, next] = [next, vector];
  }
  return { value, vector };
}
