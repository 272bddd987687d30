import { hexOf, opacityOf } from '../../core/scene/colour/colour';
import { apothemOf, cornersOf } from '../../core/scene/model/shapes';
import { escapeXml } from '../xml/references';
import type { HaloMark, Mark, OutlineMark, RampMark, StrokeMark, SymbolMark, TextMark } from './marks';

export function decimal(value: number, places = 2): string {
  return String(Math.round(value * 10 ** places) / 10 ** places);
}

/** One element, for a group that fills nothing by default. `index` is unique among the marks of its layer. */
export function elementOf(mark: Mark, index: number): string {
  if (mark.kind === 'stroke') return strokeElement(mark);
  if (mark.kind === 'symbol') return symbolElement(mark);
  if (mark.kind === 'outline') return outlineElement(mark);
  return mark.kind === 'ramp' ? rampElement(mark, index) : textElement(mark);
}

function listOf(values: number[]): string {
  return values.map((value) => decimal(value)).join(' ');
}

function strokeElement({ colour, width, path, arrow }: StrokeMark): string {
  const [hex, opacity] = [hexOf(colour), decimal(opacityOf(colour))];
  const outline = `M${listOf(path.slice(0, 2))}${path.length === 4 ? 'L' : 'C'}${listOf(path.slice(2))}`;
  const line = `<path d="${outline}" stroke="${hex}" stroke-width="${decimal(width, 3)}" stroke-opacity="${opacity}"/>`;
  if (!arrow) return `${line}\n`;
  return `<g>${line}<polygon points="${listOf(arrow)}" fill="${hex}" fill-opacity="${opacity}"/></g>\n`;
}

function symbolElement({ x, y, radius, shape, colour, rim }: SymbolMark): string {
  const inner = radius - (rim?.width ?? 0) / 2 / apothemOf(shape);
  const corners = cornersOf(shape, x, y, inner);
  const outline =
    corners.length > 0
      ? `polygon points="${listOf(corners)}"`
      : `circle cx="${decimal(x)}" cy="${decimal(y)}" r="${decimal(inner, 3)}"`;
  const stroke = rim ? ` stroke="${hexOf(rim.colour)}" stroke-width="${decimal(rim.width)}"` : '';
  const opacity = opacityOf(colour) < 1 ? ` opacity="${decimal(opacityOf(colour))}"` : '';
  return `<${outline} fill="${hexOf(colour)}"${stroke}${opacity}/>\n`;
}

function outlineElement({ path, fill, fillOpacity = 1, stroke, width }: OutlineMark): string {
  const inside = fill ? ` fill="${fill}" fill-opacity="${fillOpacity}" fill-rule="evenodd"` : '';
  return `<path d="${path}"${inside} stroke="${stroke}" stroke-width="${width}" stroke-linejoin="round"/>\n`;
}

/** A halo is a text of its own, since many programs lack `paint-order` and would draw a stroke over the letters. */
function textElement(mark: TextMark | HaloMark): string {
  const { text, x, y, anchor, size, colour, opacity } = mark;
  const place = `x="${decimal(x)}" y="${decimal(y)}" text-anchor="${anchor}" font-size="${decimal(size)}"`;
  const paint =
    mark.kind === 'halo'
      ? `stroke="${colour}" stroke-width="${decimal(mark.halo)}" stroke-opacity="${opacity}" stroke-linejoin="round" aria-hidden="true"`
      : `fill="${colour}"${opacity < 1 ? ` fill-opacity="${decimal(opacity)}"` : ''}`;
  return `<text ${place} ${paint}>${escapeXml(text)}</text>\n`;
}

function rampElement({ x, y, width, height, stops }: RampMark, index: number): string {
  const place = `x="${decimal(x)}" y="${decimal(y)}" width="${decimal(width)}" height="${decimal(height)}"`;
  const colours = stops.map((colour, stop) => `<stop offset="${stop / (stops.length - 1)}" stop-color="${colour}"/>`);
  const gradient = `<linearGradient id="ramp${index}">${colours.join('')}</linearGradient>`;
  return `${gradient}<rect ${place} rx="${decimal(height / 2)}" fill="url(#ramp${index})"/>\n`;
}
