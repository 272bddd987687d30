import { packColour } from '../../core/scene/colour/colour';
import { colourOfText } from '../colour-text';

const HSV = /^([\d.]+)[, ]+([\d.]+)[, ]+([\d.]+)$/;
/** X11 has four shades of most colours, such as red1 to red4. These are their brightest channels. */
const SHADES = [255, 238, 205, 139];
/** Where X11, which Graphviz follows, means another colour than CSS does. */
const X11 = new Map(
  Object.entries({ green: '#00ff00', gray: '#c0c0c0', grey: '#c0c0c0', maroon: '#b03060', purple: '#a020f0' }),
);

/** The first colour of a list such as `red;0.3:blue`. Numbered shades are close to X11's, not always equal. */
export function graphvizColour(list: string): number | undefined {
  const text = list.split(/[:;]/, 1)[0].trim().toLowerCase();
  const hsv = HSV.exec(text)?.slice(1).map(Number);
  if (hsv) return hsv.every((part) => part <= 1) ? fromHsv(hsv[0], hsv[1], hsv[2]) : undefined;
  const name = text.slice(text.lastIndexOf('/') + 1).replaceAll(' ', '');
  const [, base, number] = /^([a-z]+)(\d+)$/.exec(name) ?? [];
  if (!base) return named(name);
  if (!/^gr[ae]y$/.test(base)) return shadeOf(named(base), SHADES[Number(number) - 1]);
  return Number(number) <= 100 ? fromHsv(0, 0, Number(number) / 100) : undefined;
}

function named(name: string): number | undefined {
  return colourOfText(X11.get(name) ?? name);
}

function shadeOf(colour: number | undefined, brightest: number | undefined): number | undefined {
  if (colour === undefined || brightest === undefined) return undefined;
  const channels = [colour & 0xff, (colour >>> 8) & 0xff, (colour >>> 16) & 0xff];
  const [red, green, blue] = channels.map((channel) => Math.round((channel * brightest) / Math.max(1, ...channels)));
  return packColour(red, green, blue);
}

function fromHsv(hue: number, saturation: number, value: number): number {
  const [red, green, blue] = [5, 3, 1].map((offset) => {
    const sector = (offset + 6 * hue) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1))));
  });
  return packColour(red, green, blue);
}
