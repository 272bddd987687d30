import { describe, expect, test } from 'vitest';
import { runPass } from '../../../src/compute/run-pass';
import { neighboursOf } from '../../../src/core/graph/adjacency';
import { boxAround, longerSide } from '../../../src/core/layout/box';
import { chooseForces } from '../../../src/core/layout/emphasis';
import { localityOf } from '../../../src/core/layout/locality';
import { DEFAULT_LAYOUT, DEFAULT_MODEL } from '../../../src/core/layout/options';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { unmonitored } from '../../../src/core/monitor';
import { adjacencyFrom } from '../../support/graphs';
import { distance, laidOut, lattice, nearestTo, range, road, social } from '../../support/layouts';
import {
  barbell,
  bushyTree,
  clique,
  communityOf,
  denseLattice,
  edgesOf,
  rewired,
  smallWorld,
  teams,
} from '../../support/networks';
import { clumpingOf, median, partingOf, radiiOf, reachOf, spacingOf } from '../../support/shape';

const friends = social(8000);
const run = (input, pass, monitor = unmonitored) => runPass(input, pass, { backend: 'cpu', threads: 1 }, monitor);

describe('the choice', () => {
  const path = adjacencyFrom(
    5000,
    range(4999).map((node) => [node, node + 1]),
  );

  test.each([
    ['a lattice', lattice(100), 0],
    ['a dense mesh', denseLattice(50, 3), 0],
    ['roads', road(20_000), 0],
    ['a path', path, 0],
    ['no edges', adjacencyFrom(50, []), 0],
    ['a small clique', clique(8), 0],
    ['a social network', friends, 1],
    ['a large clique', clique(200), 1],
    ['cliques joined by an edge', barbell(40, 0), 1],
    ['cliques on a path', barbell(100, 50), 1],
  ])('%s has the locality of its kind', (_, adjacency, locality) => {
    expect(localityOf(adjacency)).toBe(locality);
  });

  test('isolated nodes and pairs beside a network do not change it', () => {
    const pairs = range(10_000).map((pair) => [8000 + 2 * pair, 8001 + 2 * pair]);
    expect(localityOf(adjacencyFrom(40_000, [...edgesOf(friends), ...pairs]))).toBeCloseTo(localityOf(friends), 1);
  });

  test('as a ring gains shortcuts, neither locality nor the picture jumps', async () => {
    const rings = range(9).map((step) => smallWorld(6000, 0.02 * 1.3 ** step));
    const localities = rings.map(localityOf);
    expect([localities[0] < 0.05, localities.at(-1) > 0.9]).toEqual([true, true]);
    const kept = [];
    for (const ring of rings) kept.push(scoreLayout(ring, await laidOut(ring)).np2.value);
    for (let step = 1; step < rings.length; step++) {
      expect(Math.abs(localities[step] - localities[step - 1])).toBeLessThan(0.3);
      expect(Math.abs(kept[step] - kept[step - 1])).toBeLessThan(0.15);
    }
  });

  test.each([{ emphasis: 'distances' }, { alpha: 0.1 }, { method: 'ibfft' }])(
    "%o has the paper's forces",
    (options) => {
      expect(chooseForces(friends, options)).toEqual({ ...DEFAULT_MODEL, locality: 0 });
    },
  );

  test('named forces are used as given, whatever the emphasis', () => {
    expect(chooseForces(friends, { beta: 3 })).toEqual({ ...DEFAULT_MODEL, beta: 3, locality: 0 });
    expect(chooseForces(lattice(30), { emphasis: 'neighbourhoods', alpha: 0.02, gamma: 3 })).toMatchObject({
      alpha: 0.02,
      gamma: 3,
      locality: 1,
    });
  });

  test.each([
    [{ emphasis: 'both' }, /emphasis must be one of auto, distances, neighbourhoods/],
    [{ emphasis: 'neighbourhoods', method: 'ibfft' }, /method must be auto to favour neighbourhoods/],
  ])('%o is refused with the reason', async (options, reason) => {
    await expect(laidOut(lattice(3), options)).rejects.toThrow(reason);
  });

  test('each emphasis keeps what it names', async () => {
    const [near, far] = [await laidOut(friends), await laidOut(friends, { emphasis: 'distances' })].map((positions) =>
      scoreLayout(friends, positions),
    );
    expect(near.np1.value).toBeGreaterThan(1.3 * far.np1.value);
    expect(far.stress.value).toBeLessThan(near.stress.value);
  });
});

describe('nothing is invented', () => {
  test.each([
    ['a rewired network', rewired(teams(6000, 200, 0.3))],
    ['a complete graph', clique(632)],
  ])('%s is one even disc', async (_, adjacency) => {
    const positions = await laidOut(adjacency);
    expect(reachOf(positions)).toBeLessThan(1.9);
    expect(clumpingOf(positions)).toBeLessThan(0.12);
    expect(spacingOf(positions)).toBeGreaterThan(0.5);
  });

  test.each([0, 10, 100])('cliques on a path of %i nodes keep a size to be seen', async (path) => {
    const positions = await laidOut(barbell(100, path));
    const side = longerSide(boxAround(positions));
    for (const first of [0, 100 + path])
      expect(longerSide(boxAround(positions, first, first + 100)) / side).toBeGreaterThan(0.05);
  });

  test("a large tree's trunk is far longer than its twigs", async () => {
    const tree = bushyTree(20_000);
    const positions = await laidOut(tree);
    const lengths = edgesOf(tree).map(([a, b]) => distance(positions, a, b));
    const longest = lengths.reduce((a, b) => Math.max(a, b));
    expect(longest).toBeGreaterThan(0.3 * median(radiiOf(positions)));
    expect(longest).toBeGreaterThan(50 * median(lengths));
  });
});

describe('passes on a network', async () => {
  const authors = teams(4000, 200, 0.3);
  const parent = await run({ adjacency: authors }, { kind: 'layout', ...DEFAULT_LAYOUT });
  const input = { adjacency: authors, positions: parent.positions, forces: parent.forces };
  const keptBy = ({ positions }) => scoreLayout(authors, positions).np2.value;

  test("the parent's own forces change its picture little, where the paper's would bring the fog back", async () => {
    const { locality, ...model } = parent.forces;
    const again = await run(input, { kind: 'custom', ...model });
    expect(again.forces).toEqual({ ...model, locality });
    expect(keptBy(again)).toBeGreaterThan(0.95 * keptBy(parent));
    const paper = { ...input, forces: { ...DEFAULT_MODEL, locality: 0 } };
    expect(keptBy(await run(paper, { kind: 'custom', ...DEFAULT_MODEL }))).toBeLessThan(0.9 * keptBy(parent));
  });

  test('evening out opens the piles, and keeps the neighbours', async () => {
    const { positions, forces } = await run(input, { kind: 'even' });
    expect(forces).toEqual(parent.forces);
    expect(spacingOf(positions)).toBeGreaterThan(2 * spacingOf(parent.positions));
    expect(scoreLayout(authors, positions).np1.value).toBeGreaterThan(
      0.95 * scoreLayout(authors, parent.positions).np1.value,
    );
  });

  test.each(['auto', 'distances'])('revealing clusters parts the communities of a layout for %s', async (emphasis) => {
    const { positions, forces } = await run({ adjacency: authors }, { kind: 'layout', ...DEFAULT_LAYOUT, emphasis });
    const pinned = Uint8Array.from(range(4000), (node) => Number(node === 7));
    const result = await run({ adjacency: authors, positions, forces, pinned }, { kind: 'clusters' });
    const groupOf = communityOf(authors);
    expect(partingOf(result.positions, groupOf)).toBeGreaterThan(1.3 * partingOf(positions, groupOf));
    expect(Math.abs(Math.log(median(radiiOf(result.positions)) / median(radiiOf(positions))))).toBeLessThan(0.4);
    expect(result.positions.slice(14, 16)).toEqual(positions.slice(14, 16));
  });

  test('revealing clusters says so when there are none, and makes none', async () => {
    const adjacency = rewired(authors);
    const notices = [];
    const monitor = { ...unmonitored, notice: (text) => notices.push(text) };
    const { positions } = await run({ adjacency, positions: await laidOut(adjacency) }, { kind: 'clusters' }, monitor);
    expect(notices).toEqual([expect.stringContaining('no stronger than in a random graph')]);
    expect(clumpingOf(positions)).toBeLessThan(0.12);
  });

  test('a focus gathers the neighbours of a node in a pile', async () => {
    for (const focus of [3, 1500, 2777]) {
      const { positions } = await run(input, { kind: 'focus', nodes: [focus] });
      const neighbours = [...neighboursOf(authors, focus)];
      expect(nearestTo(positions, focus, neighbours.length).sort()).toEqual(neighbours.sort());
    }
  });

  test('a layout around pins is as true as a free one', async () => {
    const pinned = Uint8Array.from(range(4000), (node) => Number(node % 1000 === 0));
    const positions = parent.positions.map((value, at) => (pinned[at >> 1] ? value : NaN));
    expect(
      keptBy(await run({ adjacency: authors, positions, pinned }, { kind: 'layout', ...DEFAULT_LAYOUT })),
    ).toBeGreaterThan(0.93 * keptBy(parent));
  });

  test('given weights multiply those by degree', async () => {
    // The edges between teams that join two even nodes are heavy, and those that join two odd ones light.
    const kindOf = (a, b) => (Math.floor(a / 5) === Math.floor(b / 5) ? 0 : 1 - (a % 2) - (b % 2));
    const weights = Float32Array.from(
      range(4000).flatMap((a) => [...neighboursOf(authors, a)].map((b) => 5 ** kindOf(a, b))),
    );
    const positions = await laidOut(authors, { weighted: true }, { weights });
    const lengthOf = (kind) =>
      median(
        edgesOf(authors)
          .filter(([a, b]) => kindOf(a, b) === kind)
          .map(([a, b]) => distance(positions, a, b)),
      );
    expect(lengthOf(-1)).toBeGreaterThan(3 * lengthOf(1));
  });
});
