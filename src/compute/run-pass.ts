import type { ComputeOptions, Method } from '../core/layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../core/layout/pass';
import { chooseBackend } from './choice/choose-backend';
import { solveOn } from './solve-on';

/** A GPU that is asked for refuses these itself. */
const CPU_ONLY_METHODS: Method[] = ['barnes-hut', 'rvs'];

/** Runs the solver on the CPU or a GPU. It keeps the calling thread busy. */
export function runPass(
  input: PassInput,
  pass: Pass,
  options: ComputeOptions,
  monitor: PassMonitor,
): Promise<PassResult> {
  const needsCpu = options.backend === 'auto' && pass.kind === 'layout' && CPU_ONLY_METHODS.includes(pass.method);
  const choice = needsCpu ? 'cpu' : options.backend;
  return solveOn((cpu) => chooseBackend(choice, cpu, monitor), input, pass, options, monitor);
}
