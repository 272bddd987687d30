import { expect, test } from 'vitest';
import { degreeOf, neighboursOf } from '../../../src/core/graph/adjacency';
import { boxAround, longerSide } from '../../../src/core/layout/box';
import { adjacencyFrom } from '../../support/graphs';
import { distance, laidOut, nearestTo, positionsFrom, range, social } from '../../support/layouts';

const adjacency = social(1500);
const nodes = range(adjacency.nodeCount);
const parent = await laidOut(adjacency);
const refined = (pass, rest = {}) => positionsFrom({ adjacency, positions: parent, ...rest }, pass);

function relativeGap(positions) {
  const gaps = nodes.map((a) => Math.min(...nodes.map((b) => (a === b ? Infinity : distance(positions, a, b)))));
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] / longerSide(boxAround(positions));
}

function gatheredShare(positions, focus) {
  const neighbours = new Set(neighboursOf(adjacency, focus));
  return nearestTo(positions, focus, neighbours.size).filter((node) => neighbours.has(node)).length / neighbours.size;
}

test('evening out widens the gaps between nearest nodes, and revealing clusters closes them', async () => {
  expect(relativeGap(await refined({ kind: 'even' }))).toBeGreaterThan(1.15 * relativeGap(parent));
  expect(relativeGap(await refined({ kind: 'clusters' }))).toBeLessThan(0.75 * relativeGap(parent));
});

test('refinement works in any unit, and leaves pinned nodes and its parent alone', async () => {
  const positions = parent.map((value) => 1e4 * value + 77);
  const before = positions.slice();
  const pinned = Uint8Array.from(nodes, (node) => Number(node === 5));
  const result = await refined({ kind: 'even' }, { positions, pinned });
  expect(positions).toEqual(before);
  expect(result.slice(10, 12)).toEqual(before.slice(10, 12));
  expect(longerSide(boxAround(result)) / longerSide(boxAround(before))).toBeCloseTo(1, 0);
});

const foci = nodes.filter((node) => degreeOf(adjacency, node) >= 10 && degreeOf(adjacency, node) <= 60);

test('a focus gathers its neighbours, apart from each other, and the far picture does not move', async () => {
  expect(foci.length).toBeGreaterThan(10);
  for (const focus of foci.slice(0, 10)) {
    const result = await refined({ kind: 'focus', nodes: [focus] });
    expect(gatheredShare(result, focus)).toBeGreaterThanOrEqual(0.9);
    const neighbours = [...neighboursOf(adjacency, focus)];
    const radius = Math.max(...neighbours.map((node) => distance(result, focus, node)));
    const gaps = neighbours.flatMap((a, i) => neighbours.slice(0, i).map((b) => distance(result, a, b)));
    expect(Math.min(...gaps)).toBeGreaterThan((0.6 * radius) / Math.sqrt(neighbours.length));
    const far = nodes.filter((node) => distance(parent, focus, node) > 12 * radius && !neighbours.includes(node));
    for (const node of [focus, ...far])
      expect(result.slice(2 * node, 2 * node + 2)).toEqual(parent.slice(2 * node, 2 * node + 2));
  }
});

test('two foci that lie together part, and each gathers its own', async () => {
  const apart = (a, b) => ![b, ...neighboursOf(adjacency, b)].some((node) => neighboursOf(adjacency, a).includes(node));
  const pairs = foci.flatMap((a) => foci.filter((b) => a < b && apart(a, b)).map((b) => [a, b]));
  const pair = pairs.sort((p, q) => distance(parent, ...p) - distance(parent, ...q))[0];
  const result = await refined({ kind: 'focus', nodes: pair });
  for (const focus of pair) expect(gatheredShare(result, focus)).toBeGreaterThanOrEqual(0.8);
});

test('a focus works on a lone node, and in a picture with no extent', async () => {
  const input = {
    adjacency: adjacencyFrom(4, [
      [0, 1],
      [0, 2],
    ]),
    positions: new Float32Array(8),
  };
  for (const focus of [0, 3]) {
    const result = await positionsFrom(input, { kind: 'focus', nodes: [focus] });
    expect(distance(result, 1, 2)).toBeGreaterThan(0);
  }
});
