import { availableParallelism } from 'node:os';
import { messageOf } from '../../core/errors';
import { cpuCompute } from '../cpu/cpu-compute';
import { DRIVER_NAMES, type DriverName } from '../gpu/drivers/driver';
import { forgetCrashes, hasCrashed } from './crash-marks';
import { closeMarked, CRASHED, openMarked } from './find-driver';
import { mayHaveGpu } from './may-have-gpu';
import { secondsPerIteration, TRIAL_NODES, trialSystem } from './trial';
import { judge, wins, type Cpu } from './verdict';

export interface Finding {
  backend: 'cpu' | DriverName;
  works: boolean;
  /** Why not. */
  reason?: string;
  device?: string;
  isHardware?: boolean;
  /** For an iteration of the trial. */
  seconds?: number;
  /** The CPU's time for the trial over this backend's. */
  speedUp?: number;
}

export interface Examination {
  threads: number;
  trialNodes: number;
  backends: Finding[];
  /** What `auto` takes for a graph of `trialNodes` or more. */
  auto: Finding['backend'];
}

async function examineDriver(backend: DriverName, cpu: Cpu): Promise<{ finding: Finding; isWinner?: boolean }> {
  try {
    if (hasCrashed(backend)) throw new Error(CRASHED);
    const driver = await openMarked(backend);
    const verdict = await judge(driver, cpu);
    await closeMarked(driver);
    const found = { backend, device: driver.device, isHardware: driver.isHardware };
    if ('failure' in verdict) return { finding: { ...found, works: false, reason: verdict.failure } };
    const times = { seconds: verdict.gpuSeconds, speedUp: verdict.cpuSeconds / verdict.gpuSeconds };
    return { finding: { ...found, works: true, ...times }, isWinner: driver.isHardware && wins(verdict) };
  } catch (error) {
    return { finding: { backend, works: false, reason: messageOf(error) } };
  }
}

/** Tries every backend afresh, software ones too. With `retry`, also those that have crashed. */
export async function examineBackends(retry: boolean): Promise<Examination> {
  const system = trialSystem();
  const cpu = cpuCompute(system.adjacency, availableParallelism());
  const backends: Finding[] = [
    { backend: 'cpu', works: true, seconds: await secondsPerIteration(cpu.backend, system) },
  ];
  let winner: DriverName | undefined;
  for (const name of DRIVER_NAMES) {
    if (retry) forgetCrashes(name);
    const { finding, isWinner } = await examineDriver(name, cpu);
    backends.push(finding);
    if (isWinner && mayHaveGpu()) winner ??= name;
  }
  return { threads: cpu.threads, trialNodes: TRIAL_NODES, backends, auto: winner ?? 'cpu' };
}
