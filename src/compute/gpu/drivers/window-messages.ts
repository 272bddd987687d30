// What passes between a worker and the desktop app's GPU window. Each request gets one reply.
import type { Shape } from './driver';

/** Names the channels, and the worker's environment data that says that someone listens. */
export const GPU_WINDOW = 'heavytail-gpu-window';

/** Tables go by number. */
export type Command =
  | { kind: 'allocate'; table: number; shape: Shape }
  | { kind: 'write'; table: number; records: Float32Array }
  | { kind: 'run'; table: number; kernel: string; part: Shape; given: (number | { table: number })[] }
  | { kind: 'free'; table: number };

export type Request = { kind: 'open' } | { kind: 'read'; table: number; after: Command[] } | { kind: 'close' };

export interface Results {
  open: { device: string; isHardware: boolean };
  read: Float32Array;
  close: undefined;
}

export type Reply = { result: Results[keyof Results] } | { failure: string };
