import { join } from 'node:path';
import * as v from 'valibot';
import { version } from '../../../package.json';
import { messageOf } from '../../core/errors';
import type { Backend } from '../../core/layout/backend';
import { dataFolder } from '../../settings/data-folder';
import { readJsonFile, writeJsonFile } from '../../settings/json-file';
import type { Driver } from '../gpu/drivers/driver';
import { gpuBackend } from '../gpu/gpu-simulation';
import { underCrashMark } from './crash-marks';
import { selfCheck } from './self-check';
import { secondsPerIteration, trialSystem } from './trial';

/** The trial leaves out compiling and uploading, and only the CPU's results are the same everywhere. */
const LEAST_GAIN = 1.25;

const verdictSchema = v.union([
  v.object({ failure: v.string() }),
  v.object({ gpuSeconds: v.number(), cpuSeconds: v.number() }),
]);

/** Why a device failed its self-check, or else the seconds that an iteration of the trial took. */
export type Verdict = v.InferOutput<typeof verdictSchema>;

export interface Cpu {
  backend: Backend;
  threads: number;
}

export function wins(verdict: Verdict): boolean {
  return 'gpuSeconds' in verdict && LEAST_GAIN * verdict.gpuSeconds <= verdict.cpuSeconds;
}

function verdictsPath(): string {
  return join(dataFolder(), 'gpu-verdicts.json');
}

function readVerdicts(): Record<string, Verdict> {
  return readJsonFile(verdictsPath(), v.record(v.string(), verdictSchema)) ?? {};
}

function keyOf(driver: Driver, cpu: Cpu): string {
  return `${driver.name}: ${driver.device}; threads: ${cpu.threads}; version: ${version}`;
}

export function rememberedVerdict(driver: Driver, cpu: Cpu): Verdict | undefined {
  return readVerdicts()[keyOf(driver, cpu)];
}

async function tryOut(gpu: Backend, cpu: Backend): Promise<Verdict> {
  try {
    await selfCheck(gpu, cpu);
    const system = trialSystem();
    return { gpuSeconds: await secondsPerIteration(gpu, system), cpuSeconds: await secondsPerIteration(cpu, system) };
  } catch (error) {
    return { failure: messageOf(error).split('\n')[0] };
  }
}

/** Runs the self-check and the trial, and remembers the verdict. */
export async function judge(driver: Driver, cpu: Cpu): Promise<Verdict> {
  const verdict = await underCrashMark(driver.name, () => tryOut(gpuBackend(driver), cpu.backend));
  writeJsonFile(verdictsPath(), { ...readVerdicts(), [keyOf(driver, cpu)]: verdict });
  return verdict;
}
