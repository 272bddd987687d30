import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { modularityOf } from '../../../src/core/groups/modularity';
import { projectionSize } from '../../../src/core/groups/projection';
import { unmonitored } from '../../../src/core/monitor';
import { seededRandom } from '../../../src/core/random';
import { collapsedGraph, projectedGraph } from '../../../src/engine/derived-graphs';
import { described } from '../../support/described-graph';
import { range } from '../../support/layouts';
import { plainGraph, textColumn } from '../../support/scenes';

// 300 people and 60 events, with repeats and both directions. The first three events are hubs.
const random = seededRandom(3);
const pick = (count) => Math.floor(random() * count);
const edges = [
  ...range(700).map(() => [pick(295), 300 + pick(60)]),
  ...range(3).flatMap((hub) => range(260 - 70 * hub).map(() => [300 + hub, pick(295)])),
];
const groups = range(360).map(() => `g${pick(7)}`);
const people = range(300);
const kinds = textColumn(
  'kind',
  range(360).map((node) => (node < 300 ? 'person' : 'event')),
);
const graph = plainGraph(360, edges, { nodeColumns: [textColumn('team', groups), kinds] });

const python = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', 'import networkx']).status === 0);

const lines = (triples, directed = false) =>
  triples.map(([a, b, weight]) => `${directed ? [a, b] : [`${a}`, `${b}`].sort()} ${weight}`).sort();
const triplesOf = (ours) => described(ours).edges.map(({ $ends, weight }) => [...$ends.split(/ -[->] /), weight]);

describe.skipIf(!python && !process.env.CI)('against NetworkX', () => {
  let peer;
  beforeAll(() => {
    const script = fileURLToPath(new URL('peers.py', import.meta.url));
    const input = JSON.stringify({ edges, groups, chosen: people });
    peer = JSON.parse(execFileSync(python ?? 'python3', [script], { input, maxBuffer: 2 ** 26 }));
  });

  test.each([
    ['undirected', false],
    ['directed', true],
  ])('a collapsed %s graph is the quotient graph', (key, directed) => {
    const ours = collapsedGraph({ ...graph, directed }, 'team', unmonitored);
    const nodes = described(ours).nodes.map((node) => [node.$id, [node.members, node['inner edges']]]);
    expect(Object.fromEntries(nodes)).toEqual(peer[key].nodes);
    expect(lines(triplesOf(ours), directed)).toEqual(lines(peer[key].edges, directed));
  });

  test.each([1, 2, 3, 4])('a projection and its size, with at least %i shared', (minShared) => {
    const ours = projectedGraph({ ...graph, directed: true }, 'kind', 'person', { minShared }, unmonitored);
    const expected = peer.projected.filter(([, , weight]) => weight >= minShared);
    expect(expected.length).toBeGreaterThan(0);
    expect(ours.nodeCount).toBe(300);
    expect(lines(triplesOf(ours))).toEqual(lines(expected));
    const size = projectionSize(adjacencyOf(graph), Uint32Array.from(people), minShared, unmonitored);
    expect(size).toEqual({ nodes: 300, edges: expected.length, estimated: false, minShared });
  });

  test('modularity', () => {
    const labels = groups.map((name) => Number(name.slice(1)));
    expect(modularityOf(adjacencyOf(graph), labels)).toBeCloseTo(peer.modularity[0], 12);
    expect(modularityOf(adjacencyOf(graph), labels, 2)).toBeCloseTo(peer.modularity[1], 12);
  });
});
