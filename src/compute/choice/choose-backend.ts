import { messageOf } from '../../core/errors';
import type { Backend, Simulation, System } from '../../core/layout/backend';
import { GPU_METHODS } from '../../core/layout/examination';
import type { BackendChoice, Method } from '../../core/layout/options';
import type { PassResult } from '../../core/layout/pass';
import type { Monitor } from '../../core/monitor';
import type { Driver } from '../gpu/drivers/driver';
import { gpuBackend } from '../gpu/gpu-simulation';
import { cpuBackend, type ChosenBackend } from '../solve-on';
import { setCrashMark } from './crash-marks';
import { FailSafe } from './fail-safe';
import { bestDriver, closeMarked, namedDriver, winningDriver } from './find-driver';
import { mayHaveGpu } from './may-have-gpu';
import { TRIAL_NODES } from './trial';
import type { Cpu } from './verdict';

/** Throws an `InputError` if a GPU is asked for and there is none. */
export async function chooseBackend(
  choice: BackendChoice,
  cpu: Cpu,
  monitor: Monitor,
  asked: Method = 'auto',
): Promise<ChosenBackend> {
  if (choice === 'cpu') return cpuBackend(cpu);
  if (choice === 'auto') {
    const method = GPU_METHODS.find((each) => each === asked);
    if (!method || !mayHaveGpu()) return cpuBackend(cpu);
    return new GpuFirst(cpu, monitor, TRIAL_NODES, () => winningDriver({ cpu, method }, monitor));
  }
  const driver = await (choice === 'gpu' ? bestDriver(monitor) : namedDriver(choice, monitor));
  return new GpuFirst(cpu, monitor, 0, driver);
}

/** Runs systems of at least `fewestNodes` on the GPU until it fails, and all else on the CPU. */
class GpuFirst implements ChosenBackend {
  ran: PassResult['backend'] = 'cpu';
  private failed = false;
  private gpu?: Backend;

  /** `driver` may be a way to look for one, which is taken when the first system needs it. */
  constructor(
    private readonly cpu: Cpu,
    private readonly monitor: Monitor,
    private readonly fewestNodes: number,
    private driver: Driver | undefined | (() => Promise<Driver | undefined>),
  ) {}

  async simulate(system: System): Promise<Simulation> {
    if (this.failed || system.adjacency.nodeCount < this.fewestNodes) return this.cpu.backend.simulate(system);
    if (typeof this.driver === 'function') this.driver = await this.driver();
    return this.driver ? this.simulateOn(this.driver, system) : this.cpu.backend.simulate(system);
  }

  async close(): Promise<void> {
    if (typeof this.driver === 'object') await closeMarked(this.driver);
  }

  private async simulateOn(driver: Driver, system: System): Promise<Simulation> {
    const giveUp = (error: unknown): void => {
      const reason = messageOf(error).split('\n')[0].replace(/\.$/, '');
      this.monitor.notice(`The CPU takes over from the ${driver.name} backend: ${reason}.`);
      this.failed = true;
      this.ran = 'cpu';
    };
    const release = setCrashMark(driver.name);
    try {
      const simulation = await (this.gpu ??= gpuBackend(driver)).simulate(system);
      this.ran = driver.name;
      return new FailSafe(simulation, { giveUp, release });
    } catch (error) {
      release();
      giveUp(error);
      return this.cpu.backend.simulate(system);
    }
  }
}
