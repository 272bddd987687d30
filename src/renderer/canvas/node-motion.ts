import type { Positions } from '../../core/graph/graph';
import { drawingBetween, drawingOf, type Drawing } from '../../core/scene/view/drawing';
import type { Scene } from '../../core/scene/model/scene';
import { progressSince } from './easing';

const GLIDE_MS = 500;
/** The first frame of a glide already shows some of the way. */
const HEAD_START_MS = 60;

interface Glide {
  from: Drawing;
  between: Positions;
  start: number;
}

/** Where the nodes are in this frame: at their positions, on the way to new ones, or placed by hand. */
export class NodeMotion {
  /** A new object, with positions of a new identity, whenever anything has moved. */
  drawing?: Drawing;
  /** What `drawing` will be when the nodes have arrived. */
  arrival?: Drawing;
  private given?: Positions;
  private glide?: Glide;
  private placed?: Positions;

  get gliding(): boolean {
    return this.glide !== undefined;
  }

  /** With `glide`, the nodes travel from where they are. Positions that do not fit the scene show nothing. */
  show(scene: Scene | null, positions: Positions | null, glide: boolean): void {
    if (!scene || positions?.length !== 2 * scene.nodes.sizes.length) {
      this.drawing = this.arrival = this.given = this.glide = this.placed = undefined;
      return;
    }
    const { drawing, arrival } = this;
    const moved = !arrival || (positions !== this.given && differ(arrival.positions, positions));
    this.given = positions;
    if (!moved && arrival.scene === scene) return;
    this.arrival = drawingOf(scene, moved ? positions : arrival.positions);
    if (moved) {
      const from = glide && drawing?.positions.length === positions.length ? drawing : undefined;
      this.glide = from && { from, between: new Float32Array(positions.length), start: performance.now() };
      this.placed = undefined;
      markMove();
    }
    if (!this.glide) this.drawing = this.arrival;
  }

  advance(): void {
    if (!this.glide || !this.arrival) return;
    const { from, between, start } = this.glide;
    const progress = progressSince(start - HEAD_START_MS, GLIDE_MS);
    if (progress === 1) this.glide = undefined;
    this.drawing = this.glide ? drawingBetween(from, this.arrival, progress, between.subarray()) : this.arrival;
  }

  /** Puts nodes elsewhere until new positions arrive. */
  place(places: readonly { node: number; x: number; y: number }[]): void {
    if (!this.drawing || this.glide) return;
    this.placed ??= this.drawing.positions.slice();
    for (const { node, x, y } of places) this.placed.set([x, y], 2 * node);
    this.drawing = this.arrival = { ...this.drawing, positions: this.placed.subarray() };
    markMove();
  }

  /** Takes placed nodes back to the positions that were given. */
  putBack(): void {
    if (this.placed && this.arrival && this.given)
      this.drawing = this.arrival = { ...this.arrival, positions: this.given };
    this.placed = undefined;
  }
}

/** For profiles and the benchmark. Observers hear of a mark even when it is cleared at once. */
function markMove(): void {
  performance.clearMarks(performance.mark('nodes-moved').name);
}

function differ(a: Positions, b: Positions): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return true;
  return a.length !== b.length;
}
