// Places components around the largest one, on a raster of cells that spirals outwards from its centre.
import type { Positions } from '../graph/graph';
import { boxAround, longerSide, type Box } from './box';
import { mainRun } from '../graph/renumber';

/** The room left between components, in the model's unit: more than most edges of a small component are long. */
const GAP = 2;
/** A component is dust beside one with this many times its nodes. */
const DUST = 20;
const SMALLEST_FACTOR = 0.25;
const CELLS_ACROSS_MAIN = 512;

interface Piece {
  first: number;
  end: number;
  box: Box;
  /** In cells, with the gap. */
  columns: number;
  rows: number;
}

class Occupancy {
  private readonly taken: Uint8Array;
  private readonly side: number;

  /** Columns and rows run from −radius to radius. */
  constructor(readonly radius: number) {
    this.side = 2 * radius + 1;
    this.taken = new Uint8Array(this.side ** 2);
  }

  isFree(column: number, row: number, columns: number, rows: number): boolean {
    if (Math.min(column, row) < -this.radius || Math.max(column + columns, row + rows) > this.radius) return false;
    if (this.taken[this.at(column + (columns >> 1), row + (rows >> 1))]) return false;
    for (let r = row; r < row + rows; r++) {
      for (let at = this.at(column, r), end = at + columns; at < end; at++) if (this.taken[at]) return false;
    }
    return true;
  }

  take(column: number, row: number, columns: number, rows: number): void {
    for (let r = row; r < row + rows; r++) this.taken.fill(1, this.at(column, r), this.at(column + columns, r));
  }

  private at(column: number, row: number): number {
    return (row + this.radius) * this.side + column + this.radius;
  }
}

/** Takes the cells of a polygon around the main component, so that nothing is put in its holes and bays. */
function takeOutline(raster: Occupancy, positions: Positions, main: Piece, cell: number, margin: number): void {
  const SIDES = 24;
  const halfPlanes = Array.from({ length: SIDES }, (_, side) => {
    const [x, y] = [Math.cos((2 * Math.PI * (side + 0.5)) / SIDES), Math.sin((2 * Math.PI * (side + 0.5)) / SIDES)];
    let reach = -Infinity;
    for (let at = 2 * main.first; at < 2 * main.end; at += 2) {
      const along = x * positions[at] + y * positions[at + 1];
      if (along > reach) reach = along;
    }
    return { x, y, reach: (reach + margin) / cell + 0.5 };
  });
  for (let row = -raster.radius; row < raster.radius; row++) {
    let [left, right] = [-raster.radius, raster.radius];
    for (const { x, y, reach } of halfPlanes) {
      const border = Math.round((reach - y * (row + 0.5)) / x);
      if (x > 0) right = Math.min(right, border);
      else left = Math.max(left, border);
    }
    if (left < right) raster.take(left, row, right - left, 1);
  }
}

function centreAt(positions: Positions, { first, end, box }: Piece, x: number, y: number): void {
  const [dx, dy] = [x - (box.left + box.right) / 2, y - (box.bottom + box.top) / 2];
  for (let at = 2 * first; at < 2 * end; at += 2) {
    positions[at] += dx;
    positions[at + 1] += dy;
  }
}

/** Gives false if the raster was too small. */
function placeAround(raster: Occupancy, positions: Positions, pieces: Piece[], cell: number, tight: boolean): boolean {
  const places = new Float64Array(2 * pieces.length);
  let [angle, radius, lastSize] = [0, 0, Infinity];
  for (const [i, { columns, rows }] of pieces.entries()) {
    // A much smaller piece may fit where the ones before did not, so the spiral starts again.
    const size = Math.max(columns, rows);
    if (tight && size <= 0.7 * lastSize) [angle, radius, lastSize] = [0, 0, size];
    const stride = Math.max(0.8, size / (tight ? 6 : 2));
    for (;;) {
      const column = Math.round(radius * Math.cos(angle) - columns / 2);
      const row = Math.round(radius * Math.sin(angle) - rows / 2);
      if (raster.isFree(column, row, columns, rows)) {
        raster.take(column, row, columns, rows);
        places[2 * i] = (column + columns / 2) * cell;
        places[2 * i + 1] = (row + rows / 2) * cell;
        break;
      }
      const turn = stride / (radius + stride);
      angle += turn;
      radius += (stride * turn) / (2 * Math.PI);
      if (radius > raster.radius) return false;
    }
  }
  pieces.forEach((piece, i) => centreAt(positions, piece, places[2 * i], places[2 * i + 1]));
  return true;
}

function areaOf({ box }: Piece): number {
  return (box.right - box.left + GAP) * (box.top - box.bottom + GAP);
}

/** Shrinks far smaller components to the main one's density, if they would otherwise dwarf it. Gives the factor. */
function shrinkDust(positions: Positions, pieces: Piece[], main: Piece): number {
  const nodesIn = (piece: Piece): number => piece.end - piece.first;
  const dust = pieces.filter((piece) => DUST * nodesIn(piece) < nodesIn(main));
  const total = (measure: (piece: Piece) => number): number => dust.reduce((sum, piece) => sum + measure(piece), 0);
  const allowed = areaOf(main) * Math.max(1, total(nodesIn) / nodesIn(main));
  const factor = Math.max(SMALLEST_FACTOR, Math.sqrt(allowed / total(areaOf)));
  if (factor >= 1) return 1;
  for (const piece of dust) {
    for (let at = 2 * piece.first; at < 2 * piece.end; at++) positions[at] *= factor;
    piece.box = boxAround(positions, piece.first, piece.end);
  }
  return factor;
}

/**
 * Moves each component, as a whole, so that the largest is centred on the origin and the rest lie close around it.
 * The `final` packing is tighter and slower, and may shrink small ones, which the forces would undo.
 */
export function packComponents(positions: Positions, starts: Uint32Array, final = false): void {
  const pieces: Piece[] = [];
  for (let c = 0; c + 1 < starts.length; c++) {
    const [first, end] = [starts[c], starts[c + 1]];
    pieces.push({ first, end, box: boxAround(positions, first, end), columns: 0, rows: 0 });
  }
  const main = pieces[starts.indexOf(mainRun(starts)[0])];
  centreAt(positions, main, 0, 0);
  if (pieces.length === 1) return;

  const gap = GAP * (final ? shrinkDust(positions, pieces, main) : 1);
  const widest = pieces.reduce((most, piece) => Math.max(most, longerSide(piece.box)), 0);
  const cell = Math.max(gap / 2, widest / CELLS_ACROSS_MAIN);
  let area = 0;
  for (const piece of pieces) {
    piece.columns = Math.ceil((piece.box.right - piece.box.left + gap) / cell);
    piece.rows = Math.ceil((piece.box.top - piece.box.bottom + gap) / cell);
    area += piece.columns * piece.rows;
  }
  const size = (piece: Piece): number => Math.max(piece.columns, piece.rows);
  const others = pieces.filter((piece) => piece !== main).sort((a, b) => size(b) - size(a));
  for (let radius = Math.ceil(Math.sqrt(area) + widest / cell) + 4; ; radius *= 2) {
    const raster = new Occupancy(radius);
    takeOutline(raster, positions, main, cell, gap / 2 + 0.02 * longerSide(main.box));
    if (placeAround(raster, positions, others, cell, final)) return;
  }
}
