import { buffer } from 'node:stream/consumers';
import { portion, type Monitor } from '../../core/monitor';
import type { PictureOptions } from '../../core/scene/model/picture-options';
import { trunkStrokes } from '../../core/scene/draw/trunk-strokes';
import type { View } from '../../core/scene/view/view';
import { blocksOf } from '../output/blocks';
import { reportRow, type Writer } from '../output/writer';
import { Bands, type PicturePart } from './bands';
import { figureOf, type Figure } from './figure';
import { LATIN_FONT_FACE } from './fonts';
import { encodePng } from './png-encoder';
import { labelsLayer, legendLayer, openLayer } from './svg-lettering';
import { decimal, edgeShapes, nodeShapes, strokeShape } from './svg-shapes';

interface SvgPart {
  part: PicturePart;
  name: string;
  embedded: boolean;
  /** An estimate of how many shapes there are. */
  count: number;
  shapes: Iterable<string>;
}

/** More circles than this bring an editor to a halt. */
const MOST_CIRCLES = 50_000;
const STRIP_PIXELS = 1_700_000;
/** libxml2 empties its buffer only in a long run of text, and counts strips with none between them as one. */
const BREATHER = `${' '.repeat(8192)}\n`;
const WITHIN_VIEW = 'clip-path="url(#view)" fill="none"';
const NAMESPACES = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
};

export const writeSvg: Writer = async function* ({ picture }, monitor) {
  const figure = figureOf(picture);
  yield svgHead(figure);
  for (const [index, { part, name, embedded, count, shapes }] of svgParts(
    figure.view,
    picture?.options.edges,
  ).entries()) {
    const progress = portion(monitor, index / 2, (index + 1) / 2);
    yield openLayer(name, WITHIN_VIEW);
    yield* embedded ? strips(figure, part, progress) : blocksOf(reported(shapes, count, progress));
    yield '</g>\n';
  }
  yield svgTail(figure);
};

export function svgParts(view: View, form: PictureOptions['edges'] = 'auto'): SvgPart[] {
  const edgesEmbedded = form === 'image' || (form === 'auto' && view.dense);
  const nodesEmbedded = edgesEmbedded && view.nodesInView > MOST_CIRCLES;
  return [
    { part: 'edges', name: 'Edges', embedded: edgesEmbedded, count: view.edgesInView, shapes: edgeShapes(view) },
    { part: 'nodes', name: 'Nodes', embedded: nodesEmbedded, count: view.nodesInView, shapes: nodeShapes(view) },
  ];
}

export function svgHead({ width, height, ratio, view, background }: Figure): string {
  const namespaces = Object.entries(NAMESPACES).map(([name, address]) => `${name}="${address}"`);
  const [across, down] = [decimal(width / ratio, 4), decimal(height / ratio, 4)];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<svg ${namespaces.join(' ')} width="${width}" height="${height}" viewBox="0 0 ${across} ${down}">\n`,
    `<defs><clipPath id="view"><rect width="${decimal(view.width, 4)}" height="${down}"/></clipPath></defs>\n`,
    `<style>${LATIN_FONT_FACE}</style>\n`,
    background ? `${openLayer('Background')}<rect width="100%" height="100%" fill="${background}"/></g>\n` : '',
  ].join('');
}

export function svgTail(figure: Figure): string {
  return `${trunkLayer(figure)}${labelsLayer(figure)}${legendLayer(figure)}</svg>\n`;
}

function trunkLayer({ view }: Figure): string {
  const shapes = [...trunkStrokes(view)].reverse().map(strokeShape);
  return shapes.length === 0 ? '' : `${openLayer('Trunk', WITHIN_VIEW)}${shapes.join('')}</g>\n`;
}

function* reported(shapes: Iterable<string>, count: number, monitor: Monitor): Generator<string> {
  let written = 0;
  for (const shape of shapes) {
    reportRow(monitor, written, Math.max(count, ++written));
    yield shape;
  }
}

/** An image comes in strips, since libxml2, which most SVG tools use, refuses an attribute of over ten megabytes. */
async function* strips(figure: Figure, part: PicturePart, monitor: Monitor): AsyncGenerator<string> {
  const bands = new Bands(figure, monitor, Math.floor(STRIP_PIXELS / figure.width));
  const inUnits = (pixels: number): string => decimal(pixels / figure.ratio, 5);
  for (const top of bands.tops) {
    const rows = Math.min(bands.rows, figure.height - top);
    const png = await buffer(encodePng(bands.width, rows, [bands.draw(part, top)]));
    const place = `y="${inUnits(top)}" width="${inUnits(bands.width)}" height="${inUnits(rows)}"`;
    yield `<image ${place} preserveAspectRatio="none" xlink:href="data:image/png;base64,${png.toString('base64')}"/>`;
    yield BREATHER;
  }
}
