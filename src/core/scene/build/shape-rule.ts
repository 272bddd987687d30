import { findColumn } from '../../graph/columns';
import type { Graph } from '../../graph/graph';
import { sharedArray } from '../../shared-array';
import type { NodeAppearance } from '../model/appearance';
import type { ShapeLegend } from '../model/scene';
import { SHAPES } from '../model/shapes';
import { labelOfCategory, rankCategories, withShownCounted } from './categories';

const LAST_SHAPE = SHAPES.length - 1;

/** The shape of the category with a rank by size; -1 is for no value. */
export function shapeOfRank(rank: number): number {
  return rank < 0 ? LAST_SHAPE : Math.min(rank, LAST_SHAPE);
}

/** Nothing without a rule, or for one that names a column which is not there. */
export function shapingOf(
  graph: Graph,
  rule: NodeAppearance['shape'],
  shown?: Uint8Array,
): { shapes: Uint8Array; legend: ShapeLegend } | undefined {
  const column = rule && findColumn(graph.nodeColumns, rule.column);
  if (!column) return undefined;
  const { ranked, missing, ranks } = withShownCounted(column, rankCategories(column), shown);
  const shapes = sharedArray(Uint8Array, ranks.length);
  for (let node = 0; node < ranks.length; node++) shapes[node] = shapeOfRank(ranks[node]);
  const own = ranked
    .slice(0, LAST_SHAPE)
    .map((category, shape) => ({ label: labelOfCategory(column, category), shape, shown: category.shown }))
    .sort((a, b) => b.shown - a.shown);
  const sharing = [...ranked.slice(LAST_SHAPE), missing].filter((category) => category.shown > 0);
  const rest = {
    label: sharing.length === 1 ? labelOfCategory(column, sharing[0]) : 'Others',
    shape: LAST_SHAPE,
    shown: sharing.reduce((sum, category) => sum + category.shown, 0),
  };
  return { shapes, legend: { title: column.name, entries: [...own, rest].filter((entry) => entry.shown > 0) } };
}
