import { originOf } from '../../core/analysis/column-origin';
import type { Filter } from '../../core/analysis/filter';
import { scopeOf } from '../../core/analysis/scope';
import { InputError } from '../../core/errors';
import { isNumeric, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import type { LabelRule } from '../../core/scene/model/appearance';
import { filtersFor } from '../../engine/analyses';
import { namedNode } from '../../engine/names';
import { shownPath, type ShownInput } from '../../engine/shown-analyses';
import { visibilityOf } from '../../engine/visible-graph';
import type { Input, Result } from '../protocol';

/** `columns` are those of analyses, each with the graph that it ran on if it does not hold its scope. */
export function outdated(
  input: ShownInput & { filters: readonly Filter[]; columns: { column: Column; ranOn?: Graph }[] },
  monitor: Monitor,
): string[] {
  const { graph, shown, filters } = input;
  const checksums = new Map<string, string>();
  const isOutdated = ({ column, ranOn = graph }: (typeof input.columns)[number]): boolean => {
    const { analysis, parameters, scope = scopeOf(ranOn, undefined, parameters) } = originOf(column)!;
    const heeded = filtersFor(analysis, { graph, filters });
    const heedsAll = heeded.length === filters.length;
    const key = JSON.stringify([heedsAll || analysis, parameters.weight]);
    if (!checksums.has(key)) {
      const visibility = heedsAll ? shown.visibility : visibilityOf(graph, heeded, monitor);
      checksums.set(key, scopeOf(graph, visibility, parameters).checksum);
    }
    return checksums.get(key) !== scope.checksum;
  };
  return input.columns.filter(isOutdated).map(({ column }) => column.name);
}

export function leaders({
  graph,
  shown: { visibility },
  label,
  column,
  limit,
}: ShownInput & { label: LabelRule; column: Column; limit: number }): Result<'leaders'> {
  if (!isNumeric(column)) throw new InputError(`"${column.name}" does not hold numbers.`);
  const { values } = column;
  let best: number[] = [];
  let cut = -Infinity;
  const prune = (): void => {
    best = best.sort((a, b) => values[b] - values[a] || a - b).slice(0, limit);
    if (best.length === limit) cut = values[best[limit - 1]];
  };
  for (let node = 0; node < values.length; node++) {
    if (values[node] > cut && visibility?.nodes[node] !== 0 && best.push(node) > 2 * limit) prune();
  }
  prune();
  return best.map((node) => ({ ...namedNode(graph, label, node), value: values[node] }));
}

export function pathBetween(
  input: ShownInput & Input<'shortestPath'> & { label: LabelRule },
  monitor: Monitor,
): Result<'shortestPath'> {
  const path = shownPath(input, monitor);
  return path ? { ...path, nodes: path.nodes.map((node) => namedNode(input.graph, input.label, node)) } : null;
}
