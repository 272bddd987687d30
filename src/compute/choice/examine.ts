import { version } from '../../../package.json';
import { GPU_METHODS, type Examination, type ExaminationOptions, type Finding } from '../../core/layout/examination';
import type { GpuMethod, Timing } from '../../core/layout/examination';
import type { PassMonitor } from '../../core/layout/pass';
import { portion, type Monitor } from '../../core/monitor';
import { cpuCompute } from '../cpu/cpu-compute';
import { DRIVER_NAMES, type Driver, type DriverName } from '../gpu/drivers/driver';
import { electronVersion, IN_ELECTRON } from '../gpu/runtime/electron';
import { GlNotCompiled } from '../gpu/runtime/load-gl';
import { forgetCrashes, hasCrashed } from './crash-marks';
import { closeMarked, CRASHED, openMarked, reasonOf } from './find-driver';
import { mayHaveGpu } from './may-have-gpu';
import { secondsPerIteration, TRIAL_NODES, trialSystem } from './trial';
import { judge, wins, type Cpu } from './verdict';

const VULKAN_ADVICE =
  'On Linux, Chromium may offer the graphics card only if Heavytail is started with --ozone-platform=x11 --enable-features=Vulkan.';

async function timeEach(
  backend: Finding['backend'],
  monitor: Monitor,
  time: (method: GpuMethod) => Promise<Timing>,
): Promise<Finding> {
  const methods = {} as Record<GpuMethod, Timing>;
  for (const [at, method] of GPU_METHODS.entries()) {
    monitor.progress(`Timing ${backend}`, at / GPU_METHODS.length);
    methods[method] = await time(method);
  }
  return { backend, works: true, ...methods.auto, methods };
}

async function examineDriver(backend: DriverName, cpu: Cpu, monitor: Monitor, compiling?: Monitor): Promise<Finding> {
  let driver: Driver | undefined;
  try {
    if (hasCrashed(backend)) throw new Error(CRASHED);
    const opened = (driver = await openMarked(backend, compiling));
    const finding = await timeEach(backend, monitor, async (method) => {
      const verdict = await judge(opened, { cpu, method });
      if ('failure' in verdict) throw new Error(verdict.failure);
      return { seconds: verdict.gpuSeconds, speedUp: verdict.cpuSeconds / verdict.gpuSeconds };
    });
    return { ...finding, device: driver.device, isHardware: driver.isHardware };
  } catch (error) {
    const found = { backend, device: driver?.device, isHardware: driver?.isHardware };
    return {
      ...found,
      works: false,
      reason: reasonOf(error),
      needsCompiling: error instanceof GlNotCompiled || undefined,
    };
  } finally {
    if (driver) await closeMarked(driver);
  }
}

function winnerAt(method: GpuMethod, findings: Finding[]): Finding['backend'] {
  const isWinner = ({ isHardware, methods }: Finding): boolean =>
    Boolean(isHardware) && wins({ gpuSeconds: 1, cpuSeconds: methods?.[method].speedUp ?? 0 });
  return (mayHaveGpu() && findings.find(isWinner)?.backend) || 'cpu';
}

/** Tries every backend afresh, software ones too, as a pass on this thread would reach it. */
export async function examineBackends(
  { retry, compile }: ExaminationOptions,
  monitor: PassMonitor,
): Promise<Examination> {
  const cpu = cpuCompute(trialSystem(TRIAL_NODES).adjacency, undefined, monitor.poll);
  const turn = (at: number): Monitor =>
    portion(monitor, at / (1 + DRIVER_NAMES.length), (at + 1) / (1 + DRIVER_NAMES.length));
  const backends = [
    await timeEach('cpu', turn(0), async (method) => ({ seconds: await secondsPerIteration(cpu.backend, method) })),
  ];
  for (const name of DRIVER_NAMES) {
    if (retry) forgetCrashes(name);
    const finding = await examineDriver(name, cpu, turn(backends.length), compile ? monitor : undefined);
    const lacksVulkan = name === 'webgpu' && IN_ELECTRON && process.platform === 'linux' && !finding.isHardware;
    backends.push(lacksVulkan && mayHaveGpu() ? { ...finding, advice: VULKAN_ADVICE } : finding);
  }
  const autoByMethod = Object.fromEntries(
    GPU_METHODS.map((method) => [method, winnerAt(method, backends)]),
  ) as Examination['autoByMethod'];
  const host = IN_ELECTRON ? `Electron ${electronVersion()}` : `Node ${process.versions.node}`;
  const runtime = `Heavytail ${version} in ${host}, on ${process.platform} ${process.arch}`;
  return { runtime, threads: cpu.threads, trialNodes: TRIAL_NODES, backends, auto: autoByMethod.auto, autoByMethod };
}
