import type { Positions } from '../../core/graph/graph';
import type { TASKS } from '../worker/tasks';

type Tasks = typeof TASKS;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Awaited<ReturnType<Tasks[Name]>>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Awaited<ReturnType<Tasks[Name]>>>>;

export interface Assignment {
  name: TaskName;
  input: unknown;
  cells: Int32Array;
}

export type Report =
  | { kind: 'progress'; phase: string; fraction: number }
  | { kind: 'notice'; text: string }
  /** A milestone is made for the chart, whether or not the window asked for a frame. */
  | { kind: 'frame'; positions: Positions; fraction: number; milestone: boolean };

export type Outcome = { kind: 'done'; output: unknown } | { kind: 'failed'; name: string; message: string };
