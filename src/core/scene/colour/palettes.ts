import {
  interpolateCividis,
  interpolateMagma,
  interpolatePlasma,
  interpolateRdYlBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { Theme } from '../model/appearance';
import { blendColours, colourFromOklch, parseColour } from './colour';

export interface ThemeColours {
  background: string;
  text: string;
  /** Nodes under the `auto` rule. */
  quiet: string;
  /** Items with no value. */
  missing: string;
  accent: string;
}

export const THEME_COLOURS: Record<Theme, ThemeColours> = {
  light: { background: '#ffffff', text: '#1b1f27', quiet: '#44618c', missing: '#aab0b9', accent: '#3d63dd' },
  dark: { background: '#101318', text: '#e8ebf0', quiet: '#8fb2e3', missing: '#5d6570', accent: '#7db1ff' },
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
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The colour of the category with this rank by size. Past the leading ones, hues go round and never repeat. */
export function categoryColour(rank: number, theme: Theme): number {
  const leading = LEADING_COLOURS[theme];
  if (rank < leading.length) return parseColour(leading[rank]);
  const lightness = (theme === 'light' ? 0.54 : 0.64) + 0.085 * (rank % 3);
  return colourFromOklch(lightness, 0.125, rank * GOLDEN_ANGLE);
}

interface Ramp {
  title: string;
  at(share: number): string;
  /** Whether it runs from dark to light, so that one end would vanish into the background. */
  sequential: boolean;
}

export const RAMPS: Record<string, Ramp> = {
  viridis: { title: 'Viridis', at: interpolateViridis, sequential: true },
  plasma: { title: 'Plasma', at: interpolatePlasma, sequential: true },
  magma: { title: 'Magma', at: interpolateMagma, sequential: true },
  cividis: { title: 'Cividis', at: interpolateCividis, sequential: true },
  'red-blue': { title: 'Red to blue', at: interpolateRdYlBu, sequential: false },
};
export const DEFAULT_RAMP = 'viridis';

/** Evenly spaced colours from low to high values. High values stand out most against the theme's background. */
export function rampColours(palette: string, theme: Theme, steps: number): number[] {
  const { at, sequential } = Object.hasOwn(RAMPS, palette) ? RAMPS[palette] : RAMPS[DEFAULT_RAMP];
  const [from, to] = !sequential ? [0, 1] : theme === 'light' ? [0.9, 0] : [0.25, 1];
  return Array.from({ length: steps }, (_, step) => parseColour(at(from + ((to - from) * step) / (steps - 1))));
}
