import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import type { System } from '../backend';
import { jitter } from '../separate';

/** A start at a distance, in the model's unit, from a node of the picture. */
interface Place {
  from: number;
  angle: number;
  distance: number;
}

const ANCHOR = -1;

/** The part of a picture that a fisheye moves, as a small system of its own around `centre`. */
export class Region {
  /** For each node of the picture, 1 + its index here, or 0. */
  private readonly indices: Uint32Array;
  private readonly origin: Positions;
  private readonly nodes: number[] = [];
  private readonly points: number[] = [];
  private readonly charges: number[] = [];
  private readonly mobility: number[] = [];
  /** The indices of the nodes that may end up elsewhere than they were. */
  private readonly moved: number[] = [];
  /** The two ends of each spring. */
  private readonly ends: number[] = [];
  private readonly strengths: number[] = [];

  constructor(
    private readonly picture: Positions,
    centre: number,
    readonly unit: number,
    private readonly pinned?: Uint8Array,
  ) {
    this.indices = new Uint32Array(picture.length / 2);
    this.origin = picture.slice(2 * centre, 2 * centre + 2);
  }

  has(node: number): boolean {
    return this.indices[node] > 0;
  }

  add(node: number, charge: number, place?: Place): void {
    const free = !this.pinned?.[node];
    const { from, angle, distance } = place && free ? place : { from: node, angle: 0, distance: 0 };
    const x = this.coordinate(from, 0) + distance * Math.cos(angle);
    const y = this.coordinate(from, 1) + distance * Math.sin(angle);
    this.indices[node] = 1 + this.addPoint(node, x, y, charge, Number(free));
    if (free) this.moved.push(this.indices[node] - 1);
  }

  /** Keeps a node where it was added. */
  hold(node: number): void {
    this.mobility[this.indices[node] - 1] = 0;
  }

  join(a: number, b: number, strength: number): void {
    this.ends.push(this.indices[a] - 1, this.indices[b] - 1);
    this.strengths.push(strength);
  }

  /** Ties a node to its place in the picture. */
  tether(node: number, strength: number): void {
    const anchor = this.addPoint(ANCHOR, this.coordinate(node, 0), this.coordinate(node, 1), 0, 0);
    this.ends.push(this.indices[node] - 1, anchor);
    this.strengths.push(strength);
  }

  system(random: Random): System {
    const { ends } = this;
    const nodeCount = this.nodes.length;
    const degrees = new Uint32Array(nodeCount);
    for (const end of ends) degrees[end]++;
    const offsets = new Uint32Array(nodeCount + 1);
    for (let node = 0; node < nodeCount; node++) offsets[node + 1] = offsets[node] + degrees[node];
    const cursors = offsets.slice();
    const neighbours = new Uint32Array(ends.length);
    const weights = new Float32Array(ends.length);
    ends.forEach((node, end) => {
      const other = ends[end ^ 1];
      neighbours[cursors[node]] = other;
      // The solver shares each spring out by degree; this undoes that.
      weights[cursors[node]++] = (this.strengths[end >> 1] * (degrees[node] + degrees[other])) / degrees[other];
    });
    const positions = Float32Array.from(this.points);
    jitter(
      positions,
      0.01,
      random,
      Uint8Array.from(this.mobility, (free) => 1 - free),
    );
    const [charges, mobility] = [Float32Array.from(this.charges), Float32Array.from(this.mobility)];
    return { adjacency: { nodeCount, offsets, neighbours }, positions, weights, charges, mobility };
  }

  /** Moves the region's unpinned nodes to these points in the picture, and gives it. */
  inPicture(points: Positions): Positions {
    const { picture, origin, unit } = this;
    for (const index of this.moved) {
      const node = this.nodes[index];
      picture[2 * node] = origin[0] + unit * points[2 * index];
      picture[2 * node + 1] = origin[1] + unit * points[2 * index + 1];
    }
    return picture;
  }

  private coordinate(node: number, axis: number): number {
    return (this.picture[2 * node + axis] - this.origin[axis]) / this.unit;
  }

  private addPoint(node: number, x: number, y: number, charge: number, mobility: number): number {
    this.points.push(x, y);
    this.charges.push(charge);
    this.mobility.push(mobility);
    return this.nodes.push(node) - 1;
  }
}
