// What `heavytail doctor` and the explorer's diagnostics report.
import type { PassResult } from './pass';

/** The methods that a GPU can run. Each leans on other kernels, so each has a trial of its own. */
export const GPU_METHODS = ['auto', 'ibfft', 'exact'] as const;
export type GpuMethod = (typeof GPU_METHODS)[number];

export interface Timing {
  /** For an iteration of the trial. */
  seconds: number;
  /** The CPU's time for the trial over this backend's. */
  speedUp?: number;
}

/** Its own timing is that of the method `auto`. */
export interface Finding extends Partial<Timing> {
  backend: PassResult['backend'];
  works: boolean;
  /** Why not, as a clause. */
  reason?: string;
  /** Whether compiling the driver is all that is known to be missing. */
  needsCompiling?: boolean;
  /** What may help, as a sentence. */
  advice?: string;
  device?: string;
  isHardware?: boolean;
  methods?: Record<GpuMethod, Timing>;
}

export interface Examination {
  /** Heavytail's version, what it runs in, and on which system. */
  runtime: string;
  threads: number;
  trialNodes: number;
  backends: Finding[];
  /** What the backend `auto` takes for a graph of `trialNodes` or more: with the method `auto`, and with each. */
  auto: Finding['backend'];
  autoByMethod: Record<GpuMethod, Finding['backend']>;
}

export interface ExaminationOptions {
  /** Also try a driver that has crashed. */
  retry: boolean;
  /** Compile a driver that needs it. */
  compile: boolean;
}

/** Such as "1.5 ms, 4.2 times the CPU's speed". */
export function timingText({ seconds, speedUp }: Timing): string {
  const ratio = speedUp === undefined ? '' : `, ${Number(speedUp.toPrecision(2))} times the CPU's speed`;
  return `${(1000 * seconds).toFixed(1)} ms an iteration${ratio}`;
}

/** Such as "webgpu for auto and ibfft, and cpu for exact". */
export function choiceText(
  { autoByMethod }: Examination,
  nameOf = (backend: Finding['backend']): string => backend,
): string {
  const taken = [...new Set(Object.values(autoByMethod))];
  const methodsOf = (backend: string): string =>
    GPU_METHODS.filter((each) => autoByMethod[each] === backend).join(' and ');
  return taken
    .map((backend) => nameOf(backend) + (taken.length > 1 ? ` for ${methodsOf(backend)}` : ''))
    .join(', and ');
}
