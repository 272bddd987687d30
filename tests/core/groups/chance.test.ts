import { expect, test } from 'vitest';
import { linksOf } from '../../../src/core/analysis/links';
import { communitiesOf } from '../../../src/core/analysis/louvain/louvain';
import { neighboursOf } from '../../../src/core/graph/adjacency';
import { testAgainstChance } from '../../../src/core/groups/chance';
import { rewired } from '../../../src/core/groups/rewire';
import { unmonitored } from '../../../src/core/monitor';
import { seededRandom } from '../../../src/core/random';
import { adjacencyFrom, topologyOf } from '../../support/graphs';
import { range } from '../../support/layouts';
import * as networks from '../../support/networks';
import { scatter } from '../../support/scenes';

const tested = (links) => testAgainstChance(links, communitiesOf(links, 1, unmonitored).labels, unmonitored);
const randomGraph = (nodes, edges) => adjacencyFrom(nodes, scatter(nodes, edges).edges);

test('rewiring keeps every degree and the graph simple, and few of its edges', () => {
  const before = networks.teams(2000, 200, 0.1);
  const after = rewired(before, seededRandom(1), unmonitored);
  const edges = networks.edgesOf(after);
  expect(adjacencyFrom(2000, edges).offsets).toEqual(before.offsets);
  expect(edges.every(([a, b]) => neighboursOf(after, b).includes(a))).toBe(true);
  expect(edges.filter(([a, b]) => neighboursOf(before, a).includes(b)).length).toBeLessThan(0.03 * edges.length);
});

test.each([
  ['a small random graph', () => randomGraph(60, 180)],
  ['a sparse random graph', () => randomGraph(3000, 4000)],
  ['a dense random graph', () => randomGraph(400, 12_000)],
  ['shuffled teams', () => networks.rewired(networks.teams(3000, 300, 0.1))],
  ['a clique', () => networks.clique(20)],
])('%s is no stronger than chance', (_, make) => expect(tested(make()).stronger).toBe(false));

test.each([
  ['two small cliques', () => networks.barbell(6, 0)],
  ['teams', () => networks.teams(3000, 300, 0.3)],
  ['a small world with half of its edges moved', () => networks.smallWorld(3000, 0.5)],
])('%s is stronger than chance', (_, make) => expect(tested(make()).stronger).toBe(true));

test('groups that lie only in the weights count, and labels that are out of date do no harm', () => {
  const edges = networks.cliqueEdges(40);
  const values = Float64Array.from(edges, ([a, b]) => (a % 4 === b % 4 ? 10 : 1));
  expect(tested(linksOf({ ...topologyOf(40, edges), directed: false, values }, 'both')).stronger).toBe(true);
  const stale = range(12).map((node) => node % 2);
  expect(testAgainstChance(networks.barbell(6, 0), stale, unmonitored).stronger).toBe(true);
  expect(testAgainstChance(adjacencyFrom(3, []), [0, 1, 2], unmonitored)).toBeNull();
});
