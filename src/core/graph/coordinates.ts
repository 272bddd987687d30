import { sharedCopy } from '../shared-array';
import type { Graph } from './graph';

type Placed = Pick<Graph, 'positions' | 'exactPositions'>;

/** A file's coordinates as a graph holds them: in 32 bits, and beside that whole, unless they are all small integers. */
export function positionsFrom(coordinates: Float64Array): Placed {
  const hasMoreDigits = coordinates.some((value) => value % 1 > 0 || value % 1 < 0 || Math.abs(value) > 2 ** 24);
  return { positions: sharedCopy(Float32Array, coordinates), ...(hasMoreDigits && { exactPositions: coordinates }) };
}

/** The coordinate at an index of `positions` as the file gave it, or undefined if it gave none or the node has moved. */
export function exactCoordinate({ positions, exactPositions }: Placed, at: number): number | undefined {
  const exact = exactPositions?.[at];
  return exact !== undefined && Math.fround(exact) === positions?.[at] ? exact : undefined;
}
