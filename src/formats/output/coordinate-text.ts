import { exactCoordinate } from '../../core/graph/coordinates';
import type { Graph } from '../../core/graph/graph';
import { float32Text } from './float32-text';

/** The coordinate at an index of `positions`, with the file's own digits if the node is where the file put it. */
export function coordinateText(graph: Graph, at: number): string | undefined {
  const exact = exactCoordinate(graph, at);
  if (exact !== undefined) return Math.abs(exact) > Number.MAX_SAFE_INTEGER ? exact.toExponential() : String(exact);
  const rounded = graph.positions?.[at] ?? NaN;
  return Number.isFinite(rounded) ? float32Text(rounded) : undefined;
}
