import { buffer } from 'node:stream/consumers';
import { portion, type Monitor } from '../../core/monitor';
import { LABEL_WEIGHT } from '../../core/scene/labels/paint-labels';
import { blocksOf } from '../output/blocks';
import { reportRow, type Writer } from '../output/writer';
import { escapeXml } from '../xml/references';
import { Bands } from './bands';
import { figureOf, textsOf, type Figure } from './figure';
import { layerGroupsOf, type ImageLayer, type MarksLayer } from './figure-layers';
import { fontFacesFor } from './font-files';
import { encodePng } from './png-encoder';
import { decimal, elementOf } from './svg-marks';

const STRIP_PIXELS = 1_700_000;
/** libxml2 empties its buffer only in a long run of text, and counts strips with none between them as one. */
const BREATHER = `${' '.repeat(8192)}\n`;
/** The fonts after Inter are no wider than it, so labels stay apart where it is not installed. */
const FONT = `font-family="Inter, Helvetica, Arial, 'Liberation Sans', sans-serif" font-weight="${LABEL_WEIGHT}"`;
const NAMESPACES = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
};

export const writeSvg: Writer = async function* ({ picture }, monitor) {
  const figure = figureOf(picture, monitor);
  const groups = layerGroupsOf(figure, picture?.options.edges);
  const all = groups.flatMap(({ layers }) => layers);
  const shift = figure.viewTop > 0 ? ` transform="translate(0 ${decimal(figure.viewTop, 5)})"` : '';
  yield svgHead(figure);
  for (const { layers, opacity, inView } of groups) {
    if (opacity < 1) yield openLayer('Dimmed', `opacity="${opacity}"`);
    for (const layer of layers) {
      const progress = portion(monitor, all.indexOf(layer) / all.length, (all.indexOf(layer) + 1) / all.length);
      yield openLayer(layer.name, `fill="none"${inView ? ` clip-path="url(#view)"${shift}` : ''}`);
      yield* 'marks' in layer ? blocksOf(elementsOf(layer, progress)) : strips(figure, layer, progress);
      yield '</g>\n';
    }
    if (opacity < 1) yield '</g>\n';
  }
  yield '</svg>\n';
};

export function svgHead(figure: Figure): string {
  const { width, height, ratio, view, title, background } = figure;
  const namespaces = Object.entries(NAMESPACES).map(([name, address]) => `${name}="${address}"`);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${decimal(width / ratio, 4)} ${decimal(height / ratio, 4)}"`;
  const frame = `<rect width="${decimal(view.width, 4)}" height="${decimal(view.height, 4)}"/>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<svg ${namespaces.join(' ')} ${size} ${FONT}>\n`,
    title ? `<title>${escapeXml(title)}</title>\n` : '',
    `<defs><clipPath id="view">${frame}</clipPath></defs>\n`,
    `<style>${fontFacesFor(textsOf(figure).join(''))}</style>\n`,
    background ? `${openLayer('Background')}<rect width="100%" height="100%" fill="${background}"/></g>\n` : '',
  ].join('');
}

/** A group that Inkscape opens as a layer. */
function openLayer(name: string, attributes = ''): string {
  const id = name.toLowerCase().replaceAll(' ', '-');
  return `<g id="${id}" inkscape:groupmode="layer" inkscape:label="${name}" ${attributes}>\n`;
}

export function* elementsOf({ marks, count }: MarksLayer, monitor: Monitor): Generator<string> {
  let written = 0;
  for (const mark of marks()) {
    reportRow(monitor, written, Math.max(count, ++written));
    yield elementOf(mark, written);
  }
}

/** An image comes in strips, since libxml2, which most SVG tools use, refuses an attribute of over ten megabytes. */
async function* strips({ width, ratio }: Figure, layer: ImageLayer, monitor: Monitor): AsyncGenerator<string> {
  const bands = new Bands(layer.view, ratio, Math.floor(STRIP_PIXELS / width));
  const inUnits = (pixels: number): string => decimal(pixels / ratio, 5);
  for (const top of bands.tops()) {
    const rows = Math.min(bands.rows, bands.height - top);
    const pixels = bands.draw(layer, top, () => monitor.progress('Drawing', top / bands.height));
    const png = await buffer(encodePng(bands.width, rows, [pixels]));
    const place = `y="${inUnits(top)}" width="${inUnits(bands.width)}" height="${inUnits(rows)}"`;
    yield `<image ${place} preserveAspectRatio="none" xlink:href="data:image/png;base64,${png.toString('base64')}"/>`;
    yield BREATHER;
  }
}
