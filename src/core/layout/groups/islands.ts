// Draws each community together into a disc near where it was, and moves the discs apart.
import type { Partition } from '../../analysis/partition';
import type { Positions } from '../../graph/graph';
import { gatherPoints } from '../../graph/renumber';

const SAMPLE = 100_000;
/** Members beyond this many times their community's median distance from its centre are drawn in to about there. */
const RIM = 1.6;
/** The room that a disc keeps for itself, over its radius. */
const CLEARANCE = 1.5;
/** Smaller discs keep clear of this many of the largest, but not of each other: the forces part those. */
const MOST_OBSTACLES = 500;
const ROUNDS = 120;
/** In pairs of discs, over all rounds. */
const BUDGET = 6e7;

function median(values: ArrayLike<number>): number {
  return Float32Array.from(values).sort()[values.length >> 1];
}

/** A centre and a radius that hold half of some points, whatever the outliers. */
function coreOf(points: Positions): { x: number; y: number; radius: number } {
  const [x, y] = [0, 1].map((axis) => median(points.filter((_, at) => at % 2 === axis)));
  const distances = Array.from({ length: points.length / 2 }, (_, i) =>
    Math.hypot(points[2 * i] - x, points[2 * i + 1] - y),
  );
  return { x, y, radius: median(distances) };
}

/** Members of each community, evenly spaced: all of a small one, and at least a few dozen of any. */
function samplesOf({ labels, sizes }: Partition): Uint32Array[] {
  const share = Math.min(1, SAMPLE / labels.length);
  const samples = Array.from(sizes, (size) => new Uint32Array(Math.min(size, Math.ceil(32 + share * size))));
  const seen = new Uint32Array(sizes.length);
  for (let node = 0; node < labels.length; node++) {
    const sample = samples[labels[node]];
    sample[Math.floor((seen[labels[node]]++ * sample.length) / sizes[labels[node]])] = node;
  }
  return samples;
}

/** Pushes overlapping discs apart, the lighter one further. They are in falling order of mass. */
function separateDiscs(centres: Float64Array, radii: Float64Array, masses: Uint32Array): void {
  const obstacles = Math.max(1, Math.min(MOST_OBSTACLES, Math.floor(BUDGET / ROUNDS / radii.length)));
  for (let round = 0, moved = true; round < ROUNDS && moved; round++) {
    moved = false;
    for (let a = 1; a < radii.length; a++) {
      for (let b = 0; b < a && b < obstacles; b++) {
        // Discs with one centre part in a direction of their own.
        const dx = centres[2 * a] - centres[2 * b] || 1e-6 * Math.cos(a);
        const dy = centres[2 * a + 1] - centres[2 * b + 1] || 1e-6 * Math.sin(a);
        const room = radii[a] + radii[b];
        if (dx * dx + dy * dy >= 0.98 * room * room) continue;
        const push = (room / Math.sqrt(dx * dx + dy * dy) - 1) / (masses[a] + masses[b]);
        centres[2 * a] += push * masses[b] * dx;
        centres[2 * a + 1] += push * masses[b] * dy;
        centres[2 * b] -= push * masses[a] * dx;
        centres[2 * b + 1] -= push * masses[a] * dy;
        moved = true;
      }
    }
  }
}

/**
 * Moves the free nodes this share of the way. No community ends sparser than the picture is as a whole, and each keeps
 * its inner arrangement. The whole is then shrunk to about the size that it had.
 */
export function gatherIslands(positions: Positions, communities: Partition, share: number, pinned?: Uint8Array): void {
  const { labels, sizes } = communities;
  const samples = samplesOf(communities);
  const cores = samples.map((sample) => coreOf(gatherPoints(positions, sample)));
  const stride = Math.ceil(labels.length / SAMPLE);
  const whole = coreOf(positions.filter((_, at) => (at >> 1) % stride === 0));
  const wanted = Float64Array.from(cores, ({ radius }, group) =>
    Math.min(radius, whole.radius * Math.sqrt(sizes[group] / labels.length)),
  );
  const centres = Float64Array.from(cores.flatMap(({ x, y }) => [x, y]));
  const spreadOf = (): number =>
    Math.sqrt(
      wanted.reduce(
        (sum, radius, group) =>
          sum +
          sizes[group] * (radius ** 2 + (centres[2 * group] - whole.x) ** 2 + (centres[2 * group + 1] - whole.y) ** 2),
        0,
      ),
    );
  const before = spreadOf();
  separateDiscs(
    centres,
    wanted.map((radius) => CLEARANCE * RIM * radius),
    sizes,
  );
  const fit = Math.min(1, Math.max(before, whole.radius * Math.sqrt(labels.length)) / spreadOf() || 1);
  for (let node = 0; node < labels.length; node++) {
    const group = labels[node];
    const { x, y, radius } = cores[group];
    const dx = positions[2 * node] - x;
    const dy = positions[2 * node + 1] - y;
    const beyondRim = (dx * dx + dy * dy) / (RIM * radius) ** 2;
    const shrinking = radius > 0 ? wanted[group] / radius / Math.sqrt(Math.sqrt(1 + beyondRim * beyondRim)) : 1;
    const move = pinned?.[node] ? 0 : share;
    positions[2 * node] +=
      move * (whole.x + fit * (centres[2 * group] + shrinking * dx - whole.x) - positions[2 * node]);
    positions[2 * node + 1] +=
      move * (whole.y + fit * (centres[2 * group + 1] + shrinking * dy - whole.y) - positions[2 * node + 1]);
  }
}
