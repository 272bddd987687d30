import { isDirected, type Graph } from '../graph/graph';

/** Counts edges as the file gave them: repeats count, and a loop counts twice. */
export function degrees({ nodeCount, sources, targets }: Graph): Uint32Array {
  const counts = new Uint32Array(nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    counts[sources[edge]]++;
    counts[targets[edge]]++;
  }
  return counts;
}

/** Counts the directed edges that start at each node, or those that end there. */
export function directedDegrees(graph: Graph, end: 'sources' | 'targets'): Uint32Array {
  const counts = new Uint32Array(graph.nodeCount);
  const ends = graph[end];
  for (let edge = 0; edge < ends.length; edge++) if (isDirected(graph, edge)) counts[ends[edge]]++;
  return counts;
}
