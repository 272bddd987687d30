// What passes between a worker and the desktop app's GPU window. Each request gets one reply.
import type { Shape } from './driver';

/** Names the channels, and the worker's environment data that says that someone listens. */
export const GPU_WINDOW = 'heavytail-gpu-window';

/** Tables go by number. */
export type GpuCommand =
  | { kind: 'allocate'; table: number; shape: Shape }
  | { kind: 'write'; table: number; records: Float32Array; first: number }
  | { kind: 'run'; table: number; kernel: string; part: Shape; given: (number | { table: number })[] }
  | { kind: 'free'; table: number };

/** `describe` alone needs no window. */
export type GpuRequest =
  { kind: 'describe' } | { kind: 'open' } | { kind: 'read'; table: number; after: GpuCommand[] } | { kind: 'close' };

export interface GpuResults {
  describe: string;
  open: { device: string; isHardware: boolean };
  read: Float32Array;
  close: undefined;
}

export type Reply = { result: GpuResults[keyof GpuResults] } | { failure: string };
