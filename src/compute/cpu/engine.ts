import { PARAMETERS, PLAIN_MEMORY_BINARY, type Address, type KernelArguments } from './generated/kernels';
import { Heap, MOST_PAGES } from './heap';

export type KernelName = keyof KernelArguments;
export type Kernels = Record<string, (...values: number[]) => void>;

/** Runs kernels on arrays in its heap. */
export interface Engine {
  readonly heap: Heap;
  readonly threads: number;
  /** Calls a kernel once for each task, in any order and on any thread or only `here`, and returns when all are done. */
  run<Name extends KernelName>(name: Name, tasks: number, named: KernelArguments[Name], here?: boolean): void;
}

export function compileKernels(binary: string): WebAssembly.Module {
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
}

/** A kernel's arguments in order, with arrays as addresses. The task and the thread come first, and are left at 0. */
export function positional(name: KernelName, named: object): number[] {
  return PARAMETERS[name].map((parameter) => {
    const value = (named as Record<string, number | Address>)[parameter] ?? 0;
    return typeof value === 'number' ? value : value.byteOffset;
  });
}

export function runHere(
  kernels: Kernels,
  name: KernelName,
  tasks: number,
  values: number[],
  afterTask?: () => void,
): void {
  for (values[0] = 0; values[0] < tasks; values[0]++) {
    kernels[name](...values);
    afterTask?.();
  }
}

/** Splits `count` items into tasks of `chunk`. The split may change rounding, so it never depends on the threads. */
export function tasksFor(count: number, chunk: number): number {
  return Math.ceil(count / chunk);
}

const BYTES_PER_CLEARING = 2 ** 18;

/** Zeroes an array of the heap on all threads. */
export function clearOn(engine: Engine, values: ArrayBufferView): void {
  const bytes = values.byteLength;
  engine.run('clearBytes', tasksFor(bytes, BYTES_PER_CLEARING), { chunk: BYTES_PER_CLEARING, bytes, values });
}

export function roundToFour(count: number): number {
  return 4 * Math.ceil(count / 4);
}

let plainModule: WebAssembly.Module | undefined;

/** An engine on the calling thread alone, for pages with no shared memory. */
export function plainEngine(): Engine {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES });
  const kernels = instantiate((plainModule ??= compileKernels(PLAIN_MEMORY_BINARY)), memory);
  return {
    heap: new Heap(memory),
    threads: 1,
    run: (name, tasks, named) => runHere(kernels, name, tasks, positional(name, named)),
  };
}
