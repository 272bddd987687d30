import type { Adjacency } from '../graph/adjacency';
import type { Column } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { unmonitored, type Monitor } from '../monitor';
import { settle, type ParameterValues } from '../parameters';
import { sharedCopy } from '../shared-array';
import { defineAnalysis, type Analysis } from './analysis-descriptor';
import type { ComputedColumn } from './column-origin';
import { componentsOf } from './components';
import { degrees } from './degree';
import { coreNumbers } from './k-core';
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
    scale: 'quantity',
    compute: ({ graph }) => degrees(graph),
  }),
  inDegree: defineAnalysis({
    title: 'In-degree',
    meaning: 'How many edges point to each node.',
    column: 'in-degree',
    scale: 'quantity',
    needsDirection: true,
    compute: ({ graph }) => degrees(graph, 'inDegree'),
  }),
  outDegree: defineAnalysis({
    title: 'Out-degree',
    meaning: 'How many edges lead out of each node.',
    column: 'out-degree',
    scale: 'quantity',
    needsDirection: true,
    compute: ({ graph }) => degrees(graph, 'outDegree'),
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
      seed: {
        type: 'number',
        label: 'Seed',
        help: 'Another seed may find other groups.',
        whole: true,
        default: COMMUNITY_SEED,
      },
    },
    compute: ({ adjacency, monitor }, { seed }) => countedFromOne(communitiesOf(adjacency, seed, monitor)),
  }),
  pageRank: defineAnalysis({
    title: 'PageRank',
    meaning: 'How often a random walk along the edges visits each node. Higher is more central.',
    column: 'pagerank',
    scale: 'quantity',
    parameters: {
      damping: {
        type: 'number',
        label: 'Damping',
        help: 'How often the walk follows an edge rather than jumps.',
        min: 0,
        max: 0.99,
        default: 0.85,
      },
    },
    compute: ({ graph, monitor }, { damping }) => pageRank(graph, damping, monitor),
  }),
  core: defineAnalysis({
    title: 'k-core',
    meaning: 'How deep each node lies: the largest k for which it is in a group where all have k neighbours.',
    column: 'core',
    scale: 'quantity',
    compute: ({ adjacency, monitor }) => coreNumbers(adjacency, monitor),
  }),
};

export type AnalysisName = keyof typeof TABLE;

export const ANALYSES: Readonly<Record<AnalysisName, Analysis>> = TABLE;
export const ANALYSIS_NAMES = Object.keys(ANALYSES) as AnalysisName[];

export function analyse(
  name: AnalysisName,
  graph: Graph,
  adjacency: Adjacency,
  monitor: Monitor = unmonitored,
  given: ParameterValues = {},
): ComputedColumn {
  const { column, compute, parameters: table = {} } = ANALYSES[name];
  const parameters = settle(table, given);
  const values = compute({ graph, adjacency, monitor }, parameters);
  const type = values instanceof Uint32Array ? 'integer' : 'number';
  return { name: column, type, values: sharedCopy(Float64Array, values), origin: { analysis: name, parameters } };
}

/** Whether a column measures something, and so suits a ramp of colours or a range, rather than naming groups. */
export function isQuantity({ name, type, time }: Pick<Column, 'name' | 'type'> & { time?: unknown }): boolean {
  if (time && type !== 'json') return true;
  return type === 'number' || (type === 'integer' && !NAMES_GROUPS.test(name));
}

function countedFromOne({ labels }: Partition): Uint32Array {
  return labels.map((label) => label + 1);
}
