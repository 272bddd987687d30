/** The width of a text at a font size. */
export type MeasureText = (text: string, size: number) => number;

/** In CSS pixels, with y pointing down. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A place for a label. */
export interface Slot extends Rect {
  /** The side of the box that its lines keep to, and that stays put if the text comes out in another font. */
  anchor: 'start' | 'middle' | 'end';
}

/** The name of a node, of a group or, with neither, of an edge. */
export interface Label extends Slot {
  text: string;
  /** The text as it is wrapped. */
  lines: string[];
  size: number;
  node?: number;
  group?: number;
  /** A group's own colour. */
  colour?: number;
}

export const LINE_HEIGHT = 1.2;

export function overlap(a: Rect, b: Rect, across: number, down = across): boolean {
  return a.left < b.right + across && b.left < a.right + across && a.top < b.bottom + down && b.top < a.bottom + down;
}
