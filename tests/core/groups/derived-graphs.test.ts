import { expect, test } from 'vitest';
import { kindsOf } from '../../../src/core/groups/kinds';
import { projectedEdges, projectionSize, sizeWithin } from '../../../src/core/groups/projection';
import { unmonitored } from '../../../src/core/monitor';
import { collapsedGraph, projectedGraph } from '../../../src/engine/derived-graphs';
import { described } from '../../support/described-graph';
import { adjacencyFrom } from '../../support/graphs';
import { range } from '../../support/layouts';
import { numberColumn, plainGraph, scatter, textColumn } from '../../support/scenes';

const pairs = (text) => text.split(' ').map((pair) => [...pair].map(Number));

const graph = plainGraph(6, pairs('01 02 20 12 23 33 45 30'), {
  directed: Uint8Array.of(0, 1, 1, 0, 0, 0, 0, 0),
  nodeColumns: [{ name: 'class', type: 'integer', values: Float64Array.of(2, 2, 7, 7, 7, NaN) }],
  edgeColumns: [numberColumn('weight', [1, 2, 4, 8, 16, 32, 64, NaN])],
});

test('collapsing counts links by direction, adds their weights, and says what it leaves out', () => {
  const notices = [];
  const { nodes, edges } = described(
    collapsedGraph(graph, 'class', { ...unmonitored, notice: (n) => notices.push(n) }),
  );
  expect(nodes).toMatchObject([
    { $id: '7', members: 3, 'inner edges': 2, class: 7 },
    { $id: '2', members: 2, 'inner edges': 1, class: 2 },
  ]);
  expect(edges).toEqual([
    { $ends: '7 -> 2', weight: 1, 'total weight': 4 },
    { $ends: '7 -- 2', weight: 2, 'total weight': 8 },
    { $ends: '2 -> 7', weight: 1, 'total weight': 2 },
  ]);
  expect(notices).toEqual(['The groups leave out 1 node with no value for "class".']);
});

test('an open group has its members and their own edges, and they keep an id that a group has too', () => {
  const { nodes, edges } = described(collapsedGraph(graph, 'class', unmonitored, { open: [7] }));
  expect(nodes.map(({ $id, members }) => [$id, members])).toEqual([
    ['group 2', 2],
    ['2', undefined],
    ['3', undefined],
    ['4', undefined],
  ]);
  expect(edges.map(({ $ends }) => $ends).sort()).toEqual([
    '2 -- 3',
    '2 -> group 2',
    '3 -- 3',
    'group 2 -- 2',
    'group 2 -- 3',
    'group 2 -> 2',
  ]);
});

test('an unknown attribute or value is refused with those that there are', () => {
  expect(() => collapsedGraph(graph, 'kind', unmonitored)).toThrow('no attribute "kind". They have "class".');
  expect(() => projectedGraph(graph, 'class', '3', {}, unmonitored)).toThrow('Its commonest values are "7", "2".');
  expect(projectedGraph(graph, 'class', '7.0', {}, unmonitored).nodeCount).toBe(3);
});

test('a node that the table forgot is left out with a notice, or counted with the kind that it must be', () => {
  const forgetful = plainGraph(6, pairs('03 13 23 24 15'), {
    nodeColumns: [textColumn('side', ['a', 'a', null, 'b', 'b', null])],
  });
  const notices = [];
  const idsWith = (options) =>
    described(
      projectedGraph(forgetful, 'side', 'a', options, { ...unmonitored, notice: (n) => notices.push(n) }),
    ).nodes.map(({ $id }) => $id);
  expect([idsWith({}), idsWith({ withStrays: true })]).toEqual([
    ['0', '1'],
    ['0', '1', '2'],
  ]);
  expect(notices).toEqual(['The projection leaves out "2", which has no value for "side".']);
});

/** All the people are at one event, and each ten of them at one more. */
function crowd(size) {
  const edges = range(size).flatMap((person) => [
    [person, size],
    [person, size + 1 + Math.floor(person / 10)],
  ]);
  return [adjacencyFrom(size + 1 + size / 10, edges), Uint32Array.from(range(size))];
}

test('a projection that is too large is refused before it is made, with a threshold that fits', () => {
  const [adjacency, people] = crowd(20_000);
  expect(projectionSize(adjacency, people, 1, unmonitored)).toMatchObject({ edges: 2e8, estimated: true });
  expect(sizeWithin(adjacency, people, 1e6, unmonitored)).toMatchObject({ minShared: 2, edges: 90_000 });
  expect(() => projectedEdges(adjacency, people, 1, unmonitored)).toThrow(/about 200,000,000 edges.*--min-shared 2/);
  // Going through the hub for each person would take 2·10⁸ steps, and report a hundred times.
  let reports = 0;
  const { edgeCount } = projectedEdges(adjacency, people, 2, { ...unmonitored, progress: () => reports++ });
  expect([edgeCount, reports < 10]).toEqual([90_000, true]);
});

test('kinds of node are told by an attribute or by the ends of the edges, and not seen where there are none', () => {
  const across = pairs('03 04 13 14 24 25 15');
  const sides = textColumn('side', [...'aaabbb']);
  expect(
    kindsOf(plainGraph(6, [...across, [5, 0]], { nodeColumns: [textColumn('id', [...'uvwxyz']), sides] })),
  ).toEqual([
    { column: 'side', value: 'a', count: 3 },
    { column: 'side', value: 'b', count: 3 },
  ]);
  expect(kindsOf(plainGraph(6, across)).map(({ value }) => value)).toEqual(['sources', 'targets']);
  expect(projectedGraph(plainGraph(6, across), null, 'targets', {}, unmonitored).edgeCount).toBe(3);
  const mixed = textColumn(
    'side',
    range(500).map((node) => `${node % 6}`),
  );
  expect(kindsOf(plainGraph(500, scatter(500, 3000).edges, { nodeColumns: [mixed] }))).toEqual([]);
  expect(kindsOf(plainGraph(4, pairs('01 02 03')))).toEqual([]);
});
