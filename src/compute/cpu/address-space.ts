// Shared clusters limit each process's address space (`ulimit -v`), of which V8 reserves far more than it uses.
import { readFileSync } from 'node:fs';
import type { ResourceLimits } from 'node:worker_threads';
import { MOST_PAGES, PAGE } from './heap';

/** Without it, each WebAssembly memory reserves 10 GB, whatever its size. Node reads it only as it starts. */
export const NO_GUARD_PAGES = '--disable-wasm-trap-handler';

/** The share of a limited address space that the kernels' memory may reserve. */
const HEAP_SHARE = 0.4;

let limit: number | undefined;

/** In bytes. Only Linux enforces one. */
export function addressSpaceLimit(): number {
  return (limit ??= process.platform === 'linux' ? readLimit() : Infinity);
}

export function mostHeapBytes(): number {
  return PAGE * Math.min(MOST_PAGES, Math.floor((HEAP_SHARE * addressSpaceLimit()) / PAGE));
}

function readLimit(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** A thread that cannot reserve room for its compiled code ends the whole process, so under a limit each asks for little. */
export function threadLimits(codeRangeSizeMb: number): ResourceLimits | undefined {
  return addressSpaceLimit() < Infinity ? { codeRangeSizeMb } : undefined;
}
