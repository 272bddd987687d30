import { createCanvas } from '@napi-rs/canvas';
import type { Monitor } from '../../core/monitor';
import type { Writer } from '../output/writer';
import { BAND_PIXELS, Bands } from './bands';
import { figureOf, type Figure } from './figure';
import { layerGroupsOf, type MarksLayer } from './figure-layers';
import type { Mark } from './marks';
import { paintFigure, paintRows } from './paint-figure';
import { paintMark } from './paint-marks';
import { encodePng } from './png-encoder';

export const writePng: Writer = ({ picture }, monitor) => pngOf(figureOf(picture, monitor), monitor);

export function pngOf(figure: Figure, monitor: Monitor): AsyncGenerator<Uint8Array> {
  return encodePng(figure.width, figure.height, paintBands(figure, monitor));
}

function* paintBands(figure: Figure, monitor: Monitor): Generator<Uint8ClampedArray> {
  const { view, width, height, ratio } = figure;
  const mostRows = Math.ceil(BAND_PIXELS / width);
  const bands = new Bands(view, ratio, mostRows);
  const groups = layerGroupsOf(figure, 'pixels');
  const kept = new Map<MarksLayer, Mark[]>();
  for (let top = 0; top < height; top += mostRows) {
    const rows = Math.min(mostRows, height - top);
    const report = (): void => monitor.progress('Drawing', top / height);
    const from = top - Math.round(figure.viewTop * ratio);
    const context = createCanvas(width, rows).getContext('2d');
    context.setTransform(ratio, 0, 0, ratio, 0, -top);
    context.imageSmoothingEnabled = false;
    report();
    paintFigure(context, figure, groups, {
      marks(layer, opacity) {
        const marks = kept.get(layer) ?? [...layer.marks()];
        kept.set(layer, marks);
        for (const mark of marks) paintMark(context, mark, opacity);
      },
      image(layer, opacity) {
        context.globalAlpha = opacity;
        paintRows(context, { bands, ratio, report }, layer, [Math.max(0, from), Math.min(bands.height, from + rows)]);
      },
    });
    yield context.getImageData(0, 0, width, rows).data;
  }
}
