import type { Positions } from '../../core/graph/graph';
import type { Forces } from '../../core/layout/options';

export interface Assignment {
  name: string;
  input: unknown;
  cells: Int32Array;
}

export type JobReport =
  { kind: 'progress'; phase: string; fraction: number } | { kind: 'notice'; text: string } | PassReport;

export type PassReport =
  | { kind: 'begun'; forces: Forces | undefined }
  /** A milestone is made for the chart, whether or not the window asked for a frame. */
  | { kind: 'frame'; positions: Positions; fraction: number; milestone: boolean };

export type TaskOutcome = { kind: 'done'; output: unknown } | { kind: 'failed'; name: string; message: string };
