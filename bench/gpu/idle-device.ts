// A GPU that takes no time. The GPU backend does all of its own work on the host, beside a simulation on the CPU that
// supplies what the device would have sent back. So both follow one course, and each has its own clock.
import { Traffic } from '../../src/compute/gpu/device';
import { recordsIn, type Driver } from '../../src/compute/gpu/drivers/driver';
import { gpuBackend } from '../../src/compute/gpu/gpu-simulation';
import type { Backend, Simulation, System } from '../../src/core/layout/backend';

class Clock {
  ms = 0;

  time<T>(work: () => T): T {
    const started = performance.now();
    const result = work();
    this.ms += performance.now() - started;
    return result;
  }

  async wait<T>(work: () => T | Promise<T>): Promise<T> {
    const started = performance.now();
    const result = await work();
    this.ms += performance.now() - started;
    return result;
  }
}

export class IdleDevice implements Backend {
  readonly traffic = new Traffic();
  readonly onCpu = new Clock();
  readonly onHost = new Clock();
  /** From the start of each simulation to its end: both clocks, and the solver's own work, which either backend needs. */
  simulatingMs = 0;
  iterations = 0;
  nodeIterations = 0;
  private answer: ArrayLike<number> = [];
  private readonly gpu: Backend;

  constructor(private readonly cpu: Backend) {
    const read = (records: number): Float32Array => {
      const numbers = new Float32Array(4 * records);
      numbers.set(this.answer);
      return numbers;
    };
    const driver: Driver = {
      name: 'webgpu',
      device: 'none',
      isHardware: false,
      allocate: (shape) => ({ write() {}, read: async () => read(recordsIn(shape)), free() {} }),
      run() {},
      async close() {},
    };
    this.gpu = gpuBackend(driver, this.traffic);
  }

  async simulate(system: System): Promise<Simulation> {
    const { onCpu, onHost } = this;
    const started = performance.now();
    const cpu = await onCpu.wait(() => this.cpu.simulate(system));
    const gpu = await onHost.wait(() => this.gpu.simulate(system));
    const both = (step: (simulation: Simulation) => void): void => {
      onCpu.time(() => step(cpu));
      onHost.time(() => step(gpu));
    };
    return {
      nodeCount: gpu.nodeCount,
      get box() {
        return gpu.box;
      },
      attract: (beta) => both((each) => each.attract(beta)),
      spread: (grid) => both((each) => each.spread(grid)),
      convolve: (grid, gamma) => both((each) => each.convolve(grid, gamma)),
      interpolate: (grid) => both((each) => each.interpolate(grid)),
      sumNearPairs: (reach, gamma) => both((each) => each.sumNearPairs(reach, gamma)),
      integrate: async (motion) => {
        await onCpu.wait(() => cpu.integrate(motion));
        this.answer = [cpu.box.left, cpu.box.bottom, cpu.box.right, cpu.box.top];
        await onHost.wait(() => gpu.integrate(motion));
        this.iterations++;
        this.nodeIterations += gpu.nodeCount;
      },
      fetch: (nodes) => {
        this.answer = onCpu.time(() => cpu.positions(nodes));
        return onHost.wait(() => gpu.fetch?.(nodes));
      },
      positions: (nodes) => onHost.time(() => gpu.positions(nodes)),
      dispose: () => {
        both((each) => each.dispose());
        this.simulatingMs += performance.now() - started;
      },
    };
  }
}
