import { join } from 'node:path';
import * as v from 'valibot';
import { version } from '../../../package.json';
import { Cancelled, messageOf } from '../../core/errors';
import type { Backend } from '../../core/layout/backend';
import type { GpuMethod } from '../../core/layout/examination';
import { dataFolder } from '../../settings/data-folder';
import { readJsonFile, writeJsonFile } from '../../settings/json-file';
import type { Driver, DriverName } from '../gpu/drivers/driver';
import { deviceBeforeOpening } from '../gpu/drivers/open-driver';
import { gpuBackend } from '../gpu/gpu-simulation';
import { IN_ELECTRON } from '../gpu/runtime/electron';
import { underCrashMark } from './crash-marks';
import { selfCheck } from './self-check';
import { secondsPerIteration } from './trial';

/** The trial leaves out compiling and uploading, and only the CPU's results are the same everywhere. */
const LEAST_GAIN = 1.25;
/** A failure may have been passing, or mended since. */
const FAILURE_KEPT_MS = 7 * 24 * 3600 * 1000;

export const SOFTWARE: Verdict = { failure: 'it is a software device' };

const verdictSchema = v.union([
  v.object({ failure: v.string(), until: v.optional(v.number()) }),
  v.object({ gpuSeconds: v.number(), cpuSeconds: v.number() }),
]);

/** Why a device is of no use, or else the seconds that an iteration of the trial took. */
export type Verdict = v.InferOutput<typeof verdictSchema>;

export interface Cpu {
  backend: Backend;
  threads: number;
}

/** What a device must beat, and at what. */
export interface Contest {
  cpu: Cpu;
  method: GpuMethod;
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

function keyOf(name: DriverName, device: string, { cpu, method }: Contest): string {
  const host = IN_ELECTRON ? 'the app' : 'Node';
  return `${name} in ${host}: ${device}; method: ${method}; threads: ${cpu.threads}; version: ${version}`;
}

export function rememberedVerdict(name: DriverName, device: string, contest: Contest): Verdict | undefined {
  const verdict = readVerdicts()[keyOf(name, device, contest)];
  return verdict && 'failure' in verdict && (verdict.until ?? 0) < Date.now() ? undefined : verdict;
}

export function remember(name: DriverName, device: string, contest: Contest, verdict: Verdict): void {
  const kept = 'failure' in verdict ? { ...verdict, until: Date.now() + FAILURE_KEPT_MS } : verdict;
  writeJsonFile(verdictsPath(), { ...readVerdicts(), [keyOf(name, device, contest)]: kept });
}

async function tryOut(driver: Driver, { cpu, method }: Contest): Promise<Verdict> {
  const gpu = gpuBackend(driver);
  try {
    await selfCheck(gpu, cpu.backend);
    const gpuSeconds = await secondsPerIteration(gpu, method);
    return { gpuSeconds, cpuSeconds: await secondsPerIteration(cpu.backend, method) };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { failure: messageOf(error).split('\n')[0] };
  } finally {
    gpu.release();
  }
}

/** Runs the self-check and the trial, and remembers the verdict. */
export async function judge(driver: Driver, contest: Contest): Promise<Verdict> {
  const verdict = await underCrashMark(driver.name, () => tryOut(driver, contest));
  const device = (await deviceBeforeOpening(driver.name)) ?? driver.device;
  remember(driver.name, device, contest, driver.isHardware ? verdict : SOFTWARE);
  return verdict;
}
