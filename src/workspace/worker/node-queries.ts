import { searchNodes } from '../../core/analysis/search';
import { degreeOf, neighboursOf } from '../../core/graph/adjacency';
import { valueAt } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import type { LabelRule } from '../../core/scene/model/appearance';
import { LONGEST_TEXT } from '../../core/scene/labels/wrap';
import { labelAt } from '../../core/scene/model/label-text';
import { nodeNamesOf } from '../../core/scene/model/node-labels';
import { namedNode } from '../../engine/names';
import { shownIndexOf, type VisibleGraph } from '../../engine/visible-graph';
import type { Input, NodeDetails, SearchHits } from '../protocol';

const NEIGHBOURS_LISTED = 200;

/** A graph, and what the filters leave of it. */
export interface FilteredGraph {
  graph: Graph;
  shown: VisibleGraph;
  /** What its nodes are called by. */
  label?: LabelRule;
}

export function search({
  graph,
  shown,
  label,
  whole,
  query,
  limit,
}: FilteredGraph & Input<'search'> & { whole: VisibleGraph }): SearchHits {
  const { hits, total } = searchNodes(graph, query, {
    limit,
    labels: nodeNamesOf(graph, label).column,
    adjacency: whole.adjacency,
    mask: shown.visibility?.nodes,
  });
  return { hits: hits.map((hit) => ({ ...hit, ...namedNode(graph, label, hit.node) })), total };
}

export function inspect({
  graph,
  shown,
  label,
  node,
  limit = NEIGHBOURS_LISTED,
}: FilteredGraph & Input<'inspect'>): NodeDetails {
  const attributes = graph.nodeColumns.flatMap((column) => {
    const value = valueAt(column, node);
    return value === undefined ? [] : [{ name: column.name, value }];
  });
  const around = shownNeighbours(shown, node);
  const neighbours = bestConnected(shown, around, limit).map((at) => namedNode(graph, label, wholeIndexOf(shown, at)));
  const name = labelAt(nodeNamesOf(graph, label), node, LONGEST_TEXT);
  return { ...namedNode(graph, label, node), label: name, attributes, degree: around.length, neighbours };
}

export function neighbourhood({
  shown,
  nodes,
  limit = Infinity,
}: { shown: VisibleGraph } & Input<'neighbourhood'>): Uint32Array {
  const taken = new Uint8Array(shown.adjacency.nodeCount);
  for (const node of nodes) taken[shownIndexOf(shown, node)] = 1;
  const found: number[] = [];
  for (const node of nodes) {
    for (const neighbour of shownNeighbours(shown, node)) {
      if (taken[neighbour] || found.length >= limit) continue;
      taken[neighbour] = 1;
      found.push(wholeIndexOf(shown, neighbour));
    }
  }
  return Uint32Array.from(found);
}

function wholeIndexOf({ nodes }: VisibleGraph, at: number): number {
  return nodes ? nodes[at] : at;
}

function shownNeighbours(shown: VisibleGraph, node: number): Uint32Array {
  const at = shownIndexOf(shown, node);
  return at < 0 ? new Uint32Array() : neighboursOf(shown.adjacency, at);
}

/** Sorts plain numbers to find the cut, since a hub can have a million neighbours. */
function bestConnected({ adjacency }: VisibleGraph, nodes: Uint32Array, limit: number): number[] {
  const degree = (node: number): number => degreeOf(adjacency, node);
  const cut = nodes.map(degree).sort().at(-limit) ?? 0;
  const above = nodes.filter((node) => degree(node) > cut);
  const level = nodes.filter((node) => degree(node) === cut).subarray(0, limit);
  return [...above, ...level].sort((a, b) => degree(b) - degree(a) || a - b).slice(0, limit);
}
