import { isDirected, type Graph } from '../graph/graph';
import type { Monitor } from '../monitor';

/** On the total change of all ranks, which add up to 1. */
const TOLERANCE = 1e-6;
const EDGES_PER_REPORT = 1 << 21;

/**
 * PageRank by power iteration. An undirected edge leads both ways, each repeat of an edge counts, and a node with no way
 * out shares its rank among all nodes.
 */
export function pageRank(graph: Graph, damping: number, monitor: Monitor): Float64Array {
  const { nodeCount, edgeCount } = graph;
  const exits = exitCounts(graph);
  const ranks = new Float64Array(nodeCount).fill(1 / nodeCount);
  // For each node side by side, to share a cache line: what it sends along each exit, and what it has received.
  const flow = new Float64Array(2 * nodeCount);
  for (let change = 1; change > TOLERANCE;) {
    const stranded = share(ranks, exits, flow);
    for (let first = 0; first < edgeCount; first += EDGES_PER_REPORT) {
      monitor.progress('PageRank', Math.max(0, Math.log(change) / Math.log(TOLERANCE)));
      send(graph, flow, first, Math.min(edgeCount, first + EDGES_PER_REPORT));
    }
    change = collect(ranks, flow, damping, (1 - damping + damping * stranded) / nodeCount);
  }
  return ranks;
}

function exitCounts(graph: Graph): Uint32Array {
  const { sources, targets } = graph;
  const exits = new Uint32Array(graph.nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    exits[sources[edge]]++;
    if (!isDirected(graph, edge) && sources[edge] !== targets[edge]) exits[targets[edge]]++;
  }
  return exits;
}

/** Returns the rank of the nodes that have no exit. */
function share(ranks: Float64Array, exits: Uint32Array, flow: Float64Array): number {
  let stranded = 0;
  for (let node = 0; node < ranks.length; node++) {
    if (exits[node] === 0) stranded += ranks[node];
    else flow[2 * node] = ranks[node] / exits[node];
    flow[2 * node + 1] = 0;
  }
  return stranded;
}

function send(graph: Graph, flow: Float64Array, first: number, end: number): void {
  const { sources, targets } = graph;
  for (let edge = first; edge < end; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    flow[2 * target + 1] += flow[2 * source];
    if (!isDirected(graph, edge) && source !== target) flow[2 * source + 1] += flow[2 * target];
  }
}

/** Returns the total change. */
function collect(ranks: Float64Array, flow: Float64Array, damping: number, base: number): number {
  let change = 0;
  for (let node = 0; node < ranks.length; node++) {
    const rank = base + damping * flow[2 * node + 1];
    change += Math.abs(rank - ranks[node]);
    ranks[node] = rank;
  }
  return change;
}
