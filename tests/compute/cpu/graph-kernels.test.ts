import { describe, expect, test } from 'vitest';
import { cpuCompute } from '../../../src/compute/cpu/cpu-compute';
import { communityGraph } from '../../../src/core/analysis/louvain/louvain';
import { PlainGrouper } from '../../../src/core/analysis/louvain/plain-grouper';
import { adjacencyOf, degreeOf, neighboursOf } from '../../../src/core/graph/adjacency';
import { groupInRounds } from '../../../src/core/graph/grouping';
import { breadthFirst } from '../../../src/core/graph/renumber';
import { seededRandom } from '../../../src/core/random';
import { randomTopology } from '../../support/drawings';
import { adjacencyFrom } from '../../support/graphs';
import { range, road, social } from '../../support/layouts';

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64');
const comparable = ({ adjacency: { offsets, neighbours }, ...arrays }) =>
  Object.fromEntries(Object.entries({ offsets, neighbours, ...arrays }).map(([name, array]) => [name, bytesOf(array)]));

describe.each([
  ['a social network', social(30_000)],
  ['roads', road(5000)],
  ['many components', adjacencyOf(randomTopology(20_000, 12_000))],
  ['no edges', adjacencyFrom(5, [])],
])('on %s', (_, adjacency) => {
  const weights = Float32Array.from(adjacency.neighbours, (_, at) => 1 + (at % 7));

  test.each([1, 3])('%i threads number nodes breadth first as the plain search does', (threads) => {
    const ordered = cpuCompute(adjacency, threads).breadthFirst(adjacency, weights);
    expect(comparable(ordered)).toEqual(comparable(breadthFirst(adjacency, weights)));
  });

  test.each([1, 3])('%i threads find the communities that the colours show', (threads) => {
    const { networks } = cpuCompute(adjacency, threads);
    const found = communityGraph(adjacency, 1, (graph, totalMass) => networks.grouper(graph, { totalMass }));
    const plain = communityGraph(adjacency, 1, (graph, totalMass) => new PlainGrouper(graph, totalMass));
    expect(comparable(found)).toEqual(comparable(plain));
  });

  test('the graph of groups counts their members, and the edges between them', () => {
    const groups = groupInRounds(
      cpuCompute(adjacency, 2).networks.grouper({ adjacency }, { slack: 4 }),
      3,
      0,
      seededRandom(1),
    );
    const [masses, links] = [new Uint32Array(groups.masses.length), new Map()];
    groups.parents.forEach((group, node) => {
      masses[group]++;
      for (const other of neighboursOf(adjacency, node)) {
        const pair = `${group} ${groups.parents[other]}`;
        if (group !== groups.parents[other]) links.set(pair, (links.get(pair) ?? 0) + 1);
      }
    });
    const { offsets, neighbours } = groups.adjacency;
    const rows = range(masses.length).flatMap((group) =>
      range(degreeOf(groups.adjacency, group)).map((i) => [group, offsets[group] + i]),
    );
    expect(bytesOf(groups.masses)).toBe(bytesOf(masses));
    expect(rows.length).toBe(links.size);
    expect(rows.filter(([group, at]) => links.get(`${group} ${neighbours[at]}`) !== groups.weights[at])).toEqual([]);
  });

  test('weights by degree follow the formula', () => {
    const plain = range(adjacency.nodeCount).flatMap((node) =>
      [...neighboursOf(adjacency, node)].map(
        (other) => (1 / degreeOf(adjacency, node) + 1 / degreeOf(adjacency, other)) ** 0.4,
      ),
    );
    const total = plain.reduce((sum, weight) => sum + weight, 0);
    const found = cpuCompute(adjacency, 2).networks.weighByDegree(adjacency, {
      power: 0.4,
      given: weights,
      scaleFor: (sum) => 9 / sum,
    });
    expect(found.length).toBe(plain.length);
    expect(
      plain.filter((weight, at) => !(Math.abs((found[at] * total) / (9 * weight * weights[at]) - 1) < 1e-4)),
    ).toEqual([]);
  });
});

test('a graph too large for the cache has the communities that the colours show', () => {
  const adjacency = social(210_000);
  const { networks } = cpuCompute(adjacency, 2);
  const found = communityGraph(adjacency, 1, (graph, totalMass) => networks.grouper(graph, { totalMass }));
  const plain = communityGraph(adjacency, 1, (graph, totalMass) => new PlainGrouper(graph, totalMass));
  expect(comparable(found)).toEqual(comparable(plain));
});
