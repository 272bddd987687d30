// gpu.js compiles a kernel from its source text, to GLSL or WGSL. The kernels keep to what both accept:
// - A kernel runs once for each record of its output, and returns that record. It can only gather.
// - It may use its arguments, `Math` and the functions of formulas.ts, and nothing else from outside itself.
// - Tables cannot be passed on to functions. They are read a whole record at a time, at an index held in a variable.
// - Every number is a 32-bit float, so indices are exact only up to `MOST_RECORDS`.
// - Loops are `while` loops, and end silently after `LOOP_LIMIT` turns. Mesa allows 65,535 turns in all to a thread.

export type Quad = [number, number, number, number];
/** A table with one index. */
export type List = readonly Quad[];
/** A table indexed by row, then column. */
export type Plane = readonly List[];

export interface Thread {
  thread: { x: number; y: number };
}

export type Kernel = (this: Thread, ...given: never[]) => Quad;

export const MOST_RECORDS = 2 ** 24;
export const LOOP_LIMIT = 2 ** 13;
/** Stands for infinity, which a driver need not support. */
export const HUGE = 1e30;
