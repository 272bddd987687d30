import { InputError } from '../core/errors';
import { DEFAULT_LAYOUT } from '../core/layout/options';
import type { Pass } from '../core/layout/pass';
import { scoreLayout } from '../core/metrics/score-layout';
import { IndexedGraph } from './indexed-graph';
import { runInTurn } from './run-in-turn';
import type {
  GraphInput,
  GraphologyGraph,
  Layout,
  LayoutOptions,
  MetricsOptions,
  Model,
  Refinement,
  RunOptions,
  Scores,
} from './types';

export type * from './types';

function modelOf({
  alpha = DEFAULT_LAYOUT.alpha,
  beta = DEFAULT_LAYOUT.beta,
  gamma = DEFAULT_LAYOUT.gamma,
}: Model): Required<Model> {
  return { alpha, beta, gamma };
}

function passFor(how: Refinement, graph: IndexedGraph): Pass {
  if (how === 'even' || how === 'clusters') return { kind: how };
  if (typeof how !== 'object' || how === null) {
    throw new InputError(`A refinement is 'even', 'clusters', { focus } or a model, not ${String(how)}.`);
  }
  if (!('focus' in how)) return { kind: 'custom', ...modelOf(how), iterations: how.iterations };
  return { kind: 'focus', nodes: Array.from(how.focus, (id) => graph.indexOf(id)) };
}

/** Lays out a graph with t-FDP. The same graph, options and seed give the same positions. */
export async function layout(graph: GraphInput, options: LayoutOptions = {}): Promise<Layout> {
  const { method = 'auto', start = 'auto', seed = DEFAULT_LAYOUT.seed, iterations, weighted = false } = options;
  const settings = { ...modelOf(options), method, seed, iterations, weighted };
  const pass: Pass = { kind: 'layout', ...settings, start: start === 'positions' ? 'file' : start };
  return runInTurn(new IndexedGraph(graph), pass, options);
}

/** Lays out a graphology graph, and sets each node's `x` and `y` attributes. */
export async function assign(graph: GraphologyGraph, options: LayoutOptions = {}): Promise<void> {
  const points = await layout(graph, options);
  graph.forEachNode((node) => node in points && graph.mergeNodeAttributes(node, points[node]));
}

/** Gives new positions from existing ones, in their unit. */
export async function refine(graph: GraphInput, how: Refinement, options: RunOptions = {}): Promise<Layout> {
  const indexed = new IndexedGraph(graph);
  return runInTurn(indexed, passFor(how, indexed), options);
}

/** The paper's five scores: exact on small graphs, and seeded estimates on large ones. */
export function metrics(graph: GraphInput, options: MetricsOptions = {}): Scores {
  const indexed = new IndexedGraph(graph);
  const positions = indexed.positionsIn(options.positions);
  if (!positions.every(Number.isFinite)) throw new InputError('Every node needs a finite x and y to be scored.');
  return scoreLayout(indexed.adjacency, positions, { exact: options.exact });
}
