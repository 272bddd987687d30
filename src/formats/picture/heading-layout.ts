import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import type { MeasureText } from '../../core/scene/labels/label';
import type { Theme } from '../../core/scene/model/appearance';
import { MUTED_OPACITY, type PlainMark } from './marks';

/** Lines of text across the page, in CSS pixels from their top left corner. With no text it has no height. */
export interface TextBlock {
  marks: PlainMark[];
  height: number;
}

interface BlockStyle {
  size: number;
  lineHeight: number;
  opacity: number;
  above: number;
  below: number;
}

export const TITLE: BlockStyle = { size: 24, lineHeight: 30, opacity: 1, above: 20, below: 12 };
export const CAPTION: BlockStyle = {
  size: 13.5,
  lineHeight: 19,
  opacity: (1 + MUTED_OPACITY) / 2,
  above: 8,
  below: 18,
};
const MARGIN = 24;
/** Lines leave room for the wider font in which another program may set an SVG. */
const FILL = 0.92;
/** From the top of a line to its baseline, as a share of its height. */
const ASCENT = 0.75;
/** No font draws them, and XML forbids some. */
const UNPRINTABLE = /[^\S\n]+|(?!\n)[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]+/gu;

export function printable(text = ''): string {
  return text.replace(UNPRINTABLE, ' ').trim();
}

export function layOutText(
  text: string | undefined,
  { size, lineHeight, opacity, above, below }: BlockStyle,
  page: { width: number; theme: Theme; measure: MeasureText },
): TextBlock {
  if (printable(text) === '') return { marks: [], height: 0 };
  const fits = (line: string): boolean => page.measure(line.trim(), size) <= FILL * (page.width - 2 * MARGIN);
  const lines = printable(text)
    .split('\n')
    .flatMap((paragraph) => wrapped(paragraph, fits));
  const style = { kind: 'text', anchor: 'start', size, colour: THEME_COLOURS[page.theme].text, opacity } as const;
  const marks = lines.map((line, row) => ({ ...style, text: line, x: MARGIN, y: above + (row + ASCENT) * lineHeight }));
  return { marks: marks.filter((mark) => mark.text !== ''), height: above + lines.length * lineHeight + below };
}

/** Breaks at spaces, and between characters only in a word that is too long for a line of its own. */
function wrapped(paragraph: string, fits: (line: string) => boolean): string[] {
  const characters = (word: string): string[] => Array.from(new Intl.Segmenter().segment(word), (each) => each.segment);
  const pieces = (paragraph.match(/\S+\s*/g) ?? []).flatMap((word) => (fits(word) ? word : characters(word)));
  const lines = [pieces[0] ?? ''];
  for (const piece of pieces.slice(1)) {
    if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trim());
}
