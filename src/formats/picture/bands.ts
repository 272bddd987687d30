import { Raster } from '../../core/scene/draw/raster';
import type { View } from '../../core/scene/view/view';

export type PicturePart = 'edges' | 'nodes';

export const BAND_PIXELS = 3_000_000;

/** Draws views of one size in bands of rows, so that memory does not grow with the size of the picture. */
export class Bands {
  readonly width: number;
  readonly height: number;
  readonly rows: number;
  private raster?: Raster;

  /** `ratio` is the pixels per CSS pixel. */
  constructor(
    { width, height }: View,
    private readonly ratio: number,
    mostRows = Infinity,
  ) {
    this.width = Math.max(1, Math.round(width * ratio));
    this.height = Math.max(1, Math.round(height * ratio));
    this.rows = Math.max(1, Math.min(mostRows, this.height, Math.ceil(BAND_PIXELS / this.width)));
  }

  /** The first row of each band that it takes to cover the rows from `from` up to `to`. */
  tops(from = 0, to = this.height): number[] {
    return Array.from({ length: Math.ceil((to - from) / this.rows) }, (_, band) => from + band * this.rows);
  }

  /** RGBA rows from `top` on; the last band is shorter. `report` is called every so often. */
  draw({ view, part }: { view: View; part: PicturePart }, top: number, report = (): void => {}): Uint8ClampedArray {
    const raster = (this.raster ??= new Raster(this.width, this.rows, this.ratio));
    report();
    raster.startAt(top);
    if (part === 'edges') raster.drawDensity(view, report);
    else raster.drawNodes(view);
    const bytes = new Uint8ClampedArray(4 * this.width * this.rows);
    raster.copyTo(bytes);
    return bytes.subarray(0, 4 * this.width * Math.min(this.rows, this.height - top));
  }
}
