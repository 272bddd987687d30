import { createCanvas, Path2D, PDFDocument, SvgExportFlag, type SKRSContext2D } from '@napi-rs/canvas';
import { reportRow, type Writer } from '../output/writer';
import { Bands } from './bands';
import { figureOf } from './figure';
import { layerGroupsOf } from './figure-layers';
import type { HaloMark } from './marks';
import { paintFigure, paintRows } from './paint-figure';
import { paintMark, setHaloStyle, setTextStyle } from './paint-marks';

const POINTS_PER_PIXEL = 0.75;
/** Viewers leave a hairline between two images, so only a very large one comes in strips. */
const STRIP_PIXELS = 40_000_000;
/** Skia writes the outlines of text only on a canvas that they touch. */
const OUTLINE_CANVAS = 4000;

export const writePdf: Writer = function* ({ picture }, monitor) {
  const figure = figureOf(picture, monitor);
  const { width, height, ratio } = figure;
  // Skia rounds a page to whole points.
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round((POINTS_PER_PIXEL * side) / ratio)));
  const pdf = new PDFDocument({ title: figure.title || undefined, creator: 'Heavytail' });
  const context = pdf.beginPage(across, down) as SKRSContext2D;
  const scale = ratio * Math.max(across / width, down / height);
  context.scale(scale, scale);
  withoutLigatures(context);
  const bands = new Bands(figure.view, ratio);
  const report = (top: number): void => monitor.progress('Drawing', top / bands.height);
  paintFigure(context, figure, layerGroupsOf(figure, picture?.options.edges), {
    marks({ marks, count }, opacity) {
      let painted = 0;
      for (const mark of marks()) {
        reportRow(monitor, painted, Math.max(count, ++painted));
        if (mark.kind === 'halo') paintOutline(context, mark);
        else paintMark(context, mark, opacity);
      }
    },
    image(layer, opacity) {
      context.globalAlpha = opacity;
      const rows = Math.ceil(STRIP_PIXELS / bands.width);
      for (let top = 0; top < bands.height; top += rows) {
        paintRows(context, { bands, ratio, report }, layer, [top, Math.min(bands.height, top + rows)]);
      }
    },
  });
  pdf.endPage();
  yield pdf.close();
};

/** The glyphs that stand for several characters, or for one in context, cannot be searched for or copied. */
function withoutLigatures(context: SKRSContext2D): void {
  context.fontVariantLigatures = 'none';
}

/** Stroked text would be in the file a second time, and in a Type 3 font, which publishers refuse. A path is neither. */
function paintOutline(context: SKRSContext2D, mark: HaloMark): void {
  const canvas = createCanvas(OUTLINE_CANVAS, OUTLINE_CANVAS, SvgExportFlag.ConvertTextToPaths);
  const setter = canvas.getContext('2d');
  const middle = OUTLINE_CANVAS / 2;
  withoutLigatures(setter);
  setTextStyle(setter, mark);
  setter.fillText(mark.text, middle, middle);
  const outline = new Path2D();
  for (const [, data] of String(canvas.getContent()).matchAll(/<path [^>]*?\bd="([^"]+)"/g))
    outline.addPath(new Path2D(data));
  context.save();
  context.translate(mark.x - middle, mark.y - middle);
  context.globalAlpha = mark.opacity;
  setHaloStyle(context, mark);
  context.stroke(outline);
  context.restore();
}
