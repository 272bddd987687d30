import { findColumn, isNumeric, type Column } from '../graph/columns';
import { WEIGHT, type Graph } from '../graph/graph';
import { settle, type ParameterValues } from '../parameters';
import { sharedCopy } from '../shared-array';
import { defineAnalysis, type Analysis, type AnalysisContext, type NodeValues } from './analysis-descriptor';
import { exact, lengthParameters, undirected, weight } from './analysis-parameters';
import { betweenness } from './centrality/betweenness';
import { closeness } from './centrality/closeness';
import { clustering } from './centrality/clustering';
import { eigenvector } from './centrality/eigenvector';
import { NO_LIMITS } from './centrality/search-plan';
import { strengths } from './centrality/strength';
import type { ComputedColumn } from './column-origin';
import { componentsOf } from './components';
import { degrees } from './degree';
import { measuredEdges, weightedEdges } from './edge-values';
import { coreNumbers } from './k-core';
import { linksOf } from './links';
import { communitiesOf, COMMUNITY_SEED } from './louvain/louvain';
import { pageRank } from './page-rank';
import type { Partition } from './partition';

/** The last word of the names that we and other tools give to numbered groups. */
const NAMES_GROUPS = /(^|[\W_])(community|component|cluster|class|group|partition|category|type|kind)[\W_]?(id)?$/i;

const TABLE = {
  degree: defineAnalysis({
    title: 'Degree',
    meaning: 'How many edges meet at each node.',
    column: 'degree',
    scale: 'importance',
    compute: ({ graph }) => ({ values: degrees(graph) }),
  }),
  inDegree: defineAnalysis({
    title: 'In-degree',
    meaning: 'How many edges point to each node.',
    column: 'in-degree',
    scale: 'importance',
    needsDirection: true,
    compute: ({ graph }) => ({ values: degrees(graph, 'inDegree') }),
  }),
  outDegree: defineAnalysis({
    title: 'Out-degree',
    meaning: 'How many edges lead out of each node.',
    column: 'out-degree',
    scale: 'importance',
    needsDirection: true,
    compute: ({ graph }) => ({ values: degrees(graph, 'outDegree') }),
  }),
  strength: defineAnalysis({
    title: 'Strength',
    meaning: "The sum of the weights of each node's edges.",
    column: 'strength',
    scale: 'importance',
    needsWeights: true,
    parameters: {
      weight,
      direction: {
        type: 'choice',
        label: 'Edges',
        help: 'Which of the directed edges count.',
        default: 'both',
        choices: { both: { label: 'In and out' }, in: { label: 'Only in' }, out: { label: 'Only out' } },
      },
    },
    compute: ({ graph, monitor }, options) => ({
      values: strengths(weightedEdges(graph, options, 'any', monitor), options.direction),
    }),
  }),
  betweenness: defineAnalysis({
    title: 'Betweenness',
    meaning: 'The share of shortest paths that pass through each node. The highest are the bridges between groups.',
    column: 'betweenness',
    scale: 'importance',
    parameters: { ...lengthParameters, undirected, exact },
    compute: (context, options) =>
      betweenness(
        context,
        measuredEdges(context.graph, options, 'positive', context.monitor),
        options.exact ? NO_LIMITS : undefined,
      ),
  }),
  closeness: defineAnalysis({
    title: 'Closeness',
    meaning: 'How short the paths to each node are from all others. The highest are the quickest to reach.',
    column: 'closeness',
    scale: 'quantity',
    parameters: { ...lengthParameters, undirected, exact },
    compute: (context, options) =>
      closeness(
        context,
        measuredEdges(context.graph, options, 'notNegative', context.monitor),
        options.exact ? NO_LIMITS : undefined,
      ),
  }),
  eigenvector: defineAnalysis({
    title: 'Eigenvector',
    meaning: 'How well connected each node is to others that are well connected. Higher is more central.',
    column: 'eigenvector',
    scale: 'importance',
    parameters: { weight, undirected, exact },
    compute: (context, options) =>
      eigenvector(
        context,
        weightedEdges(context.graph, options, 'notNegative', context.monitor),
        options.exact ? Infinity : undefined,
      ),
  }),
  pageRank: defineAnalysis({
    title: 'PageRank',
    meaning: 'How often a random walk along the edges visits each node. Higher is more central.',
    column: 'pagerank',
    scale: 'importance',
    parameters: {
      damping: {
        type: 'number',
        label: 'Damping',
        help: 'How often the walk follows an edge rather than jumps.',
        min: 0,
        max: 0.99,
        default: 0.85,
      },
      weight,
      undirected,
    },
    compute: ({ graph, monitor }, options) => ({
      values: pageRank(weightedEdges(graph, options, 'notNegative', monitor), options.damping, monitor),
    }),
  }),
  clustering: defineAnalysis({
    title: 'Clustering',
    meaning: "How many of each node's neighbours are joined to each other, from 0 for none to 1 for all.",
    column: 'clustering',
    scale: 'quantity',
    parameters: { weight, undirected, exact },
    compute: (context, options) =>
      clustering(
        context,
        weightedEdges(context.graph, options, 'notNegative', context.monitor),
        options.exact ? Infinity : undefined,
      ),
  }),
  core: defineAnalysis({
    title: 'k-core',
    meaning: 'How deep each node lies: the largest k for which it is in a group where all have k neighbours.',
    column: 'core',
    scale: 'quantity',
    compute: ({ adjacency, monitor }) => ({ values: coreNumbers(adjacency, monitor) }),
  }),
  component: defineAnalysis({
    title: 'Components',
    meaning: 'The separate pieces of the graph. Number 1 is the largest.',
    column: 'component',
    scale: 'category',
    compute: ({ adjacency }) => countedFromOne(componentsOf(adjacency)),
  }),
  community: defineAnalysis({
    title: 'Communities',
    meaning: 'Groups with many edges inside and few between, found by the Louvain method. Number 1 is the largest.',
    column: 'community',
    scale: 'category',
    parameters: {
      resolution: {
        type: 'number',
        label: 'Resolution',
        help: 'Above 1 finds smaller groups, and below 1 larger ones.',
        min: 0.001,
        max: 1000,
        default: 1,
      },
      weight,
      seed: {
        type: 'number',
        label: 'Seed',
        help: 'Another seed may find other groups.',
        whole: true,
        default: COMMUNITY_SEED,
      },
    },
    compute: ({ graph, adjacency, monitor }, options) => {
      const links = options.weight ? linksOf(weightedEdges(graph, options, 'notNegative', monitor), 'both') : adjacency;
      return countedFromOne(communitiesOf(links, options.seed, monitor, options.resolution));
    },
  }),
};

export type AnalysisName = keyof typeof TABLE;

export const ANALYSES: Readonly<Record<AnalysisName, Analysis>> = TABLE;
export const ANALYSIS_NAMES = Object.keys(ANALYSES) as AnalysisName[];

export function analyse(name: AnalysisName, context: AnalysisContext, given: ParameterValues = {}): ComputedColumn {
  const { column, compute, needsWeights, parameters: table = {} } = ANALYSES[name];
  const parameters = settle(table, needsWeights ? { weight: ownWeightOf(context.graph), ...given } : given);
  const { values, estimate, provisional } = compute(context, parameters);
  const type = values instanceof Uint32Array ? 'integer' : 'number';
  const origin = { analysis: name, parameters, ...(estimate && { estimate }), ...(provisional && { provisional }) };
  return { name: column, type, values: sharedCopy(Float64Array, values), origin };
}

function ownWeightOf({ edgeColumns }: Graph): string | undefined {
  const column = findColumn(edgeColumns, WEIGHT);
  return column && isNumeric(column) ? WEIGHT : undefined;
}

/** Whether a column measures something, and so suits a ramp of colours or a range, rather than naming groups. */
export function isQuantity({ name, type, time }: Pick<Column, 'name' | 'type'> & { time?: unknown }): boolean {
  if (time && type !== 'json') return true;
  return type === 'number' || (type === 'integer' && !NAMES_GROUPS.test(name));
}

function countedFromOne({ labels }: Partition): NodeValues {
  return { values: labels.map((label) => label + 1) };
}
