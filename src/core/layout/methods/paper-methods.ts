import { InputError } from '../../errors';
import type { Method } from '../options';
import { ibfft } from './ibfft';
import type { RepulsionMethod } from './method';

function onCpuOnly(method: Method): never {
  throw new InputError(`The ${method} method runs on the CPU only. Choose the cpu backend, or another method.`);
}

/** The four methods that the paper compares. */
export const PAPER_METHODS: Record<Exclude<Method, 'auto'>, RepulsionMethod> = {
  ibfft,
  exact:
    (simulation) =>
    ({ gamma }) =>
      simulation.sumNearPairs(Infinity, gamma),
  'barnes-hut': (simulation) => {
    const sum = simulation.sumByTree?.bind(simulation) ?? onCpuOnly('barnes-hut');
    return ({ gamma }) => sum(gamma);
  },
  rvs: (simulation, random) => {
    const sum = simulation.sumBySampling?.bind(simulation) ?? onCpuOnly('rvs');
    return ({ gamma }) => sum(gamma, Math.floor(random() * 2 ** 31));
  },
};
