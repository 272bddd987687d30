import { WebGPUBufferResult } from 'gpu.js/src/backend/web-gpu/buffer-result.js';
import { WebGPUContext } from 'gpu.js/src/backend/web-gpu/context.js';
import { WebGPUKernel } from 'gpu.js/src/backend/web-gpu/kernel.js';
import type { Kernel } from '../kernels/language';
import { isSoftware, RECORD_BYTES, recordsIn, type Driver, type Shape, type Table } from './driver';
import { kernelSettings, sourceOf } from './kernel-source';

/** The specification's flags, which are globals only in a browser. */
const USAGE = { mapRead: 0x1, copyFrom: 0x4, copyTo: 0x8, storage: 0x80 };
const MAP_FOR_READING = 0x1;
const ERROR_KINDS = ['validation', 'internal', 'out-of-memory'] as const;

/** On WebGPU gpu.js reads only single floats from another kernel's output, so a record is one more dimension. */
function spellRead(table: string, indices: string[]): string {
  const record = table + indices.map((index) => `[${index}]`).join('');
  return `[${record}[0], ${record}[1], ${record}[2], ${record}[3]]`;
}

function watchErrors(device: GPUDevice): void {
  for (const kind of ERROR_KINDS) device.pushErrorScope(kind);
}

/** WebGPU skips work that it cannot do, and says so only when asked. */
async function checkErrors(device: GPUDevice): Promise<void> {
  const errors = Promise.all(ERROR_KINDS.map(() => device.popErrorScope()));
  watchErrors(device);
  const error = (await errors).find(Boolean);
  if (error) throw new Error(error.message.split('\n')[0]);
}

/** A table that gpu.js takes for one of its own results. */
class StorageBuffer extends WebGPUBufferResult implements Table {
  private readonly device: GPUDevice;
  private staging?: GPUBuffer;

  constructor(context: { device: GPUDevice }, shape: Shape) {
    const usage = USAGE.storage | USAGE.copyFrom | USAGE.copyTo;
    const buffer = context.device.createBuffer({ size: RECORD_BYTES * recordsIn(shape), usage });
    super({ buffer, output: [4, ...shape], context });
    this.device = context.device;
  }

  write(records: Float32Array<ArrayBuffer>, first: number): void {
    this.device.queue.writeBuffer(this.buffer, RECORD_BYTES * first, records);
  }

  async read(): Promise<Float32Array> {
    const { device, buffer } = this;
    const staging = (this.staging ??= device.createBuffer({ size: buffer.size, usage: USAGE.mapRead | USAGE.copyTo }));
    const encoder = device.createCommandEncoder();
    encoder.copyBufferToBuffer(buffer, 0, staging, 0, buffer.size);
    device.queue.submit([encoder.finish()]);
    await checkErrors(device);
    await staging.mapAsync(MAP_FOR_READING).catch(() => Promise.reject(new Error('the device was lost')));
    const records = new Float32Array(staging.getMappedRange().slice(0));
    staging.unmap();
    return records;
  }

  free(): void {
    this.buffer.destroy();
    this.staging?.destroy();
  }
}

class WebGpu implements Driver {
  readonly name = 'webgpu';
  readonly device: string;
  readonly isHardware: boolean;
  private readonly compiled = new Map<Kernel, WebGPUKernel>();

  constructor(
    private readonly context: { device: GPUDevice },
    { vendor, architecture, device, description, isFallbackAdapter }: GPUAdapterInfo,
  ) {
    this.device = [vendor, architecture, device, description].filter(Boolean).join(', ');
    this.isHardware = !isFallbackAdapter && !isSoftware(this.device);
    watchErrors(context.device);
  }

  allocate(shape: Shape): Table {
    return new StorageBuffer(this.context, shape);
  }

  async run(kernel: Kernel, target: StorageBuffer, part: Shape, given: (Table | number)[]): Promise<void> {
    const program = this.compiled.get(kernel) ?? (await this.compile(kernel, part, given));
    program.setOutput(part);
    program.outputBuffer = target.buffer;
    program.bindGroupDirty = true;
    target.output = [4, ...part];
    await program.run(...given);
  }

  close(): Promise<void> {
    return WebGPUContext.destroy();
  }

  private async compile(kernel: Kernel, part: Shape, given: (Table | number)[]): Promise<WebGPUKernel> {
    const program = new WebGPUKernel(sourceOf(kernel, given, spellRead), kernelSettings(part));
    await program.build(...given);
    this.compiled.set(kernel, program);
    return program;
  }
}

/** gpu.js asks the global `navigator` for its adapter, so it is shown one for the length of the call. */
async function contextOn(adapter: GPUAdapter): Promise<{ device: GPUDevice }> {
  const before = Object.getOwnPropertyDescriptor(globalThis, 'navigator');
  const value = { gpu: { requestAdapter: async () => adapter } };
  Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
  try {
    return await WebGPUContext.acquire();
  } finally {
    if (before) Object.defineProperty(globalThis, 'navigator', before);
    else Reflect.deleteProperty(globalThis, 'navigator');
  }
}

/** Chromium 114 has the facts elsewhere. */
async function infoOf(adapter: GPUAdapter): Promise<GPUAdapterInfo> {
  return adapter.info ?? (adapter as unknown as { requestAdapterInfo(): Promise<GPUAdapterInfo> }).requestAdapterInfo();
}

/** `gpu` is Dawn, from its own package or from Chromium. */
export async function openOn(gpu: GPU | undefined): Promise<Driver> {
  const adapter = await gpu?.requestAdapter({ powerPreference: 'high-performance' });
  if (!adapter) throw new Error('it finds no Vulkan, Metal or Direct3D 12 device');
  const info = await infoOf(adapter);
  return new WebGpu(await contextOn(adapter), info);
}
