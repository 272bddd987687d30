import type { Kernel } from '../kernels/language';

export const DRIVER_NAMES = ['webgpu', 'headless-gl'] as const;
export type DriverName = (typeof DRIVER_NAMES)[number];

/** In records: a list's length, or a sheet's width and height. */
export type Shape = readonly [number] | readonly [number, number];

/** Records of four floats, in the device's memory. */
export interface Table {
  /** Copies records into a list, from `first` on, which is a multiple of `RECORDS_PER_WRITE`. */
  write(records: Float32Array, first: number): void;
  /** Waits for the work so far, and throws if the device failed at any of it. */
  read(): Promise<Float32Array>;
  free(): void;
}

/** Runs gpu.js kernels on one device. */
export interface Driver {
  readonly name: DriverName;
  /** The make and model, and the version of the system's driver where that is told. */
  readonly device: string;
  readonly isHardware: boolean;
  allocate(shape: Shape): Table;
  /** Sets a part of `target`, from its first record on. The rest of it is undefined afterwards. */
  run(kernel: Kernel, target: Table, part: Shape, given: (Table | number)[]): void | Promise<void>;
  close(): Promise<void>;
}

export const RECORD_BYTES = 16;
/** A whole number of rows, for a driver that folds a list into a texture. */
export const RECORDS_PER_WRITE = 2 ** 16;

export function recordsIn([width, height = 1]: Shape): number {
  return width * height;
}

export function isSoftware(device: string): boolean {
  return /swiftshader|llvmpipe|lavapipe|softpipe|swrast|software|basic render|gdi generic|\bwarp\b/i.test(device);
}
