import type { Box } from './box';

interface Lattice {
  left: number;
  bottom: number;
  /** The distance between grid points. */
  cell: number;
  columns: number;
  rows: number;
  /** The size of the FFT, with its padding: multiples of four with no prime factor above three. */
  width: number;
  height: number;
}

/**
 * The paper's grid. Points lie at the centres of the cells, in square intervals of `order` cells a side. A node's three
 * weights (x, y, 1) go to its interval's points by Lagrange interpolation, and are convolved with K.
 */
export interface LagrangeGrid extends Lattice {
  scheme: 'lagrange';
  order: number;
}

/**
 * The grid of `auto`. Points lie at the corners of the cells. Charge goes to the four around a node, and is convolved
 * with the push (dx + i·dy)·K, where inside `cutoff` K gives way to its tangent in |d|².
 */
export interface LinearGrid extends Lattice {
  scheme: 'linear';
  /** Two cells, or 0 when the grid works alone. */
  cutoff: number;
  /** How far near pairs are summed: two cells, halved while what that leaves out is negligible. */
  reach: number;
}

export type Grid = LagrangeGrid | LinearGrid;

function fftLength(least: number): number {
  let best = Infinity;
  for (let threes = 4; threes < best; threes *= 3) {
    let length = threes;
    while (length < least) length *= 2;
    best = Math.min(best, length);
  }
  return best;
}

/** The distance at which the push of a whole sheet of nodes has fallen to a few per cent. It grows fast as γ nears 1. */
function forceRange(gamma: number): number {
  return gamma > 1.5 ? 24 ** (1 / Math.min(1.5, 2 * gamma - 3)) : Infinity;
}

/** The FFT wraps around, so the layout feels its own copies. The padding keeps them out of the force's range. */
function padded(points: number, cell: number, gamma: number): number {
  const padding = Math.max(points / 8, (2 * forceRange(gamma)) / cell);
  return fftLength(points + Math.ceil(Math.min(points, padding)));
}

/** Rounds a length up to one of `steps` values in each doubling, so that the kernel's spectrum can be kept. */
export function roundedUp(length: number, steps: number): number {
  return Math.fround(2 ** (Math.ceil(Math.log2(length) * steps - 1e-6) / steps));
}

export function lagrangeGrid(box: Box, interval: number, order: number, gamma: number): LagrangeGrid {
  const cell = interval / order;
  const columns = order * (Math.floor((box.right - box.left) / interval) + 1);
  const rows = order * (Math.floor((box.top - box.bottom) / interval) + 1);
  const [width, height] = [padded(columns, cell, gamma), padded(rows, cell, gamma)];
  return { scheme: 'lagrange', order, left: box.left, bottom: box.bottom, cell, columns, rows, width, height };
}

export function linearGrid(box: Box, cell: number, alone: boolean, gamma: number): LinearGrid {
  const columns = Math.floor((box.right - box.left) / cell) + 2;
  const rows = Math.floor((box.top - box.bottom) / cell) + 2;
  const [width, height] = [padded(columns, cell, gamma), padded(rows, cell, gamma)];
  const cutoff = alone ? 0 : 2 * cell;
  const reach = nearReach(cell, gamma);
  return { scheme: 'linear', cutoff, reach, left: box.left, bottom: box.bottom, cell, columns, rows, width, height };
}

export function nearReach(cell: number, gamma: number): number {
  let reach = 2 * cell;
  while (reach > 2 * forceRange(gamma)) reach /= 2;
  return reach;
}
