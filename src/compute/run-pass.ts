import { layOut } from '../core/layout/lay-out';
import { checkComputeOptions, DEFAULT_LAYOUT, type ComputeOptions } from '../core/layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../core/layout/pass';
import { Run } from '../core/layout/run';
import { seededRandom } from '../core/random';
import { sharedCopy } from '../core/shared-array';
import { cpuCompute } from './cpu/cpu-compute';

export async function runPass(
  input: PassInput,
  pass: Pass,
  options: ComputeOptions,
  monitor: PassMonitor,
): Promise<PassResult> {
  const started = performance.now();
  checkComputeOptions(options);
  const compute = cpuCompute(input.adjacency, options.threads);
  const layout = pass.kind === 'layout' ? pass : DEFAULT_LAYOUT;
  const run = new Run(compute, seededRandom(layout.seed), monitor).through((points) =>
    sharedCopy(Float32Array, points),
  );
  const positions = sharedCopy(Float32Array, await layOut(input, layout, run));
  return {
    positions,
    backend: 'cpu',
    threads: compute.threads,
    seconds: (performance.now() - started) / 1000,
    phases: run.phases,
  };
}
