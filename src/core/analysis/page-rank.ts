import { isDirected } from '../graph/graph';
import type { Monitor } from '../monitor';
import type { Edges } from './links';

/** On the total change of all ranks, which add up to 1. */
const TOLERANCE = 1e-6;
const EDGES_PER_REPORT = 1 << 21;

/**
 * PageRank by power iteration. An undirected edge leads both ways, each repeat of an edge counts, and a node with no way
 * out shares its rank among all nodes.
 */
export function pageRank(graph: Edges, damping: number, monitor: Monitor): Float64Array {
  const { nodeCount } = graph;
  const edgeCount = graph.sources.length;
  const exits = exitWeights(graph);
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

function exitWeights(graph: Edges): Float64Array {
  const { sources, targets, values } = graph;
  const exits = new Float64Array(graph.nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    const weight = values ? values[edge] : 1;
    exits[sources[edge]] += weight;
    if (!isDirected(graph, edge) && sources[edge] !== targets[edge]) exits[targets[edge]] += weight;
  }
  return exits;
}

/** Returns the rank of the nodes that have no exit. */
function share(ranks: Float64Array, exits: Float64Array, flow: Float64Array): number {
  let stranded = 0;
  for (let node = 0; node < ranks.length; node++) {
    if (exits[node] === 0) stranded += ranks[node];
    else flow[2 * node] = ranks[node] / exits[node];
    flow[2 * node + 1] = 0;
  }
  return stranded;
}

function send(graph: Edges, flow: Float64Array, first: number, end: number): void {
  const { sources, targets, values } = graph;
  for (let edge = first; edge < end; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    const weight = values ? values[edge] : 1;
    flow[2 * target + 1] += weight * flow[2 * source];
    if (!isDirected(graph, edge) && source !== target) flow[2 * source + 1] += weight * flow[2 * target];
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
