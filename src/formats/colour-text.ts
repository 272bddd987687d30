import names from 'color-name';
import { packColour, parseColour } from '../core/scene/colour/colour';

const HEX = /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTIONAL = /^rgba?\(\s*([\d.]+%?)[,\s]+([\d.]+%?)[,\s]+([\d.]+%?)(?:[,\s/]+([\d.]+%?))?\s*\)$/;

function byteOf(text: string, full: number): number {
  return Math.round(255 * Math.min(1, (Number.parseFloat(text) || 0) / (text.endsWith('%') ? 100 : full)));
}

/** A CSS colour (a name, `#rgb[a]`, `#rrggbb[aa]` or `rgb[a]()`) packed as in `Colours`, or undefined if it is none. */
export function colourOfText(text: string): number | undefined {
  const css = text.trim().toLowerCase();
  if (HEX.test(css)) return parseColour(css);
  if (/^#[\da-f]{4}$/.test(css)) return parseColour(css.replace(/\w/g, '$&$&'));
  if (Object.hasOwn(names, css)) return packColour(...names[css as keyof typeof names]);
  const parts = FUNCTIONAL.exec(css);
  if (!parts) return undefined;
  const [, red, green, blue, alpha = '1'] = parts;
  return packColour(byteOf(red, 255), byteOf(green, 255), byteOf(blue, 255), byteOf(alpha, 1));
}
