import type { Monitor } from '../../core/monitor';
import { Raster } from '../../core/scene/draw/raster';
import type { Figure } from './figure';

export type PicturePart = 'edges' | 'nodes';

const BAND_PIXELS = 3_000_000;

/** A figure's view in bands of rows, so that memory does not grow with the size of the picture. */
export class Bands {
  /** Of the view alone, without the legend. */
  readonly width: number;
  readonly rows: number;
  private raster?: Raster;

  constructor(
    private readonly figure: Figure,
    private readonly monitor: Monitor,
    mostRows = Infinity,
  ) {
    this.width = Math.max(1, Math.round(figure.view.width * figure.ratio));
    this.rows = Math.min(mostRows, figure.height, Math.ceil(BAND_PIXELS / figure.width));
  }

  get tops(): number[] {
    return Array.from({ length: Math.ceil(this.figure.height / this.rows) }, (_, band) => band * this.rows);
  }

  /** RGBA rows from `top` on; the last band is shorter. */
  draw(part: PicturePart, top: number): Uint8ClampedArray {
    const { view, ratio, height } = this.figure;
    const report = (): void => this.monitor.progress('Drawing', top / height);
    const raster = (this.raster ??= new Raster(this.width, this.rows, ratio));
    report();
    raster.startAt(top);
    if (part === 'edges') raster.drawDensity(view, report);
    else raster.drawNodes(view);
    const bytes = new Uint8ClampedArray(4 * this.width * this.rows);
    raster.copyTo(bytes);
    return bytes.subarray(0, 4 * this.width * Math.min(this.rows, height - top));
  }
}
