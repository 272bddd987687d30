import { InputError } from '../core/errors';
import { chooseForces } from '../core/layout/emphasis';
import { checkLayoutOptions, DEFAULT_LAYOUT, namedForces, type Forces } from '../core/layout/options';
import type { Pass } from '../core/layout/pass';
import { scoreLayout } from '../core/metrics/score-layout';
import { checkList, checkOptions } from './check-arguments';
import { IndexedGraph } from './indexed-graph';
import { runInTurn } from './run-in-turn';
import type {
  GraphInput,
  GraphologyGraph,
  Layout,
  LayoutOptions,
  MetricsOptions,
  Refinement,
  RefineOptions,
  Scores,
} from './types';

export type * from './types';

function passFor(how: Refinement, graph: IndexedGraph, { alpha, beta, gamma }: Forces): Pass {
  if (how === 'even' || how === 'clusters') return { kind: how };
  if (typeof how !== 'object' || how === null || Array.isArray(how)) {
    throw new InputError(`A refinement is 'even', 'clusters', { focus } or a model, not ${String(how)}.`);
  }
  if (!('focus' in how)) return { kind: 'custom', alpha, beta, gamma, iterations: how.iterations };
  checkList('focus', how.focus);
  return { kind: 'focus', nodes: Array.from(how.focus, (id) => graph.indexOf(id)) };
}

/** Lays out a graph with t-FDP. The same graph, options and seed give the same positions. */
export async function layout(graph: GraphInput, options: LayoutOptions = {}): Promise<Layout> {
  checkOptions(options);
  const { method = 'auto', start = 'auto', seed = DEFAULT_LAYOUT.seed, iterations, weighted = false } = options;
  const settings = { ...namedForces(options), emphasis: options.emphasis, method, seed, iterations, weighted };
  const pass: Pass = { kind: 'layout', ...settings, start: start === 'positions' ? 'file' : start };
  return runInTurn(new IndexedGraph(graph), pass, options);
}

/** Lays out a graphology graph, and sets each node's `x` and `y` attributes. */
export async function assign(graph: GraphologyGraph, options: LayoutOptions = {}): Promise<void> {
  if (typeof graph?.mergeNodeAttributes !== 'function') {
    throw new InputError('assign needs a graphology graph. For an edge list, use layout.');
  }
  const points = await layout(graph, options);
  graph.forEachNode((node) => node in points && graph.mergeNodeAttributes(node, points[node]));
}

/** Gives new positions from existing ones, in their unit. */
export async function refine(graph: GraphInput, how: Refinement, options: RefineOptions = {}): Promise<Layout> {
  checkOptions(options);
  const indexed = new IndexedGraph(graph);
  const named = typeof how === 'object' && how !== null && !('focus' in how) ? namedForces(how) : {};
  const chosen = { ...DEFAULT_LAYOUT, ...named, emphasis: options.emphasis };
  checkLayoutOptions(chosen);
  const forces = chooseForces(indexed.adjacency, chosen);
  return runInTurn(indexed, passFor(how, indexed, forces), options, forces);
}

/** The paper's five scores: exact on small graphs, and seeded estimates on large ones. */
export function metrics(graph: GraphInput, options: MetricsOptions = {}): Scores {
  checkOptions(options);
  const indexed = new IndexedGraph(graph);
  const positions = indexed.positionsIn(options.positions);
  if (!positions.every(Number.isFinite)) throw new InputError('Every node needs a finite x and y to be scored.');
  return scoreLayout(indexed.adjacency, positions, { exact: options.exact });
}
