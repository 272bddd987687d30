import louvain from 'graphology-communities-louvain';
import { connectedComponents } from 'graphology-components';
import { coreNumber } from 'graphology-cores';
import pagerank from 'graphology-metrics/centrality/pagerank';
import modularity from 'graphology-metrics/graph/modularity';
import { bidirectional } from 'graphology-shortest-path/unweighted';
import { describe, expect, test } from 'vitest';
import { ANALYSIS_NAMES } from '../../../src/core/analysis/analysis-table';
import { shortestPath } from '../../../src/core/analysis/shortest-path';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { seededRandom } from '../../../src/core/random';
import { roadTopology } from '../../../src/core/samples/road';
import { buildSample, numbered } from '../../../src/core/samples/sample-table';
import { socialTopology } from '../../../src/core/samples/social';
import { randomTopology } from '../../support/drawings';
import { topologyOf } from '../../support/graphs';
import { analysed } from './analysed';
import { graphologyOf } from './graphs';

const run = (name, graph) => [...analysed(name, graph).values];

function groupsOf(labels) {
  const groups = [];
  labels.forEach((label, node) => (groups[label - 1] ??= []).push(String(node)));
  return groups;
}

describe.each([
  ['a road map', numbered(roadTopology(3000))],
  ['a social graph', numbered(socialTopology(3000))],
  ['the kitchen', buildSample('kitchen')],
  ['a directed graph in pieces', { ...numbered(randomTopology(800, 600)), directed: true }],
  ['a mixed multigraph', { ...numbered(randomTopology(200, 900)), directed: new Uint8Array(900).map((_, i) => i % 2) }],
])('on %s, graphology agrees about', (_, graph) => {
  const simple = graphologyOf(graph, true);
  const full = graphologyOf(graph, false);

  test.each(['degree', 'inDegree', 'outDegree'])('%s', (name) => {
    expect(run(name, graph)).toEqual(full.mapNodes((node) => full[name](node)));
  });

  test('components', () => {
    const groups = groupsOf(run('component', graph));
    const canonical = (all) => all.map((group) => group.toSorted().join()).sort();
    expect(canonical(groups)).toEqual(canonical(connectedComponents(simple)));
    expect(groups).toEqual(groups.toSorted((a, b) => b.length - a.length));
  });

  test('cores', () => {
    expect({ ...run('core', graph) }).toEqual(coreNumber(simple));
  });

  test('PageRank', () => {
    const expected = pagerank(full, { getEdgeWeight: null, tolerance: 1e-13, maxIterations: 1000 });
    const miss = run('pageRank', graph).reduce((sum, rank, node) => sum + Math.abs(rank - expected[node]), 0);
    expect(miss).toBeLessThan(1e-5);
  });

  test('the modularity that Louvain reaches', () => {
    const labels = run('community', graph);
    const reached = modularity(simple, { getNodeCommunity: (node) => labels[node] });
    expect(reached).toBeGreaterThan(louvain.detailed(simple, { rng: seededRandom(1) }).modularity - 0.015);
    expect(groupsOf(labels)).toEqual(groupsOf(labels).toSorted((a, b) => b.length - a.length));
    expect(run('community', graph)).toEqual(labels);
  });

  test('shortest paths', () => {
    const adjacency = adjacencyOf(graph);
    for (let to = 0; to < 130; to += 7) {
      const path = shortestPath(adjacency, 7, to);
      expect(path?.length).toBe(bidirectional(simple, 7, to)?.length);
      if (!path) continue;
      expect([path[0], path.at(-1)]).toEqual([7, to]);
      expect(path.slice(1).every((node, step) => simple.hasEdge(path[step], node))).toBe(true);
    }
  });
});

test('Louvain finds cliques that hang together by single edges, largest first', () => {
  const cliqueOf = [5, 9, 7].flatMap((size, clique) => Array(size).fill(clique));
  const inside = cliqueOf.flatMap((clique, a) =>
    cliqueOf.slice(0, a).flatMap((other, b) => (other === clique ? [[a, b]] : [])),
  );
  const graph = numbered(topologyOf(21, [...inside, [0, 5], [6, 14], [15, 1]]));
  expect(run('community', graph)).toEqual(cliqueOf.map((clique) => [3, 1, 2][clique]));
});

test.each(ANALYSIS_NAMES)('%s copes with no nodes and with no edges', (name) => {
  expect(run(name, numbered(topologyOf(0, [])))).toEqual([]);
  const expected = {
    component: [1, 2],
    community: [1, 2],
    pageRank: [0.5, 0.5],
    eigenvector: [1 / Math.SQRT2, 1 / Math.SQRT2],
  }[name] ?? [0, 0];
  expect(run(name, numbered(topologyOf(2, [])))).toEqual(expected);
});
