// WebGPU inside Electron. The package `webgpu` cannot read a result back there: it maps memory as an external
// ArrayBuffer, which Electron's V8 forbids. So the driver runs on Chromium's own Dawn, in src/gpu-window.
import { BroadcastChannel, getEnvironmentData } from 'node:worker_threads';
import { KERNELS } from '../kernels/kernel-table';
import type { Kernel } from '../kernels/language';
import type { Driver, Shape, Table } from './driver';
import { GPU_WINDOW, type GpuCommand, type Reply, type GpuRequest, type GpuResults } from './window-messages';

const KERNEL_NAMES = new Map(Object.entries(KERNELS).map(([name, kernel]) => [kernel, name]));

type NumberedTable = Table & { table: number };

async function ask<R extends GpuRequest>(request: R): Promise<GpuResults[R['kind']]> {
  const channel = new BroadcastChannel(GPU_WINDOW);
  const reply = await new Promise<Reply>((resolve) => {
    channel.onmessage = ({ data }) => resolve(data);
    channel.postMessage(request);
  }).finally(() => channel.close());
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.result as GpuResults[R['kind']];
}

/** Commands wait for the next read, so that an iteration is one small message each way. */
class WindowDriver implements Driver {
  readonly name = 'webgpu';
  private readonly commands: GpuCommand[] = [];
  private tables = 0;

  constructor(
    readonly device: string,
    readonly isHardware: boolean,
  ) {}

  allocate(shape: Shape): NumberedTable {
    const { commands } = this;
    const table = this.tables++;
    commands.push({ kind: 'allocate', table, shape });
    return {
      table,
      write: (records, first) => void commands.push({ kind: 'write', table, records: records.slice(), first }),
      read: () => ask({ kind: 'read', table, after: commands.splice(0) }),
      free: () => void commands.push({ kind: 'free', table }),
    };
  }

  run(kernel: Kernel, { table }: NumberedTable, part: Shape, values: (NumberedTable | number)[]): void {
    const given = values.map((value) => (typeof value === 'number' ? value : { table: value.table }));
    this.commands.push({ kind: 'run', table, kernel: KERNEL_NAMES.get(kernel)!, part, given });
  }

  close(): Promise<void> {
    return ask({ kind: 'close' });
  }
}

export async function open(): Promise<Driver> {
  if (!getEnvironmentData(GPU_WINDOW)) throw new Error('inside Electron it needs the desktop app');
  const { device, isHardware } = await ask({ kind: 'open' });
  return new WindowDriver(device, isHardware);
}

export async function describeGraphics(): Promise<string | undefined> {
  return getEnvironmentData(GPU_WINDOW) ? ask({ kind: 'describe' }) : undefined;
}
