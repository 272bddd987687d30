import type { Theme } from '../model/appearance';
import type { Label, MeasureText } from './labels';
import { THEME_COLOURS } from '../colour/palettes';

/** The part of a 2D context that a browser's canvas and Skia's have in common. */
export type TextContext = Pick<
  CanvasRenderingContext2D,
  'font' | 'textAlign' | 'lineJoin' | 'lineWidth' | 'globalAlpha' | 'fillText' | 'strokeText'
> & { fillStyle: unknown; strokeStyle: unknown; measureText(text: string): { width: number } };

/** A halo in the background's colour keeps text readable over edges. */
export const HALO = { width: 3.5, opacity: 0.9 };
export const LABEL_WEIGHT = 500;
export const EDGE_LABEL_OPACITY = 0.75;
/** From the middle of a line of text down to its baseline, in font sizes. */
export const TEXT_DROP = 0.36;
const MOST_REMEMBERED = 5000;

export function baselineOf({ top, bottom, size }: Label): number {
  return (top + bottom) / 2 + TEXT_DROP * size;
}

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
  context.textAlign = 'left';
  context.lineJoin = 'round';
  context.lineWidth = HALO.width;
  context.strokeStyle = THEME_COLOURS[theme].background;
  context.fillStyle = THEME_COLOURS[theme].text;
  for (const label of labels) {
    const baseline = baselineOf(label);
    context.font = fontOf(label.size, family);
    context.globalAlpha = HALO.opacity;
    context.strokeText(label.text, label.left, baseline);
    context.globalAlpha = label.node === undefined ? EDGE_LABEL_OPACITY : 1;
    context.fillText(label.text, label.left, baseline);
  }
  context.globalAlpha = 1;
}
