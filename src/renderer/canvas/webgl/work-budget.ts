const SLICE_MS = 40;
const BUDGET = { least: 800_000, first: 1_500_000, slowBelow: 4_000_000, most: 60_000_000 };
const POLL_MS = 3;

/** Learns how much work the graphics device gets through in one slice, from how long slices take to finish. */
export class WorkBudget {
  budget = BUDGET.first;
  /** How long the last slice took, in milliseconds. */
  duration = 0;
  private fence: WebGLSync | null = null;
  private timer = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly onIdle: () => void,
  ) {}

  get busy(): boolean {
    return this.fence !== null;
  }

  get slow(): boolean {
    return this.budget < BUDGET.slowBelow;
  }

  /** Waits for the work that began at `start` to finish, without blocking. */
  follow(start: number, cost: number): void {
    if (this.busy) return;
    this.fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
    this.poll(start, cost);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.gl.deleteSync(this.fence);
    this.fence = null;
  }

  private poll(start: number, cost: number): void {
    this.timer = window.setTimeout(() => {
      const { gl, fence } = this;
      if (!fence || gl.isContextLost()) return;
      if (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED) return this.poll(start, cost);
      this.dispose();
      this.learn(performance.now() - start, cost);
      this.onIdle();
    }, POLL_MS);
  }

  /** A small slice says little, since its time is mostly the wait. */
  private learn(duration: number, cost: number): void {
    this.duration = duration;
    if (cost < this.budget / 4) return;
    const fitting = Math.sqrt((this.budget * cost * SLICE_MS) / duration);
    this.budget = Math.min(BUDGET.most, Math.max(BUDGET.least, fitting));
  }
}
