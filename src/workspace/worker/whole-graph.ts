import { analyse as analyseGraph, type AnalysisName } from '../../core/analysis/analysis-table';
import { applyFilters } from '../../core/analysis/apply-filters';
import { categoriesOf, histogramOf } from '../../core/analysis/distribution';
import type { Filter } from '../../core/analysis/filter';
import { subgraphOf } from '../../core/analysis/subgraph';
import { InputError } from '../../core/errors';
import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import { isNumeric, type Column, type NumberColumn } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import type { Appearance, Theme } from '../../core/scene/model/appearance';
import { buildScene } from '../../core/scene/build/build-scene';
import { MOST_SCREEN_EDGES, type Scene } from '../../core/scene/model/scene';
import type { VisibleGraph } from '../../engine/visible-graph';
import { noteGarbage } from '../threads/garbage';
import type { Result } from '../protocol';
import type { FilteredGraph } from './node-queries';

export function filter({ graph, filters }: { graph: Graph; filters: Filter[] }, monitor: Monitor): VisibleGraph {
  noteGarbage(2 * graph.sources.byteLength);
  const visibility = applyFilters(graph, filters, monitor);
  const { nodeCount, edgeCount, sources, targets } = graph;
  const ids = { kind: 'counted', first: 0 } as const;
  const bare = { nodeCount, edgeCount, sources, targets, ids, directed: false, nodeColumns: [], edgeColumns: [] };
  const part = subgraphOf(bare, visibility);
  return { visibility, nodes: part.nodes, adjacency: adjacencyOf(part.graph) };
}

export function scene({
  graph,
  shown,
  appearance,
  theme,
}: FilteredGraph & { appearance: Appearance; theme: Theme }): Scene {
  noteGarbage(2 * graph.sources.byteLength);
  return buildScene(graph, appearance, shown.visibility, theme, MOST_SCREEN_EDGES);
}

export function analyse(
  input: { name: AnalysisName; graph: Graph; adjacency: Adjacency },
  monitor: Monitor,
): NumberColumn {
  return analyseGraph(input.name, input.graph, input.adjacency, monitor);
}

export function histogram({ column, bins }: { column: Column; bins?: number }): Result<'histogram'> {
  if (!isNumeric(column)) throw new InputError(`"${column.name}" does not hold numbers.`);
  return histogramOf(column, bins);
}

export function categories({ column, limit }: { column: Column; limit?: number }): Result<'categories'> {
  return categoriesOf(column, limit);
}
