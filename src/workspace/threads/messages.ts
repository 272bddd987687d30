import type { Positions } from '../../core/graph/graph';

export interface Assignment {
  name: string;
  input: unknown;
  cells: Int32Array;
}

export type JobReport =
  | { kind: 'progress'; phase: string; fraction: number }
  | { kind: 'notice'; text: string }
  /** A milestone is made for the chart, whether or not the window asked for a frame. */
  | { kind: 'frame'; positions: Positions; fraction: number; milestone: boolean };

export type TaskOutcome = { kind: 'done'; output: unknown } | { kind: 'failed'; name: string; message: string };
