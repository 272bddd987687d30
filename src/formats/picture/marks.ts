// What a figure is made of. PNG, PDF and SVG each know how to put these down, and nothing about graphs.
import type { OutlineShape } from '../../core/scene/draw/outline-shapes';
import type { Stroke } from '../../core/scene/draw/strokes';
import type { TextLine } from '../../core/scene/labels/text-lines';

export type StrokeMark = { kind: 'stroke' } & Omit<Stroke, 'edge'>;

/** A filled circle or polygon. */
export interface SymbolMark {
  kind: 'symbol';
  x: number;
  y: number;
  radius: number;
  /** An index into `SHAPES`. */
  shape: number;
  colour: number;
  /** A band of another colour inside the outline. */
  rim?: { width: number; colour: number };
}

export type TextMark = { kind: 'text' } & Omit<TextLine, 'halo'>;

/** The outline of a text alone, to lie under it. */
export type HaloMark = { kind: 'halo' } & TextLine;

/** A bar that runs through evenly spaced CSS colours. `x` and `y` are its top left corner. */
export interface RampMark {
  kind: 'ramp';
  x: number;
  y: number;
  width: number;
  height: number;
  stops: readonly string[];
}

export type OutlineMark = { kind: 'outline' } & OutlineShape;

/** What a legend or a heading is made of, and so what can be moved. */
export type PlainMark = StrokeMark | SymbolMark | TextMark | RampMark;

/** In CSS pixels, with y pointing down. */
export type Mark = PlainMark | HaloMark | OutlineMark;

export const MUTED_OPACITY = 0.68;

/** Enlarged about the origin, and then moved. */
export function placed(marks: readonly PlainMark[], right: number, down: number, scale = 1): PlainMark[] {
  const points = (values: number[]): number[] => values.map((value, at) => scale * value + (at % 2 ? down : right));
  return marks.map((mark): PlainMark => {
    if (mark.kind === 'stroke')
      return { ...mark, width: scale * mark.width, path: points(mark.path), arrow: mark.arrow && points(mark.arrow) };
    const [x, y] = points([mark.x, mark.y]);
    if (mark.kind === 'symbol') return { ...mark, x, y, radius: scale * mark.radius };
    if (mark.kind === 'ramp') return { ...mark, x, y, width: scale * mark.width, height: scale * mark.height };
    return { ...mark, x, y, size: scale * mark.size };
  });
}
