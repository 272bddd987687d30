import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { isDirected } from '../../../src/core/graph/graph';
import { unmonitored } from '../../../src/core/monitor';
import { seededRandom } from '../../../src/core/random';
import { numbered } from '../../../src/core/samples/sample-table';
import { socialTopology } from '../../../src/core/samples/social';
import { shownPath, shownStatistics } from '../../../src/engine/shown-analyses';
import { jitteredLattice, randomTopology } from '../../support/drawings';
import { topologyOf } from '../../support/graphs';
import { analysed } from './analysed';

const python = ['/usr/bin/python3', 'python3'].find(
  (name) => spawnSync(name, ['-c', 'import networkx, igraph']).status === 0,
);
const SCRIPT = fileURLToPath(new URL('peers.py', import.meta.url));

function ask(graph, questions) {
  const [{ values }] = graph.edgeColumns;
  const edges = [...graph.sources].map((source, at) => [source, graph.targets[at], values[at], isDirected(graph, at)]);
  const input = JSON.stringify({ nodeCount: graph.nodeCount, edges, questions });
  return JSON.parse(execFileSync(python ?? 'python3', [SCRIPT], { input }));
}

/** Weights are powers of two, so that paths often tie, and their sums do exactly. */
function weighted(topology, directed) {
  const random = seededRandom(3);
  const values = Float64Array.from(topology.sources, () => 2 ** Math.floor(4 * random() - 1));
  return { ...numbered(topology), directed, edgeColumns: [{ name: 'weight', type: 'number', values }] };
}

/** Two random pieces and four lone nodes, with loops, repeats and edges that lead back. */
function untidy() {
  const pairs = ({ sources, targets }, shift) =>
    [...sources].map((source, at) => [source + shift, targets[at] + shift]);
  const edges = [...pairs(randomTopology(70, 260), 0), ...pairs(randomTopology(26, 30, 2), 72)];
  const back = edges.slice(20, 60).map(([a, b]) => [b, a]);
  return topologyOf(100, [...edges, ...edges.slice(0, 30), ...back, [5, 5], [99, 99]]);
}

const GRAPHS = [
  ['an undirected multigraph', weighted(untidy(), false)],
  ['a directed multigraph', weighted(untidy(), true)],
  [
    'a mixed multigraph',
    weighted(
      untidy(),
      Uint8Array.from(untidy().sources, (_, edge) => edge % 3 > 0),
    ),
  ],
  ['a lattice, which is bipartite', weighted(jitteredLattice(6, 0).topology, false)],
];

const weight = 'weight';
const CASES = [
  ...['betweenness', 'closeness', 'eigenvector', 'clustering', 'pageRank'].flatMap((name) =>
    [{}, { weight }, { undirected: true }, { weight, undirected: true }].map((options) => [name, options]),
  ),
  ...['both', 'in', 'out'].map((direction) => ['strength', { direction }]),
  ['closeness', { weight, inverse: true }],
  ['core', {}],
];

describe.skipIf(!python && !process.env.CI)('NetworkX and igraph agree', () => {
  test.each(GRAPHS)('about each analysis of %s', (_, graph) => {
    const answers = ask(
      graph,
      CASES.map((question) => ['analysis', ...question]),
    );
    CASES.forEach(([name, options], at) => {
      const { values, origin } = analysed(name, graph, options);
      const miss = Math.max(...values.map((value, node) => Math.abs(value - answers[at][node])));
      const allowed = { pageRank: 1e-5, eigenvector: 1e-7 }[name] ?? 1e-12;
      expect.soft(miss, `${name} with ${JSON.stringify(options)}`).toBeLessThan(allowed);
      expect(origin.estimate).toBeUndefined();
    });
  });

  test.each(GRAPHS)('about the paths in %s, and about its summary', (_, graph) => {
    const input = { graph, shown: { adjacency: adjacencyOf(graph) } };
    const ways = [{}, { length: weight }, { undirected: true }, { length: weight, undirected: true }];
    const [expected, ...lengths] = ask(graph, [['statistics'], ...ways.map((way) => ['distances', 3, way])]);
    ways.forEach((way, at) => {
      const paths = lengths[at].map((_, to) => shownPath({ ...input, ...way, from: 3, to }, unmonitored));
      expect(paths.map((path) => path?.length ?? null)).toEqual(lengths[at]);
      const leads = (a, b) =>
        graph.sources.some((source, edge) => {
          const bothWays = way.undirected || !isDirected(graph, edge);
          return (source === a && graph.targets[edge] === b) || (bothWays && source === b && graph.targets[edge] === a);
        });
      paths.forEach(({ nodes } = {}, to) => {
        if (!nodes) return;
        expect([nodes[0], nodes.at(-1)]).toEqual([3, to]);
        expect(nodes.slice(1).every((node, step) => leads(nodes[step], node))).toBe(true);
      });
    });

    const { components, largestComponent, diameter, density, mean, transitivity, degrees } = expected;
    expect(shownStatistics(input, unmonitored)).toMatchObject({
      components,
      largestComponent,
      density: expect.closeTo(density, 12),
      clustering: { mean: expect.closeTo(mean, 12), transitivity: expect.closeTo(transitivity, 12), estimated: false },
      diameter: { atLeast: diameter, atMost: diameter },
      degrees: degrees.map((nodes, degree) => ({ degree, nodes })).filter(({ nodes }) => nodes > 0),
    });
  });

  test('about the modularity that Louvain reaches with weights and a resolution', () => {
    const graph = weighted(socialTopology(1500), false);
    graph.edgeColumns[0].values.forEach((value, edge, all) => (all[edge] = 1e-6 * value ** 4));
    const settings = [0.3, 1, 4].flatMap((resolution) => [{ resolution }, { resolution, weight }]);
    const questions = settings.map((options) => {
      return ['modularities', [...analysed('community', graph, options).values], options.resolution, !!options.weight];
    });
    for (const [ours, theirs] of ask(graph, questions)) expect(ours).toBeGreaterThan(theirs - 0.012);
  });
});
