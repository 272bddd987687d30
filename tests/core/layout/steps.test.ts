// Each test here fails if one step of `auto` is taken out. Its bound lies between the figures with and without the step.
import { describe, expect, test } from 'vitest';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { adjacencyFrom } from '../../support/graphs';
import { laidOut, lattice, range, road, social, watched } from '../../support/layouts';
import { bushyTree, communityOf, denseLattice, rewired, smallWorld, teams, withSites } from '../../support/networks';
import { median, partingOf, radiiOf, spacingOf } from '../../support/shape';

/** Lays the graph out once, when a test first asks. */
function once(makeGraph, options) {
  let result;
  return () =>
    (result ??= (async () => {
      const adjacency = makeGraph();
      const run = await watched(adjacency, options);
      return { ...run, adjacency, scores: scoreLayout(adjacency, run.positions) };
    })());
}

const lastMove = ({ last, beforeLast }) =>
  last.reduce((most, value, at) => Math.max(most, Math.abs(value - beforeLast[at])), 0);
const sizeOf = (positions) => median(radiiOf(positions));

describe('favouring distances', () => {
  const DISTANCES = { emphasis: 'distances' };
  const roads = once(() => road(8000), DISTANCES);
  const friends = once(() => social(4000), DISTANCES);
  const shortcuts = once(() => smallWorld(8000, 0.3), DISTANCES);
  const tree = once(() => bushyTree(4000), DISTANCES);

  test('coarse levels untangle a tree before its own nodes move', async () => {
    const { adjacency, first, scores } = await tree();
    expect(scoreLayout(adjacency, first).np1.value).toBeGreaterThan(0.5);
    expect(scores.stress.value).toBeLessThan(0.14);
  });

  test('near pairs keep strangers off a road, and the grid holds a crowd in shape', async () => {
    expect((await roads()).scores.np1.value).toBeGreaterThan(0.7);
    expect((await friends()).scores.stress.value).toBeLessThan(0.135);
  });

  test('a crowded layout and a hub both come to rest', async () => {
    expect(lastMove(await shortcuts())).toBeLessThan(0.5);
    const star = adjacencyFrom(
      3000,
      range(2999).map((leaf) => [2999, leaf]),
    );
    expect(lastMove(await watched(star))).toBeLessThan(0.5);
  });

  test('the start has about the size of the result', async () => {
    const { first, positions } = await tree();
    expect(Math.abs(Math.log(sizeOf(first) / sizeOf(positions)))).toBeLessThan(0.25);
  });

  test('straightening lowers the stress of the start, and again that of the result', async () => {
    const { adjacency, first, scores } = await roads();
    expect(scoreLayout(adjacency, first).stress.value).toBeLessThan(0.012);
    expect(scores.stress.value).toBeLessThan(0.0097);
  });

  test('long edges get more iterations than short ones', async () => {
    expect((await shortcuts()).frames).toBeGreaterThan(1.3 * (await roads()).frames);
  });

  test('the finish pushes strangers out from between neighbours', async () => {
    expect((await roads()).scores.np1.value).toBeGreaterThan(0.83);
  });
});

describe('favouring neighbourhoods', () => {
  const friends = once(() => social(12_000));
  const authors = once(() => teams(10_000, 250, 0.45));
  const crawl = once(() => withSites(social(4000), 10, 300));
  const tree = once(() => bushyTree(10_000));

  test('weights by degree keep leaves with their hubs', async () => {
    expect((await friends()).scores.np1.value).toBeGreaterThan(0.37);
  });

  test('a start from groups keeps teams together', async () => {
    const { np1, np2 } = (await authors()).scores;
    expect(np1.value).toBeGreaterThan(0.6);
    expect(np2.value).toBeGreaterThan(0.2);
  });

  test('communities start apart', async () => {
    const { adjacency, positions } = await friends();
    expect(partingOf(positions, communityOf(adjacency))).toBeGreaterThan(0.13);
  });

  test('the harder pull between groups leaves room around them', async () => {
    expect(sizeOf((await friends()).positions) / Math.sqrt(12_000)).toBeGreaterThan(0.92);
  });

  test('communities that are no stronger than chance stay mixed', async () => {
    const adjacency = rewired(social(12_000));
    expect(partingOf(await laidOut(adjacency), communityOf(adjacency))).toBeLessThan(0.05);
  });

  test('a lattice is not cut into the tiles that Louvain finds in it', async () => {
    const adjacency = lattice(90);
    expect(partingOf(await laidOut(adjacency, { emphasis: 'neighbourhoods' }), communityOf(adjacency))).toBeLessThan(
      0.17,
    );
  });

  test('groups that hang by one edge stay near enough not to become specks', async () => {
    expect(spacingOf((await crawl()).positions)).toBeGreaterThan(0.18);
  });

  test('straightening the coarse levels lowers the stress', async () => {
    expect((await crawl()).scores.stress.value).toBeLessThan(0.137);
  });

  test('the finish opens the piles that teams form', async () => {
    expect(spacingOf((await authors()).positions)).toBeGreaterThan(0.04);
  });

  test('a tree has a gentle pull, which keeps its twigs apart', async () => {
    expect((await tree()).scores.np1.value).toBeGreaterThan(0.78);
  });

  test('the branches of a tree start in wedges of their own', async () => {
    const { scores } = await tree();
    expect(scores.stress.value).toBeLessThan(0.165);
    expect(scores.crosslessness.value).toBeGreaterThan(0.9978);
  });
});

test.each([2, 4])("the paper's smaller steps let a lattice that is dense to %i rows come to rest", async (reach) => {
  expect(lastMove(await watched(denseLattice(20, reach), { method: 'exact' }))).toBeLessThan(0.01);
});
