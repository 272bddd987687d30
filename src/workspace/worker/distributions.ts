import { applyFilters } from '../../core/analysis/apply-filters';
import { originOf } from '../../core/analysis/column-origin';
import { countedAmong, isDegreeKind } from '../../core/analysis/degree';
import { categoriesOf, histogramOf } from '../../core/analysis/distribution';
import type { Filter } from '../../core/analysis/filter';
import { InputError } from '../../core/errors';
import type { Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { namesByValue } from '../../core/groups/named-groups';
import { hasNames, namedGroupsOf } from '../../core/scene/build/group-names';
import type { LabelRule } from '../../core/scene/model/appearance';
import { numbersOf } from '../../core/time/time-column';
import { timelineOf } from '../../core/time/timeline';
import { formatOfTimeline, type TimedColumn } from '../../core/time/timings';
import type { Input, Result } from '../protocol';

interface HistogramRequest {
  graph: Graph;
  column: Column;
  bins?: number;
  /** The filters among whose edges degrees are counted. */
  above: readonly Filter[];
}

export function histogram({ graph, column, bins, above }: HistogramRequest): Result<'histogram'> {
  const isRecounted = above.length > 0 && isDegreeKind(originOf(column)?.analysis);
  const numbers = numbersOf(isRecounted ? countedAmong(graph, column, applyFilters(graph, above)) : column);
  if (!numbers) throw new InputError(`"${column.name}" does not hold numbers.`);
  return histogramOf(numbers, bins);
}

export function categories({
  column,
  limit,
  sought,
  nodesOf,
}: {
  column: Column;
  limit?: number;
  sought?: string;
  /** For a column of nodes, whose groups may have names. */
  nodesOf?: { graph: Graph; label: LabelRule };
}): Result<'categories'> {
  const named = nodesOf && hasNames(column) ? namedGroupsOf(nodesOf.graph, column, nodesOf.label) : undefined;
  return categoriesOf(column, limit, undefined, sought, named && namesByValue(named));
}

export function timeline({
  graph,
  filters,
  timing,
}: {
  graph: Graph;
  filters: readonly Filter[];
  timing: Input<'timeline'>;
}): Result<'timeline'> {
  const summaries = (columns: readonly Column[]): TimedColumn[] =>
    columns.map(({ name, type, time }) => ({ name, type, time: time?.format }));
  const format = formatOfTimeline({ nodes: summaries(graph.nodeColumns), edges: summaries(graph.edgeColumns) }, timing);
  const others = filters.filter((filter) => filter.enabled && filter.kind !== 'time');
  return (
    (format && timelineOf(graph, timing, format, others.length > 0 ? applyFilters(graph, others) : undefined)) ?? null
  );
}
