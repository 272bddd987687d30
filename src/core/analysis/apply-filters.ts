import { adjacencyOf, type Adjacency } from '../graph/adjacency';
import { findColumn, isNumeric } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { unmonitored, type Monitor } from '../monitor';
import { sharedArray } from '../shared-array';
import { componentsOf } from './components';
import type { Filter, Subject, Visibility } from './filter';
import { rowsOf } from './pick';
import { inRange, isAmong, type RowTest } from './row-tests';

type Masks = Record<Subject, Uint8Array>;

/** A filter on a column that is not there, or a range of something other than numbers, hides nothing. */
export function applyFilters(graph: Graph, filters: readonly Filter[], monitor: Monitor = unmonitored): Visibility {
  const masks: Masks = {
    nodes: sharedArray(Uint8Array, graph.nodeCount).fill(1),
    edges: sharedArray(Uint8Array, graph.edgeCount).fill(1),
  };
  filters.forEach((filter, index) => {
    monitor.progress('Filtering', index / filters.length);
    const keeps = filter.enabled ? testOf(filter, graph, masks) : undefined;
    if (!keeps) return;
    const subject = 'subject' in filter ? filter.subject : 'nodes';
    const mask = masks[subject];
    for (let row = 0; row < mask.length; row++) if (mask[row] === 1 && !keeps(row)) mask[row] = 0;
    if (subject === 'nodes') hideLooseEdges(graph, masks);
  });
  return { ...masks, nodeCount: countShown(masks.nodes), edgeCount: countShown(masks.edges) };
}

function testOf(filter: Filter, graph: Graph, masks: Masks): RowTest | undefined {
  if (filter.kind === 'largest-component') return inLargestComponent(shownAdjacency(graph, masks), masks.nodes);
  if (filter.kind === 'neighbourhood') return withinHops(shownAdjacency(graph, masks), filter.nodes, filter.hops);
  const column = findColumn(filter.subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, filter.column);
  if (!column) return undefined;
  if (filter.kind === 'range') return isNumeric(column) ? inRange(column, filter.min, filter.max) : undefined;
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
