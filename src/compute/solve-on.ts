import type { Backend } from '../core/layout/backend';
import { checkComputeOptions, type ComputeOptions } from '../core/layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../core/layout/pass';
import { checkPass, forcesFor, perform, seedOf } from '../core/layout/perform';
import { Run } from '../core/layout/run';
import { seededRandom } from '../core/random';
import { sharedCopy } from '../core/shared-array';
import { cpuCompute, type CpuCompute } from './cpu/cpu-compute';
import { checkHeapNeed } from './cpu/heap-need';

/** The backend for one pass. */
export interface ChosenBackend extends Backend {
  /** The GPU's driver if it took part and never failed, and else the CPU. */
  readonly ran: PassResult['backend'];
  close(): Promise<void>;
}

export function cpuBackend(cpu: { backend: Backend }): ChosenBackend {
  return { ran: 'cpu', simulate: (system) => cpu.backend.simulate(system), close: async () => {} };
}

/** Runs the solver on the backend that `choose` gives. Only one pass may run on a thread at a time. */
export async function solveOn(
  choose: (cpu: CpuCompute) => ChosenBackend | Promise<ChosenBackend>,
  input: PassInput,
  pass: Pass,
  options: ComputeOptions,
  monitor: PassMonitor,
): Promise<PassResult> {
  checkPass(pass);
  checkComputeOptions(options);
  checkHeapNeed(input, pass, options.backend);
  const cpu = cpuCompute(input.adjacency, options.threads, monitor.poll);
  const backend = await choose(cpu);
  // Choosing may have compiled a driver, which is no part of the pass.
  const started = performance.now();
  const mark = cpu.heap.mark();
  try {
    const whole = new Run({ ...cpu, backend }, seededRandom(seedOf(pass)), monitor);
    const run = whole.through((points) => sharedCopy(Float32Array, points));
    const forces = forcesFor(input, pass);
    const positions = sharedCopy(Float32Array, await perform(input, pass, run, forces));
    const seconds = (performance.now() - started) / 1000;
    return { positions, forces, backend: backend.ran, threads: cpu.threads, seconds, phases: run.phases };
  } finally {
    // Whatever failed half-way through taking its arrays could not give them back.
    cpu.heap.release(mark);
    await backend.close();
  }
}
