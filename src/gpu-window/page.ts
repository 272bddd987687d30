// The preload script of the GPU window, whose page is empty: it runs a worker's commands on Chromium's WebGPU.
import { ipcRenderer } from 'electron';
import type { Driver, Table } from '../compute/gpu/drivers/driver';
import { openOn } from '../compute/gpu/drivers/webgpu';
import { GPU_WINDOW, type GpuCommand, type Reply, type GpuRequest } from '../compute/gpu/drivers/window-messages';
import { KERNELS } from '../compute/gpu/kernels/kernel-table';
import { messageOf } from '../core/errors';

let driver: Driver;
const tables = new Map<number, Table>();

function tableOf({ table }: { table: number }): Table {
  return tables.get(table)!;
}

async function carryOut(command: GpuCommand): Promise<void> {
  switch (command.kind) {
    case 'allocate':
      return void tables.set(command.table, driver.allocate(command.shape));
    case 'write':
      return tableOf(command).write(command.records, command.first);
    case 'free':
      tableOf(command).free();
      return void tables.delete(command.table);
    case 'run': {
      const given = command.given.map((value) => (typeof value === 'number' ? value : tableOf(value)));
      return driver.run(KERNELS[command.kernel], tableOf(command), command.part, given);
    }
  }
}

async function answer(request: GpuRequest): Promise<Reply> {
  if (request.kind === 'read') {
    for (const command of request.after) await carryOut(command);
    return { result: await tableOf(request).read() };
  }
  driver = await openOn(navigator.gpu);
  return { result: { device: driver.device, isHardware: driver.isHardware } };
}

ipcRenderer.on(GPU_WINDOW, async (_, request: GpuRequest) => {
  ipcRenderer.send(GPU_WINDOW, await answer(request).catch((error: unknown) => ({ failure: messageOf(error) })));
});
