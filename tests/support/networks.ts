// Seeded graphs with the shapes that the default layout tells apart.
import { communitiesOf } from '../../src/core/analysis/louvain/louvain';
import { neighboursOf } from '../../src/core/graph/adjacency';
import { unmonitored } from '../../src/core/monitor';
import { seededRandom } from '../../src/core/random';
import { adjacencyFrom } from './graphs';
import { range } from './layouts';

export const cliqueEdges = (size, first = 0) => range(size).flatMap((a) => range(a).map((b) => [first + a, first + b]));
export const clique = (size) => adjacencyFrom(size, cliqueEdges(size));

export const edgesOf = (adjacency) =>
  range(adjacency.nodeCount).flatMap((a) => [...neighboursOf(adjacency, a)].filter((b) => a < b).map((b) => [a, b]));

/** Two cliques, the nodes from 0 and from `size + path`, joined by a path. */
export function barbell(size, path) {
  const bar = range(path + 1).map((step) => [size - 1 + step, size + step]);
  return adjacencyFrom(2 * size + path, [...cliqueEdges(size), ...bar, ...cliqueEdges(size, size + path)]);
}

/** Each node joins an earlier one. */
export function bushyTree(nodeCount) {
  const random = seededRandom(1);
  return adjacencyFrom(
    nodeCount,
    range(nodeCount - 1).map((node) => [node + 1, Math.floor(random() * (node + 1))]),
  );
}

/** A ring in which each node joins the next three, or by a chance any node instead (Watts and Strogatz). */
export function smallWorld(nodeCount, chance) {
  const random = seededRandom(1);
  const endOf = (node, step) => {
    const [roll, far] = [random(), Math.floor(random() * nodeCount)];
    return roll < chance ? far : (node + step) % nodeCount;
  };
  return adjacencyFrom(
    nodeCount,
    range(nodeCount).flatMap((node) => [1, 2, 3].map((step) => [node, endOf(node, step)])),
  );
}

/** The same degrees, and no groups. */
export function rewired(adjacency) {
  const random = seededRandom(1);
  const ends = edgesOf(adjacency)
    .flat()
    .map((node) => [random(), node])
    .sort((a, b) => a[0] - b[0]);
  return adjacencyFrom(
    adjacency.nodeCount,
    range(ends.length / 2).map((edge) => [ends[2 * edge][1], ends[2 * edge + 1][1]]),
  );
}

/** As of co-authors: teams of five, whose members also join a leader of their field of `fieldSize` nodes, or anyone. */
export function teams(nodeCount, fieldSize, outside) {
  const random = seededRandom(1);
  const partnerOf = (node) =>
    random() < outside
      ? Math.floor(random() * nodeCount)
      : node - (node % fieldSize) + Math.floor(random() ** 5 * fieldSize);
  const inside = range(nodeCount / 5).flatMap((team) => cliqueEdges(5, 5 * team));
  return adjacencyFrom(nodeCount, [...inside, ...range(nodeCount).map((node) => [node, partnerOf(node)])]);
}

/** As of a crawl: a core with hubs, and sites of `siteSize` pages that each hang on to it by one link. */
export function withSites(core, siteCount, siteSize) {
  const sites = range(siteCount).flatMap((site) => {
    const home = core.nodeCount + site * siteSize;
    const pages = range(siteSize - 2).flatMap((page) => [
      [home, home + 2 + page],
      [home + 1, home + 2 + page],
    ]);
    return [[site, home], ...pages];
  });
  return adjacencyFrom(core.nodeCount + siteCount * siteSize, [...edgesOf(core), ...sites]);
}

/** A square lattice in which each node joins all within `reach` rows and columns. */
export function denseLattice(side, reach) {
  const apart = (a, b) => Math.max(Math.abs((a % side) - (b % side)), Math.floor(b / side) - Math.floor(a / side));
  const after = (a) =>
    range(reach * (side + 1))
      .map((step) => a + 1 + step)
      .filter((b) => b < side * side && apart(a, b) <= reach);
  return adjacencyFrom(
    side * side,
    range(side * side).flatMap((a) => after(a).map((b) => [a, b])),
  );
}

/** A function that gives each node's community, as the explorer colours it. */
export function communityOf(adjacency) {
  const { labels } = communitiesOf(adjacency, 1, unmonitored);
  return (node) => labels[node];
}
