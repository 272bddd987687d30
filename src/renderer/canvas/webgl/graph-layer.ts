import type { View } from '../../../core/scene/view/view';
import { DrawCalls } from './draw-calls';
import { WorkBudget } from './work-budget';
import { ProgressiveImage } from './progressive-image';

/** One of the pictures that lie on top of each other: the graph, and what is lit in it. */
export interface StackedView {
  view?: View;
  opacity: number;
}

export interface GraphLayerHost {
  /** From back to front, and always as many. */
  stack(): readonly StackedView[];
  /** Whether nothing has moved for a moment. */
  resting(): boolean;
  requestFrame(): void;
}

/** Sigma's custom layer for all nodes and edges. It keeps only images, so a lost context loses nothing. */
export class GraphLayer {
  private readonly drawCalls: DrawCalls;
  private readonly work: WorkBudget;
  private readonly images: ProgressiveImage[];

  constructor(
    gl: WebGL2RenderingContext,
    private readonly host: GraphLayerHost,
  ) {
    this.drawCalls = new DrawCalls(gl);
    this.work = new WorkBudget(gl, () => this.fillIn());
    this.images = host.stack().map(() => new ProgressiveImage(this.drawCalls));
  }

  get complete(): boolean {
    return this.images.every((image) => image.complete);
  }

  get slow(): boolean {
    return this.work.slow;
  }

  /** Whether a slow device has more to draw than it can in a frame. */
  get strained(): boolean {
    return this.slow && !this.complete;
  }

  /** How long the device took over the last piece of work, in milliseconds. */
  get lastDuration(): number {
    return this.work.duration;
  }

  preRender(): void {
    const start = performance.now();
    const costs = this.host.stack().map(({ view }, level) => this.images[level].prepare(view, this.work.budget));
    this.drawCalls.restoreState();
    const cost = costs.reduce((sum, each) => sum + each);
    if (cost > 0 || (!this.complete && this.host.resting())) this.work.follow(start, cost);
  }

  render(): void {
    this.host.stack().forEach(({ opacity }, level) => this.images[level].show({ opacity, blended: level > 0 }));
    this.drawCalls.restoreState();
  }

  kill(): void {
    this.work.dispose();
    for (const image of this.images) image.dispose();
    this.drawCalls.dispose();
  }

  /** One slice at a time, each after the last has finished, so that input never waits behind a queue of them. */
  private fillIn(): void {
    const image = [...this.images].reverse().find(({ complete }) => !complete);
    if (!image || !this.host.resting()) return;
    const start = performance.now();
    const { cost, changed } = image.fillIn(this.work.budget);
    this.drawCalls.restoreState();
    this.work.follow(start, changed ? 0 : cost);
    if (changed) this.host.requestFrame();
  }
}
