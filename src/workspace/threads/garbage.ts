import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const COLLECT_AFTER_BYTES = 64 * 2 ** 20;

let collect: (() => void) | undefined;
let droppedBytes = 0;

/**
 * V8 leaves shared memory out of its reckoning of when to collect, so a thread that makes few objects would keep every
 * frame and every closed graph alive.
 */
export function collectGarbage(): void {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('globalThis.gc ?? (() => {})') as () => void;
  }
  droppedBytes = 0;
  collect();
}

/** Tells of shared memory that this thread will soon have no use for. */
export function noteGarbage(bytes: number): void {
  droppedBytes += bytes;
  if (droppedBytes >= COLLECT_AFTER_BYTES) collectGarbage();
}
