import { InputError } from '../errors';
import { findColumn, isNumeric } from '../graph/columns';
import type { Graph } from '../graph/graph';
import type { Monitor } from '../monitor';
import type { Edges } from './links';

/** The values that an analysis can work with. */
const RULES = {
  any: { allows: Number.isFinite, text: 'finite' },
  notNegative: { allows: (value: number) => value >= 0 && value < Infinity, text: '0 or more' },
  positive: { allows: (value: number) => value > 0 && value < Infinity, text: 'above 0' },
};

export type ValueRule = keyof typeof RULES;

export interface EdgeOptions {
  /** The name of an edge column. */
  weight?: string;
  undirected?: boolean;
}

/** The graph's edges with the values of a column. As in NetworkX, a missing value counts as 1. */
export function weightedEdges(
  graph: Graph,
  { weight, undirected }: EdgeOptions,
  rule: ValueRule,
  monitor: Monitor,
): Edges {
  const { nodeCount, sources, targets } = graph;
  const edges = { nodeCount, sources, targets, directed: !undirected && graph.directed };
  if (!weight) return edges;
  const values = numbersIn(graph, weight).slice();
  const { allows, text } = RULES[rule];
  let missing = 0;
  for (let edge = 0; edge < values.length; edge++) {
    if (sources[edge] === targets[edge] && !allows(values[edge])) values[edge] = 1;
    else if (Number.isNaN(values[edge])) [values[edge], missing] = [1, missing + 1];
    else if (!allows(values[edge])) {
      throw new InputError(
        `Each edge's "${weight}" must be ${text} here, and one is ${values[edge]}. Filter such edges out, or choose another attribute.`,
      );
    }
  }
  if (missing > 0) {
    const count = missing === 1 ? 'One edge has' : `${missing.toLocaleString('en')} edges have`;
    monitor.notice(`${count} no "${weight}", which counts as 1.`);
  }
  return { ...edges, values };
}

/** The edges with lengths: the column's values or, with `inverse`, 1 ÷ each pair's total, so that a strong tie is short. */
export function measuredEdges(
  graph: Graph,
  options: EdgeOptions & { inverse?: boolean },
  rule: ValueRule,
  monitor: Monitor,
): Edges {
  const edges = weightedEdges(graph, options, options.inverse ? 'positive' : rule, monitor);
  if (!options.inverse) return { ...edges, merge: Math.min };
  return { ...edges, values: edges.values?.map((value) => 1 / value), merge: (a, b) => 1 / (1 / a + 1 / b) };
}

function numbersIn({ edgeColumns }: Graph, name: string): Float64Array {
  const column = findColumn(edgeColumns, name);
  if (column && isNumeric(column)) return column.values;
  const others = edgeColumns.filter(isNumeric).map((other) => other.name);
  const fault = column ? `The edges' "${name}" does not hold numbers.` : `The edges have no attribute "${name}".`;
  throw new InputError(others.length > 0 ? `${fault} Choose from ${others.join(', ')}.` : fault);
}
