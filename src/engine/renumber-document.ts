import type { Filter } from '../core/analysis/filter';
import type { GraphDocument, Layer } from '../core/document/document';
import type { Graph, Positions } from '../core/graph/graph';
import { mapNodes, nodesNamedBy } from '../core/passes/pass-table';
import { carriedPositions } from '../core/graph/carry-positions';
import { sharedCopy } from '../core/shared-array';

/** For each node of a graph, its index in the one that follows from it, or -1 if it is gone. Several may become one. */
export type NodeMap = Int32Array;

/**
 * The document on a graph with other nodes, with its layers, pins and filters carried over. `place` gives a layer's
 * positions on the new graph. By default a node lies at the mean of those that became it, and a new one by its neighbours.
 */
export function withGraphChanged(
  document: GraphDocument,
  graph: Graph,
  newIndexOf: NodeMap,
  place = (before: Positions): Positions => carriedPositions(before, newIndexOf, graph),
): GraphDocument {
  const nodesOf = (nodes: ArrayLike<number>): number[] => renumbered(nodes, newIndexOf);
  // Layers share arrays, as one that waits does its parent's.
  const placed = new Map<Positions, Positions>();
  const positionsOf = (before: Positions): Positions => {
    if (!placed.has(before)) placed.set(before, place(before));
    return placed.get(before) as Positions;
  };
  const layers = document.layers.map((layer): Layer => {
    const { filters, pinned, start } = layer.inputs;
    const inputs = {
      ...layer.inputs,
      filters: renumberedFilters(filters, newIndexOf),
      pinned: pinned && sharedCopy(Uint32Array, nodesOf(pinned)),
      // A start may leave nodes unplaced, for the layout to place.
      start:
        start && (start.some(Number.isNaN) ? carriedPositions(start, newIndexOf, graph, false) : positionsOf(start)),
    };
    return {
      ...layer,
      ...recipeOf(layer, nodesOf),
      inputs,
      positions: positionsOf(layer.positions),
      scores: undefined,
    };
  });
  const filters = renumberedFilters(document.filters, newIndexOf);
  return { ...document, graph, layers, pinned: nodesOf(document.pinned), filters };
}

/** A pass that has lost all the nodes that it was about cannot run again, so its layer just keeps its positions. */
function recipeOf({ origin, status }: Layer, nodesOf: (nodes: number[]) => number[]): Pick<Layer, 'origin' | 'status'> {
  if (origin.kind === 'file') return { origin, status };
  const mapped = mapNodes(origin, nodesOf);
  const isOrphan = nodesNamedBy(origin).length > 0 && nodesNamedBy(mapped).length === 0;
  return isOrphan ? { origin: { kind: 'file' }, status: 'done' } : { origin: mapped, status };
}

function renumbered(nodes: ArrayLike<number>, newIndexOf: NodeMap): number[] {
  return [...new Set(Array.from(nodes, (node) => newIndexOf[node]))].filter((node) => node >= 0);
}

/** A filter goes with the last of the nodes that it was about. */
export function renumberedFilters(filters: readonly Filter[], newIndexOf: NodeMap): Filter[] {
  return filters.flatMap((filter): Filter[] => {
    if (filter.kind !== 'neighbourhood') return [filter];
    const nodes = renumbered(filter.nodes, newIndexOf);
    return nodes.length > 0 ? [{ ...filter, nodes }] : [];
  });
}
