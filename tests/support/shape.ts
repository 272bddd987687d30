// What a picture looks like, measured plainly.
import { range } from './layouts';

export const median = (values) => Float64Array.from(values).sort()[values.length >> 1];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const nodesOf = (positions) => range(positions.length / 2);
const sampleOf = (nodes, count) => nodes.filter((_, at) => at % Math.ceil(nodes.length / count) === 0);

/** Each node's distance from the median point of them all. */
export function radiiOf(positions, nodes = nodesOf(positions)) {
  const [x, y] = [0, 1].map((axis) => median(nodes.map((node) => positions[2 * node + axis])));
  return nodes.map((node) => Math.hypot(positions[2 * node] - x, positions[2 * node + 1] - y));
}

/** How many times further out the last node is than the median one: √2 in an even disc. */
export function reachOf(positions) {
  const radii = radiiOf(positions);
  return radii.reduce((a, b) => Math.max(a, b)) / median(radii);
}

function gapTo(positions, node, isCounted) {
  let least = Infinity;
  for (let other = 0; 2 * other < positions.length; other++) {
    const [dx, dy] = [positions[2 * other] - positions[2 * node], positions[2 * other + 1] - positions[2 * node + 1]];
    if (other !== node && dx * dx + dy * dy < least && isCounted(other)) least = dx * dx + dy * dy;
  }
  return Math.sqrt(least);
}

/** The median gap between a node and the next, over that in an even disc. Piles bring it near 0. */
export function spacingOf(positions) {
  const gaps = sampleOf(nodesOf(positions), 300).map((node) => gapTo(positions, node, () => true));
  return median(gaps) / (median(radiiOf(positions)) * Math.sqrt((2 * Math.PI) / (positions.length / 2)));
}

/** The median distance from a node to the nearest of another group, over the picture's median radius. */
export function partingOf(positions, groupOf) {
  const gaps = sampleOf(nodesOf(positions), 300).map((node) =>
    gapTo(positions, node, (other) => groupOf(other) !== groupOf(node)),
  );
  return median(gaps) / median(radiiOf(positions));
}

/** How much the number of nodes varies between equal sectors of the inner half of the picture, beside its mean. */
export function clumpingOf(positions, nodes = nodesOf(positions)) {
  const SECTORS = 16;
  const radii = radiiOf(positions, nodes);
  const half = median(radii);
  const [x, y] = [0, 1].map((axis) => median(nodes.map((node) => positions[2 * node + axis])));
  const counts = new Array(SECTORS).fill(0);
  nodes.forEach((node, at) => {
    const turn = Math.atan2(positions[2 * node + 1] - y, positions[2 * node] - x) / (2 * Math.PI) + 1;
    if (radii[at] < half) counts[Math.floor(SECTORS * turn) % SECTORS]++;
  });
  return Math.sqrt(mean(counts.map((count) => (count / mean(counts) - 1) ** 2)));
}
