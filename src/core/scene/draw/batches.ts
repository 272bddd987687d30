import { clipEdge, createSegment, lengthOf } from '../view/clip';
import { mixColours } from '../colour/colour';
import { furthestReach, radiusOf, type Projection } from '../view/projection';
import { eachOrAll, type Scene } from '../model/scene';
import { sidesBeyond } from '../view/sides';
import { densityWidth } from '../view/exposure';
import type { View } from '../view/view';

/** A vertex is x, y, an amount (a node's radius or a line's width), and a colour: four numbers of four bytes. */
export const VERTEX = 4;
/** A node's amount holds its shape too, in multiples of this, which no radius reaches. */
export const SHAPE_STEP = 64;
const MOST_VERTICES = 16_384;
const MOST_SCANNED = 100_000;
const MOST_PIXELS = 250_000;
const LARGEST_GROWN = 0.75;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** A small part of the nodes or edges in view, ready for WebGL or the rasteriser. It is refilled for the next part. */
export class Batch {
  readonly numbers = new Float32Array(VERTEX * MOST_VERTICES);
  readonly colours = new Uint32Array(this.numbers.buffer);
  vertices = 0;
  /** About how many pixels it covers, and how many items were looked at to fill it. */
  pixels = 0;
  scanned = 0;

  get full(): boolean {
    return this.vertices >= MOST_VERTICES || this.pixels > MOST_PIXELS || this.scanned >= MOST_SCANNED;
  }

  clear(): void {
    this.vertices = this.pixels = this.scanned = 0;
  }

  add(x: number, y: number, amount: number, colour: number): void {
    const at = VERTEX * this.vertices++;
    this.numbers[at] = x;
    this.numbers[at + 1] = y;
    this.numbers[at + 2] = amount;
    this.colours[at + 3] = colour;
  }
}

export function edgeColour({ nodes, edges }: Scene, edge: number): number {
  const { ends, colours } = edges;
  return eachOrAll(colours, edge) || mixColours(nodes.colours[ends[2 * edge]], nodes.colours[ends[2 * edge + 1]]);
}

/** The nodes in view from front to back. With a stride, each node that is taken grows to stand for those passed over. */
export function* nodeBatches(projection: Projection, batch: Batch, stride = 1): Generator<Batch> {
  for (let at = 0; at < projection.scene.nodes.order.length; at += stride * batch.scanned) {
    fillWithNodes(batch, projection, at, stride);
    yield batch;
  }
}

function fillWithNodes(batch: Batch, projection: Projection, from: number, stride: number): void {
  const { width, height, positions, originX, originY, scale } = projection;
  const { order, colours, shapes } = projection.scene.nodes;
  const reach = furthestReach(projection) + 1;
  const growth = Math.sqrt(stride);
  const sides = sidesBeyond(projection, order.length / stride);
  batch.clear();
  for (let at = from; at < order.length && !batch.full; at += stride, batch.scanned++) {
    const node = order[at];
    if (sides && sides[node] !== 0) continue;
    const x = originX + positions[2 * node] * scale;
    const y = originY - positions[2 * node + 1] * scale;
    if (!(x > -reach && x < width + reach && y > -reach && y < height + reach)) continue;
    const radius = radiusOf(projection, node);
    const grown = Math.max(radius, Math.min(LARGEST_GROWN, growth * radius));
    batch.add(x, y, shapes ? grown + SHAPE_STEP * shapes[node] : grown, colours[node]);
    batch.pixels += 4 * grown * grown;
  }
}

/** The first `count` edges, as far as they are in view, as lines to sum into a density. */
export function* lineBatches(view: View, batch: Batch, count: number): Generator<Batch> {
  for (let edge = 0; edge < count; edge += batch.scanned) {
    fillWithLines(batch, view, edge, count);
    yield batch;
  }
}

function fillWithLines(batch: Batch, view: View, from: number, to: number): void {
  const { scene, thinningLength } = view;
  const { ends } = scene.edges;
  const sides = sidesBeyond(view, 2 * to);
  const segment = createSegment();
  batch.clear();
  for (let edge = from; edge < to && !batch.full; edge++, batch.scanned++) {
    if (sides && (sides[ends[2 * edge]] & sides[ends[2 * edge + 1]]) !== 0) continue;
    if (!clipEdge(view, edge, 1, segment)) continue;
    const length = lengthOf(segment);
    const weight = Math.max(1, length / thinningLength);
    const draw = edge * GOLDEN_RATIO;
    if (length === 0 || (draw - Math.floor(draw)) * weight >= 1) continue;
    // Lines are drawn one step at a time along their longer axis, so a slanted one needs more ink at each step.
    const steps = Math.max(Math.abs(segment[2] - segment[0]), Math.abs(segment[3] - segment[1]));
    const width = (densityWidth(view, edge) * weight * length) / steps;
    const colour = edgeColour(scene, edge);
    batch.add(segment[0], segment[1], width, colour);
    batch.add(segment[2], segment[3], width, colour);
    batch.pixels += steps;
  }
}
