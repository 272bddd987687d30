import { createCanvas, ImageData, type Canvas } from '@napi-rs/canvas';
import type { Monitor } from '../../core/monitor';
import { edgesInView, strokesOf, type Stroke } from '../../core/scene/draw/strokes';
import { trunkStrokes } from '../../core/scene/draw/trunk-strokes';
import type { Writer } from '../output/writer';
import { Bands, type PicturePart } from './bands';
import { figureOf, type Figure } from './figure';
import { paintLettering, paintStroke } from './paint-figure';
import { encodePng } from './png-encoder';

export const writePng: Writer = ({ picture }, monitor) => {
  const figure = figureOf(picture);
  return encodePng(figure.width, figure.height, paintBands(figure, monitor));
};

function* paintBands(figure: Figure, monitor: Monitor): Generator<Uint8ClampedArray> {
  const { view, width, height, ratio, background } = figure;
  const bands = new Bands(figure, monitor);
  const strokes = view.dense ? [] : [...strokesOf(view, edgesInView(view))];
  const trunk = [...trunkStrokes(view)].reverse();
  for (const top of bands.tops) {
    const rows = Math.min(bands.rows, height - top);
    const context = createCanvas(width, rows).getContext('2d');
    const inFigureUnits = (paint: () => void): void => {
      context.save();
      context.setTransform(ratio, 0, 0, ratio, 0, -top);
      paint();
      context.restore();
    };
    const paintStrokes = (all: Stroke[]): void =>
      inFigureUnits(() => {
        context.beginPath();
        context.rect(0, 0, view.width, view.height);
        context.clip();
        for (const stroke of all) if (crosses(stroke, top / ratio, (top + rows) / ratio)) paintStroke(context, stroke);
      });
    context.fillStyle = background ?? 'transparent';
    context.fillRect(0, 0, width, rows);
    if (view.dense) context.drawImage(imageOf(bands, 'edges', top), 0, 0);
    paintStrokes(strokes);
    context.drawImage(imageOf(bands, 'nodes', top), 0, 0);
    paintStrokes(trunk);
    inFigureUnits(() => paintLettering(context, figure));
    yield context.getImageData(0, 0, width, rows).data;
  }
}

function imageOf(bands: Bands, part: PicturePart, top: number): Canvas {
  const image = new ImageData(bands.draw(part, top), bands.width);
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas;
}

function crosses({ path, arrow = [], width }: Stroke, top: number, bottom: number): boolean {
  const ys = [...path, ...arrow].filter((_, at) => at % 2 === 1);
  return Math.max(...ys) + width >= top && Math.min(...ys) - width <= bottom;
}
