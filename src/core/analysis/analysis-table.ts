import type { Adjacency } from '../graph/adjacency';
import type { Column, NumberColumn } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { unmonitored, type Monitor } from '../monitor';
import { sharedCopy } from '../shared-array';
import { componentsOf } from './components';
import { degrees, directedDegrees } from './degree';
import { coreNumbers } from './k-core';
import { communitiesOf } from './louvain/louvain';
import { pageRank } from './page-rank';
import type { Partition } from './partition';

export const ANALYSIS_NAMES = [
  'degree',
  'inDegree',
  'outDegree',
  'component',
  'community',
  'pageRank',
  'core',
] as const;

export type AnalysisName = (typeof ANALYSIS_NAMES)[number];

/** A way to work out one attribute of every node. */
export interface Analysis {
  readonly title: string;
  readonly meaning: string;
  /** The name of the column that it makes. */
  readonly column: string;
  /** Whether its numbers name groups or measure something. */
  readonly scale: 'category' | 'quantity';
  /** Whether it says nothing about a graph without directed edges. */
  readonly needsDirection: boolean;
  compute(graph: Graph, adjacency: Adjacency, monitor: Monitor): Uint32Array | Float64Array;
}

const COMMUNITY_SEED = 1;
/** The last word of the names that we and other tools give to numbered groups. */
const NAMES_GROUPS = /(^|[\W_])(community|component|cluster|class|group|partition|category|type|kind)[\W_]?(id)?$/i;

export const ANALYSES: Readonly<Record<AnalysisName, Analysis>> = {
  degree: {
    title: 'Degree',
    meaning: 'How many edges meet at each node.',
    column: 'degree',
    scale: 'quantity',
    needsDirection: false,
    compute: degrees,
  },
  inDegree: {
    title: 'In-degree',
    meaning: 'How many edges point to each node.',
    column: 'in-degree',
    scale: 'quantity',
    needsDirection: true,
    compute: (graph) => directedDegrees(graph, 'targets'),
  },
  outDegree: {
    title: 'Out-degree',
    meaning: 'How many edges lead out of each node.',
    column: 'out-degree',
    scale: 'quantity',
    needsDirection: true,
    compute: (graph) => directedDegrees(graph, 'sources'),
  },
  component: {
    title: 'Components',
    meaning: 'The separate pieces of the graph. Number 1 is the largest.',
    column: 'component',
    scale: 'category',
    needsDirection: false,
    compute: (_graph, adjacency) => countedFromOne(componentsOf(adjacency)),
  },
  community: {
    title: 'Communities',
    meaning: 'Groups with many edges inside and few between, found by the Louvain method. Number 1 is the largest.',
    column: 'community',
    scale: 'category',
    needsDirection: false,
    compute: (_graph, adjacency, monitor) => countedFromOne(communitiesOf(adjacency, COMMUNITY_SEED, monitor)),
  },
  pageRank: {
    title: 'PageRank',
    meaning: 'How often a random walk along the edges visits each node. Higher is more central.',
    column: 'pagerank',
    scale: 'quantity',
    needsDirection: false,
    compute: (graph, _adjacency, monitor) => pageRank(graph, monitor),
  },
  core: {
    title: 'k-core',
    meaning: 'How deep each node lies: the largest k for which it is in a group where all have k neighbours.',
    column: 'core',
    scale: 'quantity',
    needsDirection: false,
    compute: (_graph, adjacency, monitor) => coreNumbers(adjacency, monitor),
  },
};

export function analyse(
  name: AnalysisName,
  graph: Graph,
  adjacency: Adjacency,
  monitor: Monitor = unmonitored,
): NumberColumn {
  const values = ANALYSES[name].compute(graph, adjacency, monitor);
  const type = values instanceof Uint32Array ? 'integer' : 'number';
  return { name: ANALYSES[name].column, type, values: sharedCopy(Float64Array, values) };
}

/** Whether a column measures something, and so suits a ramp of colours or a range, rather than naming groups. */
export function isQuantity({ name, type }: Pick<Column, 'name' | 'type'>): boolean {
  return type === 'number' || (type === 'integer' && !NAMES_GROUPS.test(name));
}

function countedFromOne({ labels }: Partition): Uint32Array {
  return labels.map((label) => label + 1);
}
