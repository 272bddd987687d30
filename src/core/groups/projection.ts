// The one-mode projection of a graph with two kinds of node. Direction, repeats and loops count for nothing.
import { InputError } from '../errors';
import { degreeOf, type Adjacency } from '../graph/adjacency';
import { WEIGHT, type Graph } from '../graph/graph';
import { GrowingArray } from '../graph/growing-array';
import type { Monitor } from '../monitor';
import { seededRandom } from '../random';
import { shuffledIndices } from '../shuffle';
import { SharedNeighbours } from './shared-neighbours';

/** The most edges that a projection may have. */
export const MOST_PROJECTED = 30_000_000;
/** A size that takes more steps than this to count is estimated from a sample of the nodes. */
const COUNTING_STEPS = 60_000_000;
const LEAST_SAMPLE = 200;
const STEPS_BETWEEN_REPORTS = 2_000_000;
const HIGHEST_THRESHOLD = 1 << 20;

export interface ProjectionSize {
  readonly nodes: number;
  readonly edges: number;
  /** Whether `edges` is an estimate. */
  readonly estimated: boolean;
  /** How many neighbours two nodes must share to be joined. */
  readonly minShared: number;
}

export type ProjectedEdges = Pick<Graph, 'edgeCount' | 'sources' | 'targets' | 'directed' | 'edgeColumns'>;

/** The edges among the chosen nodes, which go by their place in that list. Each one's weight is the neighbours shared. */
export function projectedEdges(
  adjacency: Adjacency,
  chosen: Uint32Array,
  minShared: number,
  monitor: Monitor,
  most = MOST_PROJECTED,
): ProjectedEdges {
  const shared = new SharedNeighbours(adjacency, chosen);
  const size = sizeOf(shared, adjacency, chosen, minShared, monitor);
  if (size.edges > most) throw tooLarge(size, sizeWithin(adjacency, chosen, most, monitor).minShared, most);
  const [sources, targets] = [new GrowingArray(Uint32Array), new GrowingArray(Uint32Array)];
  const weights = new GrowingArray(Float64Array);
  const report = reporter(shared, monitor, 'Joining nodes');
  let edgeCount = 0;
  for (let place = 0; place < chosen.length; place++) {
    report(place / chosen.length);
    const count = shared.find(place, minShared, place + 1);
    // An estimate may fall short, but not by so much as to use up the memory.
    if (edgeCount + count > 2 * most) throw tooLarge({ ...size, edges: 2 * most }, minShared + 1, most);
    for (const array of [sources, targets, weights]) array.open(edgeCount + count - 1);
    for (const other of shared.found.subarray(0, count).sort()) {
      sources.values[edgeCount] = place;
      targets.values[edgeCount] = other;
      weights.values[edgeCount++] = shared.counts[other];
    }
  }
  const edgeColumns = [{ name: WEIGHT, type: 'integer', values: weights.finish() } as const];
  return { edgeCount, sources: sources.finish(), targets: targets.finish(), directed: false, edgeColumns };
}

export function projectionSize(
  adjacency: Adjacency,
  chosen: Uint32Array,
  minShared: number,
  monitor: Monitor,
): ProjectionSize {
  return sizeOf(new SharedNeighbours(adjacency, chosen), adjacency, chosen, minShared, monitor);
}

/** The size at the lowest threshold that leaves at most so many edges. */
export function sizeWithin(adjacency: Adjacency, chosen: Uint32Array, most: number, monitor: Monitor): ProjectionSize {
  const shared = new SharedNeighbours(adjacency, chosen);
  const at = (minShared: number): ProjectionSize => sizeOf(shared, adjacency, chosen, minShared, monitor);
  let [tooLow, fitting] = [0, at(1)];
  while (fitting.edges > most && fitting.minShared < HIGHEST_THRESHOLD) {
    [tooLow, fitting] = [fitting.minShared, at(2 * fitting.minShared)];
  }
  while (fitting.minShared - tooLow > 1) {
    const between = at((tooLow + fitting.minShared) >> 1);
    if (between.edges > most) tooLow = between.minShared;
    else fitting = between;
  }
  return fitting;
}

function sizeOf(
  shared: SharedNeighbours,
  adjacency: Adjacency,
  chosen: Uint32Array,
  minShared: number,
  monitor: Monitor,
): ProjectionSize {
  const able = shuffledIndices(chosen.length, seededRandom(1)).filter(
    (place) => degreeOf(adjacency, chosen[place]) >= minShared,
  );
  const report = reporter(shared, monitor, 'Counting edges');
  const start = shared.work;
  let [ends, seen] = [0, 0];
  for (; seen < able.length && (seen < LEAST_SAMPLE || shared.work - start < COUNTING_STEPS); seen++) {
    report(0);
    ends += shared.find(able[seen], minShared, 0);
  }
  const estimated = seen < able.length;
  const edges = estimated ? Math.round(Number((((ends / 2) * able.length) / seen).toPrecision(2))) : ends / 2;
  return { nodes: chosen.length, edges, estimated, minShared };
}

function reporter(shared: SharedNeighbours, monitor: Monitor, phase: string): (fraction: number) => void {
  let due = shared.work;
  return (fraction) => {
    if (shared.work < due) return;
    due = shared.work + STEPS_BETWEEN_REPORTS;
    monitor.progress(phase, fraction);
  };
}

function tooLarge({ edges, estimated }: ProjectionSize, threshold: number, most: number): InputError {
  const [count, limit] = [edges, most].map((number) => number.toLocaleString('en'));
  return new InputError(
    `The projection would have ${estimated ? 'about ' : ''}${count} edges, and the limit is ${limit}. ` +
      `Join only nodes that share at least ${threshold} neighbours (--min-shared ${threshold}).`,
  );
}
