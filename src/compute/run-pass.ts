import { checkComputeOptions, type ComputeOptions, type Method } from '../core/layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../core/layout/pass';
import { checkPass, forcesFor, perform, seedOf } from '../core/layout/perform';
import { Run } from '../core/layout/run';
import { seededRandom } from '../core/random';
import { sharedCopy } from '../core/shared-array';
import { chooseBackend } from './choice/choose-backend';
import { cpuCompute } from './cpu/cpu-compute';

/** A GPU that is asked for refuses these itself. */
const CPU_ONLY_METHODS: Method[] = ['barnes-hut', 'rvs'];

/** Runs a pass. It keeps the calling thread busy, and only one may run on a thread at a time. */
export async function runPass(
  input: PassInput,
  pass: Pass,
  options: ComputeOptions,
  monitor: PassMonitor,
): Promise<PassResult> {
  const started = performance.now();
  checkPass(pass);
  checkComputeOptions(options);
  const cpu = cpuCompute(input.adjacency, options.threads);
  const needsCpu = options.backend === 'auto' && pass.kind === 'layout' && CPU_ONLY_METHODS.includes(pass.method);
  const backend = await chooseBackend(needsCpu ? 'cpu' : options.backend, cpu, monitor);
  try {
    const whole = new Run({ ...cpu, backend }, seededRandom(seedOf(pass)), monitor);
    const run = whole.through((points) => sharedCopy(Float32Array, points));
    const forces = forcesFor(input, pass);
    const positions = sharedCopy(Float32Array, await perform(input, pass, run, forces));
    const seconds = (performance.now() - started) / 1000;
    return { positions, forces, backend: backend.ran, threads: cpu.threads, seconds, phases: run.phases };
  } finally {
    await backend.close();
  }
}
