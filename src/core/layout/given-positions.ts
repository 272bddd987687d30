// Positions that come from a file or another layer: in any unit, and perhaps not for every node.
import { InputError } from '../errors';
import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { Random } from '../random';
import type { System } from './backend';
import { balancedScale } from './balance';
import { boxAround, longerSide } from './box';
import type { ForceModel } from './options';
import type { PassInput } from './pass';
import { jitter, separate } from './separate';

export function isKnown(positions: Positions, node: number): boolean {
  return Number.isFinite(positions[2 * node]) && Number.isFinite(positions[2 * node + 1]);
}

export function knownCount(positions: Positions): number {
  let count = 0;
  for (let node = 0; 2 * node < positions.length; node++) if (isKnown(positions, node)) count++;
  return count;
}

export function demandPositions({ positions }: PassInput, purpose: string): Positions {
  if (!positions || knownCount(positions) === 0) throw new InputError(`There are no positions ${purpose}.`);
  return positions;
}

/** The pins, if there are any. */
export function pinsOf(input: PassInput): Uint8Array | undefined {
  const { pinned } = input;
  if (!pinned?.includes(1)) return undefined;
  const positions = demandPositions(input, 'to pin nodes at');
  if (pinned.some((pin, node) => pin && !isKnown(positions, node))) {
    throw new InputError('A pinned node has no position. Give it one, or unpin it.');
  }
  return pinned;
}

/** A copy in which each unknown node lies beside the known node fewest hops away, or else anywhere among them. */
export function completed({ nodeCount, offsets, neighbours }: Adjacency, given: Positions, random: Random): Positions {
  if (knownCount(given) === nodeCount) return given.slice();
  const positions = given.map((_, at) => (isKnown(given, at >> 1) ? given[at] : NaN));
  const box = boxAround(positions);
  const side = longerSide(box) || Math.sqrt(nodeCount);
  const spacing = side / Math.sqrt(nodeCount);
  const queue = new Uint32Array(nodeCount);
  let [head, tail] = [0, 0];
  const place = (node: number, x: number, y: number, spread: number): void => {
    positions.set([x + spread * (random() - 0.5), y + spread * (random() - 0.5)], 2 * node);
    queue[tail++] = node;
  };
  for (let node = 0; node < nodeCount; node++) if (isKnown(positions, node)) queue[tail++] = node;
  for (let root = 0; root <= nodeCount; root++) {
    for (; head < tail; head++) {
      const node = queue[head];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (!isKnown(positions, neighbours[at]))
          place(neighbours[at], positions[2 * node], positions[2 * node + 1], spacing);
      }
    }
    if (root < nodeCount && !isKnown(positions, root)) place(root, box.left + side / 2, box.bottom + side / 2, side);
  }
  return positions;
}

/** Takes given positions into the model's unit, centred and at the size where its forces balance, and back. */
export class Placement {
  /** The given positions, completed, in the model's unit. */
  readonly positions: Positions;
  readonly mobility?: Float32Array;
  private readonly centre: [number, number];
  private readonly scale: number;

  constructor(
    graph: Pick<System, 'adjacency' | 'weights'>,
    private readonly given: Positions,
    private readonly pinned: Uint8Array | undefined,
    model: ForceModel,
    private readonly random: Random,
  ) {
    const { adjacency } = graph;
    const positions = completed(adjacency, given, random);
    const box = boxAround(positions);
    this.centre = [box.left / 2 + box.right / 2, box.bottom / 2 + box.top / 2];
    this.scale = Math.sqrt(adjacency.nodeCount) / (longerSide(box) || Math.sqrt(adjacency.nodeCount));
    const trial = positions.map((value, at) => (value - this.centre[at & 1]) * this.scale);
    this.scale *= balancedScale(graph, trial, model, random) ?? 2;
    this.positions = positions.map((value, at) => (value - this.centre[at & 1]) * this.scale);
    // Nodes on one point have no direction to part in, and would all be each other's near pairs.
    jitter(this.positions, longerSide(box) ? 0.002 : Math.sqrt(adjacency.nodeCount) / 2, random, pinned);
    this.mobility = pinned && Float32Array.from(pinned, (pin) => 1 - pin);
  }

  /** Changes the points to the given unit, with pinned nodes exactly where they were. */
  back(points: Positions): Positions {
    const { given, pinned, centre, scale } = this;
    for (let at = 0; at < points.length; at++)
      points[at] = pinned?.[at >> 1] ? given[at] : points[at] / scale + centre[at & 1];
    return points;
  }

  finish(points: Positions): Positions {
    separate(this.back(points), 0.01 / this.scale, this.random, this.pinned);
    return points;
  }
}
