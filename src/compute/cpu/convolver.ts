import type { Grid } from '../../core/layout/grid';
import { clearOn, roundToFour, type Engine } from './engine';

const ELEMENT_BYTES = 32;

/** Floats at each grid point: one complex number, or the two that hold ibFFT's three sums. */
function floatsPerPoint(grid: Grid): number {
  return grid.scheme === 'linear' ? 2 : 4;
}

/** The arrays for grids of one FFT size, and the convolution on them; see assembly/convolution.ts. */
export class Convolver {
  readonly values: Float32Array;
  private readonly fixed;
  private spectrumOf = '';

  constructor(
    private readonly engine: Engine,
    private readonly shape: Grid,
  ) {
    const { width, height } = shape;
    const floats = (length: number): Float32Array => engine.heap.take(Float32Array, length);
    const scratchBytes = 2 * ELEMENT_BYTES * Math.max(width, height);
    this.fixed = {
      width,
      height,
      scratchBytes,
      scratch: floats((engine.threads * scratchBytes) / 4),
      rowTwiddles: twiddles(floats(2 * width)),
      columnTwiddles: twiddles(floats(2 * height)),
      spectrum: floats(2 * width * height),
      blocks: floats(2 * width * height),
    };
    this.values = floats(floatsPerPoint(shape) * width * height);
  }

  fits({ scheme, width, height }: Grid): boolean {
    return scheme === this.shape.scheme && width === this.shape.width && height === this.shape.height;
  }

  /** Zeroes the grid from a row on, up to the end of its last group of four rows. */
  clear(grid: Grid, firstRow: number): void {
    const rowLength = floatsPerPoint(grid) * grid.columns;
    clearOn(this.engine, this.values.subarray(firstRow * rowLength, roundToFour(grid.rows) * rowLength));
  }

  convolve(grid: Grid, gamma: number): void {
    this.prepareSpectrum(grid, gamma);
    const blockRows = roundToFour(grid.rows);
    const floats = floatsPerPoint(grid);
    for (let first = 0; first < floats; first += 2) {
      const values = this.values.subarray(first);
      const given = { ...this.fixed, values, pointBytes: 4 * floats, columns: grid.columns, blockRows };
      this.engine.run('transformRows', blockRows / 4, given);
      this.engine.run('filterColumns', grid.width / 4, given);
      this.engine.run('restoreRows', blockRows / 4, given);
    }
  }

  private prepareSpectrum(grid: Grid, gamma: number): void {
    const linear = grid.scheme === 'linear';
    const kernel = { cell: grid.cell, gamma, cutoff: linear ? grid.cutoff : 0, directed: Number(linear) };
    const key = JSON.stringify(kernel);
    if (key === this.spectrumOf) return;
    this.engine.run('transformKernelRows', grid.height / 4, { ...this.fixed, ...kernel });
    this.engine.run('transformKernelColumns', grid.width / 4, this.fixed);
    this.spectrumOf = key;
  }
}

function twiddles(table: Float32Array): Float32Array {
  for (let at = 0; at < table.length; at += 2) {
    const angle = (-2 * Math.PI * at) / table.length;
    table[at] = Math.cos(angle);
    table[at + 1] = Math.sin(angle);
  }
  return table;
}
