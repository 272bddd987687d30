import { applyFilters } from '../core/analysis/apply-filters';
import { attributesOf, type Filter, type Visibility } from '../core/analysis/filter';
import { shownTopology } from '../core/analysis/shown-topology';
import { pickPositions, subgraphOf } from '../core/analysis/subgraph';
import { adjacencyOf, type Adjacency } from '../core/graph/adjacency';
import { findColumn } from '../core/graph/columns';
import type { Graph, Positions } from '../core/graph/graph';
import { unmonitored, type Monitor } from '../core/monitor';
import { sharedCopy } from '../core/shared-array';

/**
 * The graph that layouts, scores and paths see. It is derived from the document whenever that changes, and the functions
 * here are the way between its nodes and the document's.
 */
export interface VisibleGraph {
  /** Of the nodes on show, numbered anew. */
  readonly adjacency: Adjacency;
  /** Absent, like `nodes`, when everything is on show. */
  readonly visibility?: Visibility;
  /** For each node on show, its index in the whole graph. They ascend. */
  readonly nodes?: Uint32Array;
}

export function visibleGraphOf(graph: Graph, filters: readonly Filter[], monitor: Monitor = unmonitored): VisibleGraph {
  const visibility = visibilityOf(graph, filters, monitor);
  if (!visibility) return { adjacency: adjacencyOf(graph) };
  monitor.progress('Filtering', 1);
  const part = shownTopology(graph, visibility);
  monitor.progress('Filtering', 1);
  return { visibility, nodes: part.nodes, adjacency: adjacencyOf(part) };
}

/** `undefined` when no filter is on. */
export function visibilityOf(graph: Graph, filters: readonly Filter[], monitor: Monitor): Visibility | undefined {
  return filters.some(({ enabled }) => enabled) ? applyFilters(graph, filters, monitor) : undefined;
}

/** All that a visible graph is derived from. While `sameItems` holds for two of these, one visible graph serves both. */
export function sourcesOfVisibleGraph(graph: Graph, filters: readonly Filter[]): unknown[] {
  const enabled = filters.filter((filter) => filter.enabled);
  const columns = enabled
    .flatMap(attributesOf)
    .map(({ subject, column }) => findColumn(subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, column));
  return [graph.nodeCount, graph.sources, graph.targets, JSON.stringify(enabled), ...columns];
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** With its ids, attributes, colours and sizes. */
export function shownGraph({ visibility }: Pick<VisibleGraph, 'visibility'>, graph: Graph): Graph {
  return visibility ? subgraphOf(graph, visibility).graph : graph;
}

/** A node's index among those on show, or -1 for one that is hidden. */
export function shownIndexOf({ nodes }: VisibleGraph, node: number): number {
  if (!nodes) return node;
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (nodes[middle] < node) low = middle + 1;
    else high = middle;
  }
  return nodes[low] === node ? low : -1;
}

export function shownPositions({ nodes }: VisibleGraph, positions: Positions): Positions {
  return nodes ? pickPositions(positions, nodes) : positions;
}

/** Positions for the whole graph: `moved` for the nodes on show, and `before` for the rest. */
export function withShownMoved({ nodes }: VisibleGraph, before: Positions, moved: Positions): Positions {
  if (!nodes) return moved;
  const all = sharedCopy(Float32Array, before);
  for (let at = 0; at < nodes.length; at++) {
    all[2 * nodes[at]] = moved[2 * at];
    all[2 * nodes[at] + 1] = moved[2 * at + 1];
  }
  return all;
}
