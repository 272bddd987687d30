import type { ComputeOptions } from '../core/layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../core/layout/pass';
import { chooseBackend } from './choice/choose-backend';
import { solveOn } from './solve-on';

/** Runs the solver on the CPU or a GPU. It keeps the calling thread busy. */
export function runPass(
  input: PassInput,
  pass: Pass,
  options: ComputeOptions,
  monitor: PassMonitor,
): Promise<PassResult> {
  const method = pass.kind === 'layout' ? pass.method : 'auto';
  return solveOn((cpu) => chooseBackend(options.backend, cpu, monitor, method), input, pass, options, monitor);
}
