import type { Subject } from '../../analysis/filter';
import { findColumn, isNumeric } from '../../graph/columns';
import type { Graph } from '../../graph/graph';
import type { SizeRule } from '../model/appearance';
import { labelOfValue } from '../model/label-text';
import type { SizeLegend } from '../model/scene';

/** Sizes that differ by less than this factor look alike, and need no explaining. */
const LEAST_SPREAD = 1.1;

export interface SizedItems {
  subject: Subject;
  rule: SizeRule;
  /** In the graph's order. */
  sizes: number | Float32Array;
  shown?: Uint8Array;
}

/** The smallest item on show, the largest, and the one that is nearest to half-way. Nothing where all are alike. */
export function sizeLegendOf(graph: Graph, items: SizedItems, degrees: Uint32Array): SizeLegend | undefined {
  const { subject, sizes, shown } = items;
  const meaning = meaningOf(graph, items, degrees);
  if (!meaning || typeof sizes === 'number') return undefined;
  const { title, values } = meaning;
  const counts = (item: number): boolean => shown?.[item] !== 0 && Number.isFinite(values[item]);
  let [least, most] = [-1, -1];
  for (let item = 0; item < sizes.length; item++) {
    if (!counts(item)) continue;
    if (least < 0 || values[item] < values[least]) least = item;
    if (most < 0 || values[item] > values[most]) most = item;
  }
  if (least < 0 || sizes[most] < LEAST_SPREAD * sizes[least]) return undefined;
  const halfWay = (sizes[least] + sizes[most]) / 2;
  let middle = least;
  for (let item = 0; item < sizes.length; item++) {
    if (Math.abs(sizes[item] - halfWay) < Math.abs(sizes[middle] - halfWay) && counts(item)) middle = item;
  }
  const between = sizes[middle] > sizes[least] && sizes[middle] < sizes[most];
  const examples = between ? [least, middle, most] : [least, most];
  return {
    subject,
    title,
    usual: items.rule.kind !== 'column',
    steps: examples.map((item) => ({ label: numberLabel(values[item]), size: sizes[item] })),
  };
}

function numberLabel(value: number): string {
  return Number.isInteger(value) ? value.toLocaleString('en') : labelOfValue(value);
}

/** A file's own sizes stand for nothing that we know of. */
function meaningOf(
  graph: Graph,
  { subject, rule }: SizedItems,
  degrees: Uint32Array,
): { title: string; values: ArrayLike<number> } | undefined {
  if (rule.kind === 'degree') return { title: 'Number of edges', values: degrees };
  if (rule.kind !== 'column') return undefined;
  const column = findColumn(subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, rule.column);
  return column && isNumeric(column) ? { title: column.name, values: column.values } : undefined;
}
