// Pushing pairs apart takes for ever in a pile of thousands. So crowds first flow outwards as a fluid would, which
// keeps the order of their nodes and leaves the rest of the picture alone.
import type { Box } from '../layout/box';
import type { Discs } from './discs';
import { pressureOf } from './pressure';

/** The share of a crowd's area that its discs may cover. Discs that are thrown together jam at about 0.82. */
const FULL = 0.72;
/** A cell is left to the pushing of pairs unless it holds this many times too much. */
const CROWDED = 1.6;
const FINEST_CELL = 4;
const LEAST_CELLS = 128 ** 2;
const MOST_STEPS = 60;
/** A step is linear, and would tear a dense pile. So a load counts as at most this many times its square root. */
const DAMPING = 3;
/** The share of the flow that one step makes. */
const STEP = 0.5;

interface Grid extends Pick<Box, 'left' | 'bottom'> {
  cell: number;
  columns: number;
  rows: number;
}

export function thinCrowds(discs: Discs, members: Uint32Array, onStep: () => void): void {
  const grid = gridAround(discs, members);
  for (let step = 0; step < MOST_STEPS; step++) {
    const loads = loadsOf(discs, members, grid);
    const most = loads.reduce((a, b) => Math.max(a, b));
    if (most < CROWDED) break;
    const excess = loads.map((load) => Math.min(load, DAMPING * Math.sqrt(Math.max(1, load))) - 1);
    flow(discs, members, grid, pressureOf(excess, grid.columns, grid.rows));
    onStep();
  }
  // Where far nodes made the cells too large to show a crowd, each half gets a finer grid.
  if (grid.cell > 3 * FINEST_CELL) for (const half of halvesOf(discs, members, grid)) thinCrowds(discs, half, onStep);
}

function gridAround({ centres, radii }: Discs, members: Uint32Array): Grid {
  let [left, bottom, right, top, area] = [Infinity, Infinity, -Infinity, -Infinity, 0];
  for (const disc of members) {
    left = Math.min(left, centres[2 * disc]);
    right = Math.max(right, centres[2 * disc]);
    bottom = Math.min(bottom, centres[2 * disc + 1]);
    top = Math.max(top, centres[2 * disc + 1]);
    area += radii[disc] ** 2;
  }
  const room = 1.1 * Math.sqrt(area / FULL);
  const [width, height] = [right - left + 2 * room, top - bottom + 2 * room];
  const cells = Math.max(LEAST_CELLS, members.length);
  const cell = Math.max(FINEST_CELL, Math.sqrt((width * height) / cells), (4 * Math.max(width, height)) / cells);
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / cell) + 6);
  return { left: left - room - 3 * cell, bottom: bottom - room - 3 * cell, cell, columns, rows };
}

/** What each cell holds, where 1 is full. A disc counts as a square of its area, and of at least a cell's size. */
function loadsOf({ centres, radii }: Discs, members: Uint32Array, grid: Grid): Float32Array {
  const { left, bottom, cell, columns, rows } = grid;
  const loads = new Float32Array(columns * rows);
  for (let at = 0; at < members.length; at++) {
    const disc = members[at];
    const area = (Math.PI * (radii[disc] / cell) ** 2) / FULL;
    const side = Math.max(1, Math.sqrt(area));
    const x = (centres[2 * disc] - left) / cell - side / 2;
    const y = (centres[2 * disc + 1] - bottom) / cell - side / 2;
    for (let row = Math.max(0, Math.floor(y)); row < Math.min(rows, y + side); row++) {
      const strip = (area / (side * side)) * (Math.min(row + 1, y + side) - Math.max(row, y));
      for (let column = Math.max(0, Math.floor(x)); column < Math.min(columns, x + side); column++) {
        loads[row * columns + column] += strip * (Math.min(column + 1, x + side) - Math.max(column, x));
      }
    }
  }
  return loads;
}

/** Moves each disc down the pressure's slope, which is known on the sides of the cells and blended between them. */
function flow({ centres, pinned }: Discs, members: Uint32Array, grid: Grid, pressure: Float32Array): void {
  const { left, bottom, cell, columns, rows } = grid;
  const pressureAt = (x: number, y: number): number => {
    const [column, row] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
    if (column < 0 || row < 0 || column > columns - 2 || row > rows - 2) return 0;
    const at = row * columns + column;
    const [across, up] = [x - 0.5 - column, y - 0.5 - row];
    const below = pressure[at] + across * (pressure[at + 1] - pressure[at]);
    const above = pressure[at + columns] + across * (pressure[at + columns + 1] - pressure[at + columns]);
    return below + up * (above - below);
  };
  for (let at = 0; at < members.length; at++) {
    const disc = members[at];
    if (pinned?.[disc]) continue;
    const x = (centres[2 * disc] - left) / cell;
    const y = (centres[2 * disc + 1] - bottom) / cell;
    centres[2 * disc] += STEP * cell * (pressureAt(x - 0.5, y) - pressureAt(x + 0.5, y));
    centres[2 * disc + 1] += STEP * cell * (pressureAt(x, y - 0.5) - pressureAt(x, y + 0.5));
  }
}

function halvesOf(
  { centres }: Discs,
  members: Uint32Array,
  { left, bottom, cell, columns, rows }: Grid,
): Uint32Array[] {
  const [axis, middle] = columns > rows ? [0, left + (cell * columns) / 2] : [1, bottom + (cell * rows) / 2];
  const halves = [true, false].map((low) => members.filter((disc) => centres[2 * disc + axis] < middle === low));
  return halves.filter(({ length }) => length > 1 && length < members.length);
}
