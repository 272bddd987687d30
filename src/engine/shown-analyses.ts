// Analyses, paths and statistics of what the filters leave.
import { cpuAnalyses } from '../compute/cpu/cpu-analyses';
import type { AnalysisContext } from '../core/analysis/analysis-descriptor';
import { analyse, type AnalysisName } from '../core/analysis/analysis-table';
import type { ComputedColumn } from '../core/analysis/column-origin';
import { measuredEdges } from '../core/analysis/edge-values';
import { statisticsOf, type GraphStatistics } from '../core/analysis/graph-statistics';
import { arePlain, linksOf } from '../core/analysis/links';
import { scopeOf } from '../core/analysis/scope';
import { lengthOf, shortestPath } from '../core/analysis/shortest-path';
import { subgraphOf } from '../core/analysis/subgraph';
import type { Graph } from '../core/graph/graph';
import type { Monitor } from '../core/monitor';
import type { ParameterValues } from '../core/parameters';
import { sharedArray } from '../core/shared-array';
import { shownIndexOf, type VisibleGraph } from './visible-graph';

export interface ShownInput {
  graph: Graph;
  shown: VisibleGraph;
  /** By default, as many as the graph can keep busy. */
  threads?: number;
}

export interface PathRequest {
  from: number;
  to: number;
  /** The name of an edge column. Without it each edge has length 1. */
  length?: string;
  undirected?: boolean;
}

/** A column for the whole graph, in which hidden nodes have no value. */
export function analyseShown(
  input: ShownInput & { name: AnalysisName; parameters?: ParameterValues; hurried?: boolean },
  monitor: Monitor,
): ComputedColumn {
  const { graph, shown } = input;
  const column = analyse(input.name, { ...contextOf(input, monitor), hurried: input.hurried }, input.parameters);
  const origin = { ...column.origin, scope: scopeOf(graph, shown.visibility, column.origin.parameters) };
  if (!shown.nodes) return { ...column, origin };
  const values = sharedArray(Float64Array, graph.nodeCount).fill(NaN);
  shown.nodes.forEach((node, at) => (values[node] = column.values[at]));
  return { ...column, values, origin };
}

export function shownStatistics(input: ShownInput, monitor: Monitor): GraphStatistics {
  return statisticsOf(contextOf(input, monitor));
}

/** `undefined` where there is none, or an end is hidden. */
export function shownPath(
  input: ShownInput & PathRequest,
  monitor: Monitor,
): { nodes: number[]; length: number } | undefined {
  const { shown, length: weight, undirected } = input;
  const edges = measuredEdges(shownEdges(input), { weight, undirected }, 'notNegative', monitor);
  const [from, to] = [shownIndexOf(shown, input.from), shownIndexOf(shown, input.to)];
  if (from < 0 || to < 0) return undefined;
  const arriving = arePlain(edges) ? shown.adjacency : linksOf(edges, 'in');
  const path = shortestPath(arriving, from, to);
  return path && { nodes: path.map((at) => shown.nodes?.[at] ?? at), length: lengthOf(arriving, path) };
}

function contextOf(input: ShownInput, monitor: Monitor): AnalysisContext {
  return { graph: shownEdges(input), adjacency: input.shown.adjacency, monitor, kernels: cpuAnalyses(input.threads) };
}

/** The graph on show with nothing about its nodes, since copying ids and attributes would take longest. */
function shownEdges({ graph, shown: { visibility } }: ShownInput): Graph {
  if (!visibility) return graph;
  const { nodeCount, edgeCount, sources, targets, directed, edgeColumns } = graph;
  const ids = { kind: 'counted', first: 0 } as const;
  return subgraphOf({ nodeCount, edgeCount, sources, targets, directed, ids, nodeColumns: [], edgeColumns }, visibility)
    .graph;
}
