import type { Graph, Topology } from '../graph/graph';
import { collatzGraph } from './collatz';
import { hanoiGraph } from './hanoi';
import { kitchenGraph } from './kitchen';
import { roadTopology } from './road';
import { socialTopology } from './social';

export const SAMPLE_NAMES = [
  'kitchen',
  'hanoi',
  'collatz',
  'social-20k',
  'roads-100k',
  'roads-1m',
  'social-1m',
] as const;

export type SampleName = (typeof SAMPLE_NAMES)[number];

/** A graph that the project makes itself, the same each time. */
export interface Sample {
  readonly title: string;
  readonly description: string;
  readonly nodes: number;
  build(nodes: number): Graph;
}

export const DEFAULT_SAMPLE: SampleName = 'kitchen';

export const SAMPLES: Readonly<Record<SampleName, Sample>> = {
  kitchen: {
    title: 'World kitchen',
    description: 'Dishes of seven cuisines, and the ingredients that they share.',
    nodes: 133,
    build: kitchenGraph,
  },
  hanoi: {
    title: 'Tower of Hanoi',
    description: 'Every state of the puzzle with seven discs, joined by the legal moves.',
    nodes: 3 ** 7,
    build: (nodes) => hanoiGraph(Math.round(Math.log(nodes) / Math.log(3))),
  },
  collatz: {
    title: 'Collatz tree',
    description: 'Halve an even number, or triple an odd one and add 1: the paths that lead to 1.',
    nodes: 5000,
    build: collatzGraph,
  },
  'social-20k': {
    title: 'Social circles',
    description: 'A generated network of close circles and their hubs.',
    nodes: 20_000,
    build: (nodes) => numbered(socialTopology(nodes)),
  },
  'roads-100k': {
    title: 'Island roads',
    description: 'A generated road map, with towns and open country.',
    nodes: 100_000,
    build: (nodes) => numbered(roadTopology(nodes)),
  },
  'roads-1m': {
    title: 'A million junctions',
    description: 'A generated road map the size of a country.',
    nodes: 1_000_000,
    build: (nodes) => numbered(roadTopology(nodes)),
  },
  'social-1m': {
    title: 'A million members',
    description: 'A generated social network with thousands of circles.',
    nodes: 1_000_000,
    build: (nodes) => numbered(socialTopology(nodes)),
  },
};

export function buildSample(name: SampleName): Graph {
  return SAMPLES[name].build(SAMPLES[name].nodes);
}

/** An undirected graph with no attributes, whose ids count from 1. */
export function numbered(topology: Topology): Graph {
  const ids = { kind: 'counted', first: 1 } as const;
  return { ...topology, edgeCount: topology.sources.length, ids, directed: false, nodeColumns: [], edgeColumns: [] };
}
