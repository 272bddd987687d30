import type { View } from '../../../core/scene/view';
import { Brushes } from './brushes';
import { Pacer } from './pacer';
import { Painting } from './painting';

/** One of the pictures that lie on top of each other: the graph, and what is lit in it. */
export interface Sheet {
  view?: View;
  opacity: number;
}

export interface MassHost {
  /** From back to front, and always as many. */
  sheets(): readonly Sheet[];
  /** Whether nothing has moved for a moment. */
  resting(): boolean;
  requestFrame(): void;
}

/** Sigma's custom layer for all nodes and edges. It keeps only images, so a lost context loses nothing. */
export class MassLayer {
  private readonly brushes: Brushes;
  private readonly pacer: Pacer;
  private readonly paintings: Painting[];

  constructor(
    gl: WebGL2RenderingContext,
    private readonly host: MassHost,
  ) {
    this.brushes = new Brushes(gl);
    this.pacer = new Pacer(gl, () => this.fillIn());
    this.paintings = host.sheets().map(() => new Painting(this.brushes));
  }

  get complete(): boolean {
    return this.paintings.every((painting) => painting.complete);
  }

  get slow(): boolean {
    return this.pacer.slow;
  }

  /** Whether a slow device has more to draw than it can in a frame. */
  get strained(): boolean {
    return this.slow && !this.complete;
  }

  /** How long the device took over the last piece of work, in milliseconds. */
  get lastDuration(): number {
    return this.pacer.duration;
  }

  preRender(): void {
    const start = performance.now();
    const costs = this.host.sheets().map(({ view }, sheet) => this.paintings[sheet].turnTo(view, this.pacer.budget));
    this.brushes.putAway();
    const cost = costs.reduce((sum, each) => sum + each);
    if (cost > 0 || (!this.complete && this.host.resting())) this.pacer.follow(start, cost);
  }

  render(): void {
    this.host.sheets().forEach(({ opacity }, sheet) => this.paintings[sheet].show({ opacity, blended: sheet > 0 }));
    this.brushes.putAway();
  }

  kill(): void {
    this.pacer.dispose();
    for (const painting of this.paintings) painting.dispose();
    this.brushes.dispose();
  }

  /** One slice at a time, each after the last has finished, so that input never waits behind a queue of them. */
  private fillIn(): void {
    const painting = [...this.paintings].reverse().find(({ complete }) => !complete);
    if (!painting || !this.host.resting()) return;
    const start = performance.now();
    const { cost, changed } = painting.fillIn(this.pacer.budget);
    this.brushes.putAway();
    this.pacer.follow(start, changed ? 0 : cost);
    if (changed) this.host.requestFrame();
  }
}
