/** A circle, or a regular polygon with about the area of the circle that it replaces. */
export interface Shape {
  readonly name: string;
  /** 0 for the circle. */
  readonly sides: number;
  /** The direction of one corner, in radians clockwise from straight up. */
  readonly turn: number;
  /** From the centre to a corner, in radii of the node. */
  readonly reach: number;
}

/** In the order in which categories take them. The last stands for all further categories, and for no value. */
export const SHAPES: readonly Shape[] = [
  { name: 'circle', sides: 0, turn: 0, reach: 1 },
  { name: 'square', sides: 4, turn: Math.PI / 4, reach: 1.25 },
  { name: 'triangle', sides: 3, turn: 0, reach: 1.45 },
  { name: 'diamond', sides: 4, turn: 0, reach: 1.25 },
  { name: 'triangle down', sides: 3, turn: Math.PI, reach: 1.45 },
  { name: 'pentagon', sides: 5, turn: 0, reach: 1.15 },
];

export const FURTHEST_REACH = Math.max(...SHAPES.map(({ reach }) => reach));

/** x and y of each corner, with y pointing down. A circle has none. */
export function cornersOf(shape: number, x: number, y: number, radius: number): number[] {
  const { sides, turn, reach } = SHAPES[shape];
  return Array.from({ length: sides }, (_, corner) => {
    const angle = turn + (2 * Math.PI * corner) / sides;
    return [x + reach * radius * Math.sin(angle), y - reach * radius * Math.cos(angle)];
  }).flat();
}

/** From the centre to the middle of a side, in radii of the node. */
export function apothemOf(shape: number): number {
  const { sides, reach } = SHAPES[shape];
  return sides === 0 ? 1 : reach * Math.cos(Math.PI / sides);
}

/** How far a point lies inside the outline, negative outside. `dx` and `dy` count from the centre, y pointing down. */
export function depthInside(shape: number, dx: number, dy: number, radius: number): number {
  const { sides, turn } = SHAPES[shape];
  const distance = Math.sqrt(dx * dx + dy * dy);
  if (sides === 0) return radius - distance;
  const sector = (2 * Math.PI) / sides;
  const angle = Math.atan2(dx, -dy) - turn;
  return apothemOf(shape) * radius - distance * Math.cos(angle - sector * (Math.floor(angle / sector) + 0.5));
}
