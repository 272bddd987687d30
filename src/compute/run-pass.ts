import { checkComputeOptions, DEFAULT_LAYOUT, type ComputeOptions } from '../core/layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../core/layout/pass';
import { checkPass, perform } from '../core/layout/perform';
import { Run } from '../core/layout/run';
import { seededRandom } from '../core/random';
import { sharedCopy } from '../core/shared-array';
import { cpuCompute } from './cpu/cpu-compute';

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
  const compute = cpuCompute(input.adjacency, options.threads);
  const { seed } = pass.kind === 'layout' ? pass : DEFAULT_LAYOUT;
  const run = new Run(compute, seededRandom(seed), monitor).through((points) => sharedCopy(Float32Array, points));
  const positions = sharedCopy(Float32Array, await perform(input, pass, run));
  return {
    positions,
    backend: 'cpu',
    threads: compute.threads,
    seconds: (performance.now() - started) / 1000,
    phases: run.phases,
  };
}
