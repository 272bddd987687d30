import { adjacencyOf, type Adjacency } from '../graph/adjacency';
import { findColumn } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { unmonitored, type Monitor } from '../monitor';
import { sharedArray } from '../shared-array';
import { numbersOf } from '../time/time-column';
import { keepDuring, type TimeWindow } from '../time/time-window';
import { componentsOf } from './components';
import { countedAmong } from './degree';
import type { Filter, Subject, Visibility } from './filter';
import { rowsOf } from './pick';
import { inRange, isAmong, type RowTest } from './row-tests';

type Masks = Pick<Visibility, Subject | 'faded'>;

/** A filter on a column that is not there, or a range of something other than numbers or times, hides nothing. */
export function applyFilters(graph: Graph, filters: readonly Filter[], monitor: Monitor = unmonitored): Visibility {
  const masks: Masks = {
    nodes: sharedArray(Uint8Array, graph.nodeCount).fill(1),
    edges: sharedArray(Uint8Array, graph.edgeCount).fill(1),
  };
  filters.forEach((filter, index) => {
    monitor.progress('Filtering', index / filters.length);
    if (!filter.enabled) return;
    if (filter.kind === 'time') return applyWindow(filter, graph, masks);
    const keeps = testOf(filter, graph, masks);
    if (!keeps) return;
    const subject = 'subject' in filter ? filter.subject : 'nodes';
    keepOnly(masks[subject], keeps);
    if (subject === 'edges') return;
    if (masks.faded) keepOnly(masks.faded, keeps);
    hideLooseEdges(graph, masks);
  });
  return { ...masks, nodeCount: countShown(masks.nodes), edgeCount: countShown(masks.edges) };
}

function keepOnly(mask: Uint8Array, keeps: RowTest): void {
  for (let row = 0; row < mask.length; row++) if (mask[row] === 1 && !keeps(row)) mask[row] = 0;
}

function applyWindow(window: TimeWindow, graph: Graph, masks: Masks): void {
  const { nodes, edges } = masks;
  const timed = nodes.slice();
  const timesNodes = keepDuring(timed, graph.nodeColumns, window.nodes, window);
  const timesEdges = keepDuring(edges, graph.edgeColumns, window.edges, window);
  if (!timesNodes && !timesEdges) return;
  const existing = timesNodes ? timed : endsOf(graph, edges);
  const faded = (masks.faded ??= sharedArray(Uint8Array, graph.nodeCount));
  for (let node = 0; node < nodes.length; node++) {
    faded[node] |= nodes[node] & (1 - existing[node]);
    nodes[node] &= existing[node];
  }
  if (timesNodes) hideLooseEdges(graph, masks);
}

function endsOf({ nodeCount, sources, targets }: Graph, edges: Uint8Array): Uint8Array {
  const touched = new Uint8Array(nodeCount);
  for (let edge = 0; edge < edges.length; edge++) {
    touched[sources[edge]] |= edges[edge];
    touched[targets[edge]] |= edges[edge];
  }
  return touched;
}

function testOf(filter: Exclude<Filter, { kind: 'time' }>, graph: Graph, masks: Masks): RowTest | undefined {
  if (filter.kind === 'largest-component') return inLargestComponent(shownAdjacency(graph, masks), masks.nodes);
  if (filter.kind === 'neighbourhood') return withinHops(shownAdjacency(graph, masks), filter.nodes, filter.hops);
  const found = findColumn(filter.subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, filter.column);
  if (!found) return undefined;
  const column = countedAmong(graph, found, masks);
  if (filter.kind === 'range') {
    const numbers = numbersOf(column);
    return numbers && inRange(numbers, filter.min, filter.max);
  }
  const isListed = isAmong(column, filter.values);
  return filter.exclude ? (row) => !isListed(row) : isListed;
}

/** Hidden nodes are in it, with no neighbours. */
function shownAdjacency(graph: Graph, { edges }: Masks): Adjacency {
  if (!edges.includes(0)) return adjacencyOf(graph);
  const rows = rowsOf(edges);
  return adjacencyOf({
    nodeCount: graph.nodeCount,
    sources: rows.map((edge) => graph.sources[edge]),
    targets: rows.map((edge) => graph.targets[edge]),
  });
}

function inLargestComponent(adjacency: Adjacency, shown: Uint8Array): RowTest {
  const { labels } = componentsOf(adjacency);
  const largest = labels.reduce((least, label, node) => (shown[node] === 1 && label < least ? label : least), Infinity);
  return (node) => labels[node] === largest;
}

function withinHops({ nodeCount, offsets, neighbours }: Adjacency, centres: readonly number[], hops: number): RowTest {
  const reached = new Uint8Array(nodeCount);
  const queue = new Uint32Array(nodeCount);
  let tail = 0;
  const reach = (node: number): void => {
    if (reached[node] !== 0) return;
    reached[node] = 1;
    queue[tail++] = node;
  };
  centres.forEach(reach);
  for (let hop = 0, head = 0; hop < hops && head < tail; hop++) {
    for (const levelEnd = tail; head < levelEnd; head++) {
      for (let at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) reach(neighbours[at]);
    }
  }
  return (node) => reached[node] === 1;
}

function hideLooseEdges({ sources, targets }: Graph, { nodes, edges }: Masks): void {
  for (let edge = 0; edge < edges.length; edge++) edges[edge] &= nodes[sources[edge]] & nodes[targets[edge]];
}

function countShown(mask: Uint8Array): number {
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += mask[row];
  return count;
}
