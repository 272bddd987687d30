import type { Visibility } from '../../analysis/filter';
import type { Graph } from '../../graph/graph';
import { sharedArray } from '../../shared-array';
import { shuffledItems } from './ordering';
import type { Remember } from './scene-memory';

export interface OrderedEdges {
  edges: Uint32Array;
  /** The source and target of each. */
  ends: Uint32Array;
}

function withEnds({ sources, targets }: Graph, edges: Uint32Array): OrderedEdges {
  const ends = sharedArray(Uint32Array, 2 * edges.length);
  for (let at = 0; at < edges.length; at++) {
    ends[2 * at] = sources[edges[at]];
    ends[2 * at + 1] = targets[edges[at]];
  }
  return { edges, ends };
}

/**
 * The edges on show in a seeded random order, cut off after `most`. A window of time takes its edges from one order of
 * all, which is quicker from move to move, and keeps an edge in a sample for as long as it is in the window.
 */
export function orderedEdges(
  graph: Graph,
  visibility: Visibility | undefined,
  most: number,
  remember: Remember,
): OrderedEdges {
  if (!visibility?.faded) return withEnds(graph, shuffledItems(graph.edgeCount, visibility?.edges, most));
  const all = remember('edges', () => withEnds(graph, shuffledItems(graph.edgeCount, undefined)));
  const shown = visibility.edges;
  const edges = new Uint32Array(Math.min(most, visibility.edgeCount));
  const ends = sharedArray(Uint32Array, 2 * edges.length);
  for (let from = 0, to = 0; to < edges.length; to += shown[all.edges[from++]]) {
    edges[to] = all.edges[from];
    ends[2 * to] = all.ends[2 * from];
    ends[2 * to + 1] = all.ends[2 * from + 1];
  }
  return { edges, ends };
}
