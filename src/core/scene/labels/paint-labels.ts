import type { Theme } from '../model/appearance';
import type { Label, MeasureText } from './label';
import { HALO, textLinesOf, type TextLine } from './text-lines';
import { THEME_COLOURS } from '../colour/palettes';

/** The part of a 2D context that a browser's canvas and Skia's have in common. */
export type TextContext = Pick<
  CanvasRenderingContext2D,
  'font' | 'textAlign' | 'lineJoin' | 'lineWidth' | 'globalAlpha' | 'fillText' | 'strokeText'
> & { fillStyle: unknown; strokeStyle: unknown; measureText(text: string): { width: number } };

export const LABEL_WEIGHT = 500;
const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;
const MOST_REMEMBERED = 5000;

export function textMeasurer(context: TextContext, family: string): MeasureText {
  const widths = new Map<string, number>();
  return (text, size) => {
    const key = `${size} ${text}`;
    let width = widths.get(key);
    if (width !== undefined) return width;
    if (widths.size === MOST_REMEMBERED) widths.clear();
    context.font = fontOf(size, family);
    widths.set(key, (width = context.measureText(text).width));
    return width;
  };
}

export function fontOf(size: number, family: string): string {
  return `${LABEL_WEIGHT} ${size}px ${family}`;
}

export function paintLabels(context: TextContext, labels: readonly Label[], theme: Theme, family: string): void {
  const lines = textLinesOf(labels, theme);
  context.lineJoin = 'round';
  context.strokeStyle = THEME_COLOURS[theme].background;
  context.globalAlpha = HALO.opacity;
  let fontSize = 0;
  const setFor = ({ size, anchor }: TextLine): void => {
    if (size !== fontSize) context.font = fontOf((fontSize = size), family);
    context.textAlign = ALIGNMENTS[anchor];
  };
  for (const line of lines) {
    setFor(line);
    context.lineWidth = line.halo;
    context.strokeText(line.text, line.x, line.y);
  }
  for (const line of lines) {
    setFor(line);
    context.fillStyle = line.colour;
    context.globalAlpha = line.opacity;
    context.fillText(line.text, line.x, line.y);
  }
  context.globalAlpha = 1;
  context.textAlign = 'left';
}
