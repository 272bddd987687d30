import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { Monitor } from '../monitor';
import type { ForceModel, Forces, LayoutOptions } from './options';

/** One way to get new positions. All but `layout` start from existing ones. */
export type Pass =
  | ({ kind: 'layout' } & LayoutOptions)
  | { kind: 'even' }
  | { kind: 'clusters' }
  | ({ kind: 'custom'; iterations?: number } & ForceModel)
  | { kind: 'focus'; nodes: number[] };

export interface PassInput {
  adjacency: Adjacency;
  /** One for each entry of `adjacency.neighbours`, from `springWeights`. Read by a weighted layout, and by refinement. */
  weights?: Float32Array;
  /** In any unit, and NaN where unknown. Needed by `start: 'file'`, by pins, and by every pass but `layout`. */
  positions?: Positions;
  /** 1 for each node that keeps its place in `positions`. */
  pinned?: Uint8Array;
  /** The forces that made `positions`, on which refinement builds. By default, those that a layout would choose. */
  forces?: Forces;
}

export interface PassMonitor extends Monitor {
  /**
   * Called after each iteration. `read` gives the positions so far in a new shared array. It costs a pass over all
   * nodes, so call it only for a frame that will be shown, and only before this call returns. A `coarse` frame shows
   * groups of nodes in place of the nodes, so its scores would say nothing of the layout.
   */
  frame?(read: () => Positions, coarse?: boolean): void;
  /** Asked before each `frame`, which is left out on a no. That spares a GPU sending back positions that nobody reads. */
  wantsFrame?(coarse?: boolean): boolean;
  /** Called often within an iteration, which can take minutes, so that it can throw to end the pass. */
  poll?(): void;
  /** Awaited after each iteration, by a caller whose thread has other work. */
  rest?(): Promise<void>;
}

export interface PassResult {
  positions: Positions;
  /** What a pass on these positions builds on. */
  forces: Forces;
  /** The backend that really ran. */
  backend: 'cpu' | 'headless-gl' | 'webgpu';
  threads: number;
  seconds: number;
  /** Seconds by phase. */
  phases: Record<string, number>;
}
