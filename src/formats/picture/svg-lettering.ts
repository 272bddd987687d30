import { parseColour, withOpacity } from '../../core/scene/colour/colour';
import { ANCHOR, anchorRadius, anchorsOf, type Label } from '../../core/scene/labels/labels';
import { baselineOf, EDGE_LABEL_OPACITY, HALO, LABEL_WEIGHT, TEXT_DROP } from '../../core/scene/labels/paint-labels';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { screenX, screenY } from '../../core/scene/view/projection';
import { escapeXml } from '../xml/references';
import type { Figure } from './figure';
import { MUTED_OPACITY, type LegendMark } from './legend-layout';
import { decimal, discShape } from './svg-shapes';

/** The fonts after Inter are no wider than it, so labels stay apart where it is not installed. */
const FONT = `font-family="Inter, Helvetica, Arial, 'Liberation Sans', sans-serif" font-weight="${LABEL_WEIGHT}"`;

/** A group that Inkscape opens as a layer. */
export function openLayer(name: string, attributes = ''): string {
  return `<g id="${name.toLowerCase()}" inkscape:groupmode="layer" inkscape:label="${name}" ${attributes}>\n`;
}

export function labelsLayer({ view, labels }: Figure): string {
  const { text, background } = THEME_COLOURS[view.scene.theme];
  const anchors = anchorsOf(view, labels).map((node) => {
    const colour = withOpacity(view.scene.nodes.colours[node], 1);
    return discShape(
      screenX(view, node),
      screenY(view, node),
      anchorRadius(view, node),
      colour,
      ANCHOR.ring,
      parseColour(text),
    );
  });
  const halo = `stroke="${background}" stroke-width="${HALO.width}" stroke-opacity="${HALO.opacity}" stroke-linejoin="round"`;
  const texts = `<g ${FONT} fill="${text}" ${halo} paint-order="stroke">\n${labels.map(labelShape).join('')}</g>\n`;
  return `${openLayer('Labels')}${anchors.join('')}${texts}</g>\n`;
}

function labelShape(label: Label): string {
  const { left, right, anchor, size, text, node } = label;
  const x = { start: left, middle: (left + right) / 2, end: right }[anchor];
  const faint = node === undefined ? ` fill-opacity="${EDGE_LABEL_OPACITY}"` : '';
  const place = `x="${decimal(x)}" y="${decimal(baselineOf(label))}" text-anchor="${anchor}"`;
  return `<text ${place} font-size="${size}"${faint}>${escapeXml(text)}</text>\n`;
}

export function legendLayer({ view, legend, legendScale }: Figure): string {
  if (legend.marks.length === 0) return '';
  const transform = `transform="translate(${decimal(view.width)}) scale(${decimal(legendScale, 4)})"`;
  const attributes = `${transform} ${FONT} fill="${THEME_COLOURS[view.scene.theme].text}"`;
  return `${openLayer('Legend', attributes)}${legend.marks.map(markShape).join('')}</g>\n`;
}

function markShape(mark: LegendMark, index: number): string {
  if (mark.kind === 'text') {
    const faint = mark.muted ? ` fill-opacity="${MUTED_OPACITY}"` : '';
    const place = `x="${decimal(mark.x)}" y="${decimal(mark.y + TEXT_DROP * mark.size)}"`;
    return `<text ${place} font-size="${mark.size}"${faint}>${escapeXml(mark.text)}</text>\n`;
  }
  const { x, y, width, height } = mark;
  const place = `x="${x}" y="${y - height / 2}" width="${decimal(width)}" height="${height}" rx="${height / 2}"`;
  if (mark.kind === 'swatch') return `<rect ${place} fill="${mark.colour}"/>\n`;
  const stops = mark.stops.map(
    (colour, stop) => `<stop offset="${stop / (mark.stops.length - 1)}" stop-color="${colour}"/>`,
  );
  return `<linearGradient id="ramp${index}">${stops.join('')}</linearGradient><rect ${place} fill="url(#ramp${index})"/>\n`;
}
