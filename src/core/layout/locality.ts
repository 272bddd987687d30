// Tells how badly a graph's distances fit a plane, from how the balls around a sample of its nodes grow.
import { degreeOf, type Adjacency } from '../graph/adjacency';
import { seededRandom } from '../random';
import { shuffledIndices } from '../shuffle';
import { shareBetween } from './blend';
import { mainRun, type Runs } from '../graph/renumber';
import { spreadSample } from './spread-sample';

const SOURCES = 96;
const FEWEST_SOURCES = 12;
const LARGEST_BALL = 8192;
/** In edge ends visited. */
const SEARCH_BUDGET = 8e5;

/** Nodes in a ball ÷ (radius² × degree). Flat meshes stay under 1, solid ones near 3, and social networks pass 10. */
const OVERFLOW = [2.5, 12] as const;
/** How a ball grows as its radius doubles, from one hop or from two: 4 in a sheet, 2 along a line, and 1 in a clique. */
const CLIQUE_GROWTH = [1.7, 1.2] as const;
/** From about this degree on, the paper's forces shrink a clique to a speck. */
const CLIQUE_DEGREE = [10, 30] as const;
const CLIQUE_SHARE = [0.1, 0.5] as const;

/** Edges beyond those of a spanning tree, for each node. */
const CYCLES = [0.05, 0.005] as const;

/** 1 for a tree, and 0 once there is a cycle for every twenty nodes. */
export function treeLikeness(nodeCount: number, edgeCount: number): number {
  return shareBetween(CYCLES, Math.max(0, edgeCount + 1 - nodeCount) / nodeCount);
}

export function mainTreeLikeness({ adjacency: { offsets }, starts }: Runs): number {
  const [first, end] = mainRun(starts);
  return treeLikeness(end - first, (offsets[end] - offsets[first]) / 2);
}

/** The number of nodes that have edges. */
export function linkedCount({ nodeCount, offsets }: Adjacency): number {
  let count = 0;
  for (let node = 0; node < nodeCount; node++) if (offsets[node + 1] > offsets[node]) count++;
  return count;
}

/** The mean square of the degree over the square of its mean, among linked nodes: 1 if all are alike. */
export function degreeSpread(adjacency: Adjacency): number {
  let squares = 0;
  for (let node = 0; node < adjacency.nodeCount; node++) squares += degreeOf(adjacency, node) ** 2;
  return (squares * linkedCount(adjacency)) / adjacency.neighbours.length ** 2;
}

interface Ball {
  /** The number of nodes within 0, 1, 2… hops. The last may have been cut short by `LARGEST_BALL`. */
  sizes: number[];
  /** Whether it holds its whole component. */
  whole: boolean;
  meanDegree: number;
  work: number;
}

/** `marks` holds `mark` for each node reached. */
function ballAround(adjacency: Adjacency, source: number, marks: Uint8Array, mark: number): Ball {
  const { nodeCount, offsets, neighbours } = adjacency;
  const queue = [source];
  const sizes = [1];
  let [head, work] = [0, 0];
  marks[source] = mark;
  while (head < queue.length && queue.length < Math.min(nodeCount, LARGEST_BALL)) {
    const [first, end] = [head, queue.length];
    for (; head < end && queue.length < Math.min(nodeCount, 2 * LARGEST_BALL); head++) {
      const node = queue[head];
      work += degreeOf(adjacency, node);
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (marks[neighbours[at]] === mark) continue;
        marks[neighbours[at]] = mark;
        queue.push(neighbours[at]);
      }
    }
    sizes.push(Math.min(nodeCount, end + ((queue.length - end) * (end - first)) / (head - first)));
  }
  const meanDegree = queue.reduce((sum, node) => sum + degreeOf(adjacency, node), 0) / queue.length;
  return { sizes, whole: head === queue.length || queue.length === nodeCount, meanDegree, work };
}

/** How many times more nodes a ball holds than would fit around its centre in a mesh of the same degree. */
function overflowOf({ sizes, meanDegree }: Ball): number {
  const count = Math.min(LARGEST_BALL, sizes[sizes.length - 1]) / 2;
  const hops = sizes.findIndex((size) => size >= count);
  if (hops < 1) return 1;
  const radius = Math.max(1, hops - 1 + shareBetween([sizes[hops - 1], sizes[hops]], count));
  return count / (radius * radius * meanDegree);
}

function cliquishness({ sizes, whole }: Ball): number {
  const within = (hops: number): number => sizes[hops] ?? (whole ? sizes[sizes.length - 1] : Infinity);
  const growth = Math.min(within(2) / within(1), within(4) / within(2) || Infinity);
  return shareBetween(CLIQUE_DEGREE, within(1)) * shareBetween(CLIQUE_GROWTH, growth);
}

/**
 * How much to favour neighbourhoods: 0 for meshes, roads and tiny graphs, and 1 for small worlds, large bushy trees and
 * cliques. It depends on the graph alone, and not on a layout's seed.
 */
export function localityOf(adjacency: Adjacency): number {
  const linked = linkedSample(adjacency);
  const marks = new Uint8Array(adjacency.nodeCount);
  let [overflow, cliques, total, work] = [0, 0, 0, 0];
  for (let turn = 0; turn < linked.length && (turn < FEWEST_SOURCES || work < SEARCH_BUDGET); turn++) {
    const ball = ballAround(adjacency, linked[turn], marks, turn + 1);
    // Small components say little of the picture.
    const weight = Math.min(LARGEST_BALL, ball.sizes[ball.sizes.length - 1]);
    overflow += weight * Math.log(overflowOf(ball));
    cliques += weight * cliquishness(ball);
    total += weight;
    work += ball.work;
  }
  if (total === 0) return 0;
  return Math.max(shareBetween(OVERFLOW, Math.exp(overflow / total)), shareBetween(CLIQUE_SHARE, cliques / total));
}

/** Nodes that have edges, in random order. */
function linkedSample(adjacency: Adjacency): number[] {
  const random = seededRandom(1);
  const linked = spreadSample(adjacency.nodeCount, 64 * SOURCES, random).filter(
    (node) => degreeOf(adjacency, node) > 0,
  );
  return Array.from(shuffledIndices(linked.length, random, SOURCES), (at) => linked[at]);
}
