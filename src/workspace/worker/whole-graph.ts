import { categoriesOf, histogramOf } from '../../core/analysis/distribution';
import type { Filter } from '../../core/analysis/filter';
import { InputError } from '../../core/errors';
import { isNumeric, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import type { Appearance, Theme } from '../../core/scene/model/appearance';
import { buildScene } from '../../core/scene/build/build-scene';
import { MOST_SCREEN_EDGES, type Scene } from '../../core/scene/model/scene';
import { visibleGraphOf, type VisibleGraph } from '../../engine/visible-graph';
import { noteGarbage } from '../threads/garbage';
import type { Result } from '../protocol';
import type { FilteredGraph } from './node-queries';

export function visibleGraph(
  { graph, filters }: { graph: Graph; filters: readonly Filter[] },
  monitor: Monitor,
): VisibleGraph {
  noteGarbage(2 * graph.sources.byteLength);
  return visibleGraphOf(graph, filters, monitor);
}

export function scene({
  graph,
  shown,
  appearance,
  theme,
  mostEdges = Infinity,
}: FilteredGraph & { appearance: Appearance; theme: Theme; mostEdges?: number }): Scene {
  noteGarbage(2 * graph.sources.byteLength);
  return buildScene(graph, appearance, shown.visibility, theme, Math.min(MOST_SCREEN_EDGES, mostEdges));
}

export function histogram({ column, bins }: { column: Column; bins?: number }): Result<'histogram'> {
  if (!isNumeric(column)) throw new InputError(`"${column.name}" does not hold numbers.`);
  return histogramOf(column, bins);
}

export function categories({ column, limit }: { column: Column; limit?: number }): Result<'categories'> {
  return categoriesOf(column, limit);
}
