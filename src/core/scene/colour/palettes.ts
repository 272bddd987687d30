import {
  interpolateCividis,
  interpolateMagma,
  interpolatePlasma,
  interpolateRdYlBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import { interpolateRgbBasis } from 'd3-interpolate';
import type { Theme } from '../model/appearance';
import { blendColours, colourFromOklch, parseColour, type Oklab } from './colour';

export interface ThemeColours {
  background: string;
  text: string;
  /** Nodes under the `auto` rule. */
  quiet: string;
  /** Items with no value. */
  missing: string;
  /** Examples of sizes and shapes in a legend, which stand for items of any colour. */
  neutral: string;
  accent: string;
}

export const THEME_COLOURS: Record<Theme, ThemeColours> = {
  light: {
    background: '#ffffff',
    text: '#1b1f27',
    quiet: '#44618c',
    missing: '#aab0b9',
    neutral: '#747b86',
    accent: '#3d63dd',
  },
  dark: {
    background: '#101318',
    text: '#e8ebf0',
    quiet: '#8fb2e3',
    missing: '#5d6570',
    neutral: '#9aa2ae',
    accent: '#7db1ff',
  },
};

/** A node's rim has its colour, darker by this share. */
export const RIM_SHADE = 0.3;

export function rimColour(colour: number): number {
  return blendColours(colour, 0, RIM_SHADE);
}

/** The least difference in brightness, of 255, between an item and the background. */
const LEAST_CONTRAST = { light: 24, dark: 70 };

/** A colour as it is, unless it would vanish into the background, as a file's black nodes would in the dark theme. */
export function visibleOn(theme: Theme, colour: number): number {
  const brightness = 0.3 * (colour & 0xff) + 0.55 * ((colour >>> 8) & 0xff) + 0.15 * ((colour >>> 16) & 0xff);
  const contrast = theme === 'dark' ? brightness : 255 - brightness;
  if (colour === 0 || contrast >= LEAST_CONTRAST[theme]) return colour;
  return blendColours(colour, theme === 'dark' ? 0xffffff : 0, (LEAST_CONTRAST[theme] - contrast) / (255 - contrast));
}

/** The first seven follow Okabe and Ito's hues, which colour-blind eyes tell apart, fitted to each background. */
const LEADING_COLOURS: Record<Theme, string[]> = {
  light: ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#b5a818', '#5b3f9e', '#882255', '#6b7f3a'],
  dark: ['#3f9be0', '#f0ad2b', '#1fbf92', '#f0712c', '#e08fbd', '#93d6fa', '#efe55a', '#9d86ee', '#d1507f', '#9cb565'],
};
export const LEADING_COUNT = LEADING_COLOURS.light.length;
/** Of the colours that stand out from each background. */
const LIGHTNESS: Record<Theme, { least: number; most: number }> = {
  light: { least: 0.48, most: 0.76 },
  dark: { least: 0.6, most: 0.87 },
};
const CHROMA = { vivid: 0.145, muted: 0.045 };
/** How far a shade strays from its base: in lightness, and in radians of hue. */
const SHADE = { lightness: 0.1, hue: 0.3 };
/** Steps by these irrational shares spread points evenly over a square, and never repeat. */
const EVEN_STEPS = [(3 - Math.sqrt(5)) / 2, Math.SQRT2 - 1];

function evenPoint(index: number): number[] {
  return EVEN_STEPS.map((step) => (index * step) % 1);
}

/** An endless series of colours for categories. Past the leading ones, hues go round and never repeat. */
export function categoryColour(index: number, theme: Theme): number {
  return index < LEADING_COUNT ? parseColour(LEADING_COLOURS[theme][index]) : seriesColour(index, theme, CHROMA.vivid);
}

/** A like series of greyish colours, for categories that should not catch the eye. */
export function mutedColour(index: number, theme: Theme): number {
  return seriesColour(index, theme, CHROMA.muted);
}

function seriesColour(index: number, theme: Theme, chroma: number): number {
  const [turn, level] = evenPoint(index);
  const { least, most } = LIGHTNESS[theme];
  return colourFromOklch(least + level * (most - least), chroma, 2 * Math.PI * turn);
}

/** An endless series of colours that pass for the base from afar, and differ from close by. */
export function shadeOf([lightness, a, b]: Oklab, index: number, theme: Theme): number {
  const [turn, level] = evenPoint(index).map((share) => 2 * share - 1);
  const { least, most } = LIGHTNESS[theme];
  const middle = Math.min(most - SHADE.lightness / 2, Math.max(least + SHADE.lightness / 2, lightness));
  return colourFromOklch(middle + SHADE.lightness * level, Math.hypot(a, b), Math.atan2(b, a) + SHADE.hue * turn);
}

interface Ramp {
  title: string;
  at(share: number): string;
  /** Whether it runs from dark to light, so that one end would vanish into the background. */
  sequential: boolean;
}

/** Its middle is a grey that shows on both backgrounds, and it leaves that quickly, so that a sign is plain to see. */
const interpolateSigned = interpolateRgbBasis([
  '#d7191c',
  '#de2d26',
  '#ea5a35',
  '#f08a5d',
  '#a3a8b0',
  '#74a9d6',
  '#4690cb',
  '#2b77bd',
  '#1c63b0',
]);

export const RAMPS: Record<string, Ramp> = {
  viridis: { title: 'Viridis', at: interpolateViridis, sequential: true },
  plasma: { title: 'Plasma', at: interpolatePlasma, sequential: true },
  magma: { title: 'Magma', at: interpolateMagma, sequential: true },
  cividis: { title: 'Cividis', at: interpolateCividis, sequential: true },
  'red-blue': { title: 'Red to blue', at: interpolateRdYlBu, sequential: false },
  signed: { title: 'Negative and positive', at: interpolateSigned, sequential: false },
};
export const DEFAULT_RAMP = 'viridis';
/** The ramp that has zero in its middle. */
export const SIGNED_RAMP = 'signed';
/** Stands for the signed ramp where a column has both signs, and else for the default. */
export const AUTOMATIC_RAMP = 'auto';

/** Evenly spaced colours from low to high values. High values stand out most against the theme's background. */
export function rampColours(palette: string, theme: Theme, steps: number): number[] {
  const { at, sequential } = Object.hasOwn(RAMPS, palette) ? RAMPS[palette] : RAMPS[DEFAULT_RAMP];
  const [from, to] = !sequential ? [0, 1] : theme === 'light' ? [0.9, 0] : [0.25, 1];
  return Array.from({ length: steps }, (_, step) => parseColour(at(from + ((to - from) * step) / (steps - 1))));
}
