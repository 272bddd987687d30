import { blendColours, hexOf, parseColour } from '../colour/colour';
import { THEME_COLOURS } from '../colour/palettes';
import type { Theme } from '../model/appearance';
import { LINE_HEIGHT, type Label, type MeasureText, type Slot } from './label';

/** One line of a label, as every painter sets it: first the halos of all lines, and then their texts. */
export interface TextLine {
  text: string;
  /** Where the line starts, is centred or ends, as its anchor says. */
  x: number;
  /** Of the baseline. */
  y: number;
  anchor: Slot['anchor'];
  size: number;
  /** CSS hex. */
  colour: string;
  opacity: number;
  /** The width of the halo's stroke. */
  halo: number;
}

/** A halo in the background's colour keeps text readable over edges. Larger text has a wider one, and so has a group's name. */
export const HALO = { width: 3.5, groupWidth: 5.5, opacity: 0.9, fromSize: 12, growth: 0.4 };
export const EDGE_LABEL_OPACITY = 0.75;
/** From the middle of a line of text down to its baseline, in font sizes. */
export const TEXT_DROP = 0.36;
/** How far the colour of a group's name moves from the group's to the text's, so that it can be read over the group. */
const GROUP_CONTRAST = 0.68;
const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 };

export function textLinesOf(labels: readonly Label[], theme: Theme): TextLine[] {
  const plain = THEME_COLOURS[theme].text;
  return labels.flatMap(({ left, right, top, anchor, lines, size, node, group, colour }) =>
    lines.map((text, row) => ({
      text,
      x: left + SHARE_BEFORE[anchor] * (right - left),
      y: top + ((row + 0.5) * LINE_HEIGHT + TEXT_DROP) * size,
      anchor,
      size,
      colour: colour === undefined ? plain : hexOf(blendColours(colour, parseColour(plain), GROUP_CONTRAST)),
      opacity: node === undefined && group === undefined ? EDGE_LABEL_OPACITY : 1,
      halo: (group === undefined ? HALO.width : HALO.groupWidth) + HALO.growth * Math.max(0, size - HALO.fromSize),
    })),
  );
}

/** For a painter that can only set text from its left end. */
export function leftOf({ text, x, anchor, size }: TextLine, measure: MeasureText): number {
  return anchor === 'start' ? x : x - SHARE_BEFORE[anchor] * measure(text, size);
}
