import { buffer } from 'node:stream/consumers';
import type { Monitor } from '../../core/monitor';
import type { PictureInput } from '../../core/scene/picture-options';
import { figureOf } from './figure';
import { pngOf } from './write-png';

export interface FigurePreview {
  /** The figure with fewer pixels, and laid out just the same. */
  png: Uint8Array;
  /** Of the figure itself. */
  width: number;
  height: number;
  notices: string[];
}

/** `side` is the most pixels that the preview's longer side may have. A web page always has a legend, and its reader's fonts. */
export async function previewOf(
  picture: PictureInput | undefined,
  { side, ofPage }: { side: number; ofPage?: boolean },
  monitor: Monitor,
): Promise<FigurePreview> {
  const notices: string[] = [];
  const figure = ofPage
    ? figureOf(picture && { ...picture, options: { ...picture.options, legend: true } })
    : figureOf(picture, { ...monitor, notice: (text) => notices.push(text) });
  const shrink = Math.min(1, side / Math.max(figure.width, figure.height));
  const [width, height] = [figure.width, figure.height].map((pixels) => Math.max(1, Math.round(shrink * pixels)));
  const ratio = shrink * figure.ratio;
  const small = { ...figure, width, height, ratio, viewTop: Math.round(figure.viewTop * ratio) / ratio };
  return { png: await buffer(pngOf(small, monitor)), width: figure.width, height: figure.height, notices };
}
