import { findColumn, isNumeric } from '../../graph/columns';
import type { Graph } from '../../graph/graph';
import { sharedArray } from '../../shared-array';
import type { SizeRule } from '../model/appearance';
import { valueScaleOf } from './value-scale';

interface Range {
  from: number;
  to: number;
}

type RangeFor = (min: number, max: number) => Range;

interface Sizing {
  rangeFor: RangeFor;
  ofCount(count: number): number;
  /** How many times a typical item's size a count may give, among so many items. */
  largestAmong(items: number): number;
}

/** No item is more than this many times the size of a typical one, or less by `SMALLEST`. */
const LARGEST = 4.5;
const SMALLEST = 0.3;
/** The sizes of a column's least and greatest values. */
const NODE_RANGE = { from: 0.6, to: 3 };
const EDGE_RANGE = { from: 0.8, to: 3 };
/** Typical nodes shrink as they grow in number, and one that stands for thousands should not. */
const NODE_SIZING: Sizing = {
  rangeFor: () => NODE_RANGE,
  ofCount: Math.sqrt,
  largestAmong: (nodes) => Math.min(16 * LARGEST, Math.max(LARGEST, Math.sqrt(nodes) / 2)),
};
const EDGE_SIZING: Sizing = { rangeFor: widthRange, ofCount: (count) => count, largestAmong: () => LARGEST };

/** Radii, where 1 is typical. By degree, it is a node's area that grows in step. */
export function nodeSizesOf(graph: Graph, rule: SizeRule, degrees: Uint32Array): Float32Array {
  const sizes =
    rule.kind === 'degree'
      ? inProportion(
          Float32Array.from(degrees).map((degree) => Math.sqrt(degree + 1)),
          rule.scale,
        )
      : sizesOf(rule, graph.nodeSizes, graph.nodeColumns, NODE_SIZING);
  return typeof sizes === 'number' ? sharedArray(Float32Array, graph.nodeCount).fill(sizes) : sizes;
}

/** One for all edges, or one each in the graph's order. */
export function edgeWidthsOf(graph: Graph, rule: SizeRule): number | Float32Array {
  return sizesOf(rule, graph.edgeSizes, graph.edgeColumns, EDGE_SIZING);
}

/** Widths differ no more than the values do, so that weights of 9 and 10 look alike. */
function widthRange(min: number, max: number): Range {
  const { from, to } = EDGE_RANGE;
  return { from, to: min > 0 ? Math.min(to, (from * max) / min) : to };
}

function sizesOf(
  rule: SizeRule,
  fromFile: Float32Array | undefined,
  columns: Graph['nodeColumns'],
  { rangeFor, ofCount, largestAmong }: Sizing,
): number | Float32Array {
  if (rule.kind === 'file' && fromFile) return inProportion(fromFile, rule.scale);
  const column = rule.kind === 'column' ? findColumn(columns, rule.column) : undefined;
  if (!column || !isNumeric(column)) return rule.scale;
  if (!('counts' in rule && rule.counts)) return byValue(column.values, rule.scale, rangeFor);
  const given = Float32Array.from(column.values).map((count) => ofCount(Number.isNaN(count) ? 1 : count));
  return inProportion(given, rule.scale, largestAmong(given.length));
}

/** Keeps the given proportions, and flattens them only as far as the largest needs. */
function inProportion(given: Float32Array, scale: number, largest = LARGEST): Float32Array {
  let [sum, count, max] = [0, 0, 0];
  for (let item = 0; item < given.length; item++) {
    if (!(given[item] > 0 && given[item] < Infinity)) continue;
    sum += given[item];
    count++;
    max = Math.max(max, given[item]);
  }
  const mean = sum / count;
  const power = max > largest * mean ? Math.log(largest) / Math.log(max / mean) : 1;
  const sizes = sharedArray(Float32Array, given.length);
  for (let item = 0; item < given.length; item++) {
    const ratio = Math.max(0, given[item]) / mean;
    const flattened = power === 1 || ratio < 1 ? ratio : ratio ** power;
    sizes[item] = scale * (Number.isFinite(flattened) ? Math.max(SMALLEST, flattened) : 1);
  }
  return sizes;
}

function byValue(values: Float64Array, scale: number, rangeFor: RangeFor): number | Float32Array {
  const { min, max, shareOf } = valueScaleOf(values);
  if (min === max) return scale;
  const { from, to } = rangeFor(min, max);
  const sizes = sharedArray(Float32Array, values.length);
  for (let item = 0; item < values.length; item++) {
    sizes[item] = scale * (Number.isNaN(values[item]) ? from : from + (to - from) * shareOf(values[item]));
  }
  return sizes;
}
