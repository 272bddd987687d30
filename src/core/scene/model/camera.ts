/** What is looked at, in the unit of the positions: the centre, and the length that the view's shorter side spans. */
export interface Camera {
  x: number;
  y: number;
  span: number;
}

/** In CSS pixels. */
export interface Viewport {
  width: number;
  height: number;
}

/** Pixels per unit of the positions. */
export function scaleOf({ span }: Camera, { width, height }: Viewport): number {
  return Math.min(width, height) / span;
}
