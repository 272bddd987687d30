import { createCanvas, ImageData, type SKRSContext2D } from '@napi-rs/canvas';
import type { Bands } from './bands';
import type { Figure } from './figure';
import type { ImageLayer, LayerGroup, MarksLayer } from './figure-layers';

/** How a format puts each kind of layer on its context. `opacity` multiplies that of all in the layer. */
export interface LayerPainter {
  marks(layer: MarksLayer, opacity: number): void;
  image(layer: ImageLayer, opacity: number): void;
}

/** Paints on a context whose unit is the figure's CSS pixel. */
export function paintFigure(
  context: SKRSContext2D,
  { width, height, ratio, view, viewTop, background }: Figure,
  groups: readonly LayerGroup[],
  painter: LayerPainter,
): void {
  const cover = (colour: string, opacity: number): void => {
    context.globalAlpha = opacity;
    context.fillStyle = colour;
    context.fillRect(0, 0, width / ratio + 1, height / ratio + 1);
  };
  if (background) cover(background, 1);
  let bare = true;
  for (const { layers, opacity, inView } of groups) {
    context.save();
    if (inView) {
      context.translate(0, viewTop);
      context.beginPath();
      context.rect(0, 0, view.width, view.height);
      context.clip();
    }
    // A 2D context cannot fade a group as one. A veil does the same where only the background lies below.
    const veil = bare && opacity < 1 ? background : undefined;
    const own = veil ? 1 : opacity;
    for (const layer of layers) {
      if ('marks' in layer) painter.marks(layer, own);
      else painter.image(layer, own);
    }
    if (veil) cover(veil, 1 - opacity);
    bare &&= layers.length === 0;
    context.restore();
  }
}

/** Paints the rows of the view from `from` up to `to` as one image. */
export function paintRows(
  context: SKRSContext2D,
  { bands, ratio, report }: { bands: Bands; ratio: number; report(top: number): void },
  layer: ImageLayer,
  [from, to]: [number, number],
): void {
  if (to <= from) return;
  const canvas = createCanvas(bands.width, to - from);
  for (const top of bands.tops(from, to)) {
    const pixels = bands.draw(layer, top, () => report(top));
    canvas.getContext('2d').putImageData(new ImageData(pixels, bands.width), 0, top - from);
  }
  context.drawImage(canvas, 0, from / ratio, bands.width / ratio, (to - from) / ratio);
}
