import { describe, expect, test } from 'vitest';
import { Cancelled } from '../../../src/core/errors';
import { boxAround, longerSide } from '../../../src/core/layout/box';
import { METHODS, STARTS } from '../../../src/core/layout/options';
import { springsFromWeights } from '../../../src/core/layout/weights';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { adjacencyFrom, topologyOf } from '../../support/graphs';
import { distance, laidOut, lattice, positionsFrom, range, road, social } from '../../support/layouts';

function expectFiniteAndDistinct(positions, nodeCount) {
  expect(positions.every(Number.isFinite)).toBe(true);
  expect(new Set(range(positions.length / 2).map((i) => `${positions[2 * i]} ${positions[2 * i + 1]}`)).size).toBe(
    nodeCount,
  );
}

const AWKWARD = {
  'no nodes': adjacencyFrom(0, []),
  'one node': adjacencyFrom(1, []),
  'one edge': adjacencyFrom(2, [[0, 1]]),
  'isolated nodes': adjacencyFrom(900, []),
  'a star': adjacencyFrom(
    1200,
    range(1199).map((leaf) => [1199, leaf]),
  ),
  'a path': adjacencyFrom(
    1000,
    range(999).map((node) => [node, node + 1]),
  ),
  'a clique': adjacencyFrom(
    60,
    range(60).flatMap((a) => range(a).map((b) => [a, b])),
  ),
  'many components': adjacencyFrom(
    1000,
    range(1000)
      .filter((node) => node % 5)
      .map((node) => [node, node - 1]),
  ),
};

test.each(Object.entries(AWKWARD))(
  'favouring neighbourhoods gives %s finite, distinct positions',
  async (_, adjacency) => {
    const positions = await laidOut(adjacency, { emphasis: 'neighbourhoods' });
    expectFiniteAndDistinct(positions, adjacency.nodeCount);
    for (const kind of ['even', 'clusters'])
      expectFiniteAndDistinct(await positionsFrom({ adjacency, positions }, { kind }), adjacency.nodeCount);
  },
);

describe.each(METHODS)('%s', (method) => {
  test.each(Object.entries(AWKWARD))('gives %s finite, distinct positions', async (_, adjacency) => {
    expectFiniteAndDistinct(await laidOut(adjacency, { method, iterations: 40 }), adjacency.nodeCount);
  });

  test('parts nodes that all start at one point', async () => {
    const positions = new Float32Array(2 * 400).fill(1e6);
    expectFiniteAndDistinct(await laidOut(lattice(20), { method, start: 'file', iterations: 40 }, { positions }), 400);
  });

  test('gives the same bytes on any number of threads', async () => {
    const adjacency = social(method === 'auto' ? 40_000 : 5000);
    const options = { method, iterations: method === 'auto' ? undefined : 20 };
    const alone = await laidOut(adjacency, options, { threads: 1 });
    for (const threads of [3, 2]) {
      expect(
        Buffer.from((await laidOut(adjacency, options, { threads })).buffer).equals(Buffer.from(alone.buffer)),
      ).toBe(true);
    }
  });

  test('draws a lattice as one', async () => {
    const { stress, np1 } = scoreLayout(lattice(12), await laidOut(lattice(12), { method }));
    expect(stress.value).toBeLessThan(0.03);
    expect(np1.value).toBeGreaterThan(method === 'rvs' ? 0.8 : 0.9);
  });
});

test.each(STARTS.filter((start) => start !== 'file'))(
  'the %s start leads to neighbours lying together',
  async (start) => {
    const adjacency = road(2500);
    expect(scoreLayout(adjacency, await laidOut(adjacency, { start })).np1.value).toBeGreaterThan(
      start === 'random' ? 0.4 : 0.7,
    );
  },
);

test.each([
  ['roads', road(4000)],
  ['a social network', social(3000)],
])('auto keeps more neighbours than the paper on %s', async (_, adjacency) => {
  const ours = scoreLayout(adjacency, await laidOut(adjacency));
  const paper = scoreLayout(adjacency, await laidOut(adjacency, { method: 'ibfft' }));
  expect(ours.np1.value).toBeGreaterThan(paper.np1.value + 0.01);
  expect(ours.stress.value).toBeLessThan(paper.stress.value + 0.01);
});

test('a long ring is round, and does not buckle', async () => {
  const positions = await laidOut(
    adjacencyFrom(
      3000,
      range(3000).map((node) => [node, (node + 1) % 3000]),
    ),
  );
  const length = range(3000).reduce((sum, node) => sum + distance(positions, node, (node + 1) % 3000), 0);
  expect(length / longerSide(boxAround(positions))).toBeLessThan(1.1 * Math.PI);
});

test('thousands of small components neither enter the main one nor dwarf it', async () => {
  const edges = [
    ...range(899).map((node) => [node + 1, node >> 1]),
    ...range(2000).map((pair) => [900 + 2 * pair, 901 + 2 * pair]),
  ];
  const positions = await laidOut(adjacencyFrom(6000, edges));
  const main = boxAround(positions, 0, 900);
  expect(longerSide(main) / longerSide(boxAround(positions))).toBeGreaterThan(0.35);
  const mainRadius = Math.min(main.right - main.left, main.top - main.bottom) / 2;
  expect(
    Math.min(...range(5100).map((i) => Math.hypot(positions[1800 + 2 * i], positions[1801 + 2 * i]))),
  ).toBeGreaterThan(0.7 * mainRadius);
});

test.each([{ alpha: 1e-6 }, { alpha: 1e6 }, { beta: 0 }, { beta: 1e6 }, { gamma: 1.0001 }, { gamma: 500 }])(
  'an extreme model %o still gives a picture',
  async (model) => {
    expectFiniteAndDistinct(await laidOut(social(800), model), 800);
  },
);

test.each([
  [{ gamma: 1 }, /gamma must be a number above 1/],
  [{ alpha: 0 }, /alpha must be a number above 0/],
  [{ beta: NaN }, /beta must be/],
  [{ iterations: 1.5 }, /iterations must be a whole number/],
  [{ start: 'file' }, /no positions to start from/],
])('%o is refused with the reason', async (options, reason) => {
  await expect(laidOut(lattice(3), options)).rejects.toThrow(reason);
});

test('a model in which attraction always wins gets a notice', async () => {
  const notices = [];
  await laidOut(lattice(3), { alpha: 0.5 }, { monitor: { progress() {}, notice: (text) => notices.push(text) } });
  expect(notices).toEqual([expect.stringContaining('α(1 + β) is 4.5')]);
});

test('progress only rises, frames hold every node, and watching changes nothing', async () => {
  const adjacency = road(5000);
  const fractions = [];
  const monitor = {
    notice() {},
    progress: (_, fraction) => fractions.push(Number(fraction.toFixed(9))),
    frame: (read) => expect(read().length).toBe(2 * adjacency.nodeCount),
  };
  expect(await laidOut(adjacency, {}, { monitor })).toEqual(await laidOut(adjacency));
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

test('a stopped run leaves nothing behind for the next', async () => {
  const before = await laidOut(road(3000));
  const monitor = {
    notice() {},
    progress(_, fraction) {
      if (fraction > 0.5) throw new Cancelled();
    },
  };
  await expect(laidOut(social(3000), {}, { monitor })).rejects.toThrow(Cancelled);
  expect(await laidOut(road(3000))).toEqual(before);
});

test.each(['auto', 'random', 'file'])('pinned nodes keep their exact places from the %s start', async (start) => {
  const positions = new Float32Array(2 * 225).fill(NaN);
  const pinned = new Uint8Array(225);
  const corners = { 0: [0.1, 0.1], 14: [1000.1, 0.1], 210: [0.1, 1000.1], 224: [1000.1, 1000.1] };
  for (const [node, place] of Object.entries(corners)) {
    positions.set(place, 2 * node);
    pinned[node] = 1;
  }
  const result = await laidOut(lattice(15), { start }, { positions, pinned });
  for (const [node, place] of Object.entries(corners))
    expect(result.subarray(2 * node, 2 * node + 2)).toEqual(Float32Array.from(place));
  expect(Math.hypot(result[2 * 112] - 500, result[2 * 112 + 1] - 500)).toBeLessThan(start === 'random' ? 400 : 60);
});

test('a run from given positions stays in their unit and place', async () => {
  const positions = Float32Array.from(
    range(2 * 400),
    (at) => 5e-3 + 1e-4 * (at % 2 ? Math.floor(at / 40) : (at / 2) % 20),
  );
  const result = await laidOut(lattice(20), { start: 'file' }, { positions });
  expect(Math.max(...result.map((value, at) => Math.abs(value - positions[at])))).toBeLessThan(5e-4);
});

describe('weights', () => {
  const spokes = range(60).map((leaf) => [60, leaf]);
  const star = adjacencyFrom(61, spokes);
  const springsOf = (values) => springsFromWeights(topologyOf(61, spokes), values, star);

  test('heavy edges come out shorter', async () => {
    const weights = springsOf(range(60).map((leaf) => (leaf < 20 ? 10 : 1)));
    const lengths = (positions) => range(60).map((leaf) => distance(positions, 60, leaf));
    const weighted = lengths(await laidOut(star, { weighted: true }, { weights }));
    expect(Math.max(...weighted.slice(0, 20))).toBeLessThan(Math.min(...weighted.slice(20)));
  });

  test('zero, negative, missing and wild weights keep their order within bounds', async () => {
    const wild = [-5, 0, 1e-300, 1, NaN, 1e300, Infinity];
    const weights = springsOf(range(60).map((leaf) => wild[leaf % 7]));
    const ofLeaves = range(7).map((leaf) => weights[star.offsets[leaf]]);
    expect(ofLeaves.map((spring) => Number(spring.toFixed(3)))).toEqual([0.2, 0.2, 0.2, 1, 1, 5, 5]);
    expectFiniteAndDistinct(await laidOut(star, { weighted: true }, { weights }), 61);
  });
});

test('a large sheet comes out flat', async () => {
  const adjacency = lattice(220);
  expect(scoreLayout(adjacency, await laidOut(adjacency)).crosslessness.value).toBe(1);
});
