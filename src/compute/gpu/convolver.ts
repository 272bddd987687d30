import type { Grid } from '../../core/layout/grid';
import type { Device } from './device';
import type { Table } from './drivers/driver';
import { sampleFalloff, transformStage } from './kernels/convolution';

/** A stage reads `radix` records for each that it writes, so fewer passes mean more reads. */
const LARGEST_RADIX = 18;

type Size = readonly [number, number];

/** The fewest radices whose product is `length`, and of those the ones with the least sum, largest first. */
function radicesOf(length: number, largest = LARGEST_RADIX): number[] {
  if (length <= largest) return [length];
  const cost = (radices: number[]): number => radices.reduce((sum, radix) => sum + length + radix, 0);
  let best: number[] = [];
  for (let radix = largest; radix > 1; radix--) {
    const rest = length % radix ? [] : radicesOf(length / radix, radix);
    if (rest.length && (!best.length || cost([radix, ...rest]) < cost(best))) best = [radix, ...rest];
  }
  return best;
}

/** From a table, since a driver's sine may be right to only three places. */
function twiddlesOf(length: number): Float32Array {
  const twiddles = new Float32Array(4 * length);
  for (let at = 0; at < length; at++) {
    twiddles[4 * at] = Math.cos((2 * Math.PI * at) / length);
    twiddles[4 * at + 1] = -Math.sin((2 * Math.PI * at) / length);
  }
  return twiddles;
}

function inRecords(grid: Grid, across: number, up: number): Size {
  return [grid.scheme === 'linear' ? Math.ceil(across / 2) : across, up];
}

/** The part of the sheet that holds the grid's own points, without the padding. */
export function partOf(grid: Grid): Size {
  return inRecords(grid, grid.columns, grid.rows);
}

/** One FFT along an axis. Only the first `filled` records of a line are read, and the first `kept` are written. */
interface Sweep {
  axis: 0 | 1;
  lines: number;
  filled?: number;
  kept?: number;
  direction?: 1 | -1;
  filtered?: boolean;
}

/** The sheets for grids of one FFT size, and the convolution on them. No pass works on padding that it can skip. */
export class GpuConvolver {
  values: Table;
  private spare: Table;
  private spectrum: Table;
  private spectrumOf = '';
  private readonly size: Size;
  private readonly axes: { twiddles: Table; radices: number[] }[];

  constructor(
    private readonly device: Device,
    grid: Grid,
  ) {
    const size = (this.size = inRecords(grid, grid.width, grid.height));
    this.values = device.allocate(...size);
    this.spare = device.allocate(...size);
    this.spectrum = device.allocate(...size);
    this.axes = size.map((length) => ({ twiddles: device.upload(twiddlesOf(length)), radices: radicesOf(length) }));
  }

  fits(grid: Grid): boolean {
    return inRecords(grid, grid.width, grid.height).every((length, axis) => length === this.size[axis]);
  }

  async convolve(grid: Grid, gamma: number): Promise<void> {
    await this.prepareSpectrum(grid, gamma);
    const [columns, rows] = partOf(grid);
    const height = this.size[1];
    await this.transform({ axis: 1, lines: columns, filled: rows });
    await this.transform({ axis: 0, lines: height, filled: columns, filtered: true });
    await this.transform({ axis: 0, lines: height, kept: columns, direction: -1 });
    await this.transform({ axis: 1, lines: columns, kept: rows, direction: -1 });
  }

  free(): void {
    this.device.free(this.values, this.spare, this.spectrum, ...this.axes.map(({ twiddles }) => twiddles));
  }

  private async prepareSpectrum(grid: Grid, gamma: number): Promise<void> {
    const linear = grid.scheme === 'linear';
    const given = [grid.width, grid.height, grid.cell, linear ? 1 + grid.cutoff ** 2 : 1, gamma, +linear] as const;
    if (given.join() === this.spectrumOf) return;
    // The two sheets change places for a while, so that the charges are kept.
    [this.values, this.spectrum] = [this.spectrum, this.values];
    await this.device.fill(this.values, sampleFalloff, ...given);
    await this.transform({ axis: 1, lines: this.size[0] });
    await this.transform({ axis: 0, lines: this.size[1] });
    [this.values, this.spectrum] = [this.spectrum, this.values];
    this.spectrumOf = given.join();
  }

  private async transform(sweep: Sweep): Promise<void> {
    const length = this.size[sweep.axis];
    const { axis, lines, filled = length, kept = length, direction = 1, filtered = false } = sweep;
    const { twiddles, radices } = this.axes[axis];
    let span = 1;
    // The largest radix goes to the stage that skips the padding.
    for (const radix of direction > 0 ? radices : [...radices].reverse()) {
      const isLast = span * radix === length;
      const written = isLast ? kept : length;
      const part: Size = axis === 0 ? [written, lines] : [lines, written];
      const stage = [1 - axis, span, radix, length / radix, span === 1 ? filled : length, direction] as const;
      const tables = [this.values, twiddles, this.spectrum] as const;
      await this.device.fillPart(this.spare, part, transformStage, ...tables, ...stage, +(filtered && isLast));
      [this.values, this.spare] = [this.spare, this.values];
      span *= radix;
    }
  }
}
