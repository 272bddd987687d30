// The parts of gpu.js that the drivers use. Its main entry would load `gl` whether or not that is wanted, would fall
// back to the CPU, and would allocate a new output for each pass, so the drivers take its kernel classes directly.

declare module 'gpu.js/src/backend/headless-gl/kernel.js' {
  export class HeadlessGLKernel {
    static getFeatures(): { isFloatRead: boolean; maxTextureSize: number };
    constructor(source: string, settings: object);
    texture: object;
    texSize: number[];
    threadDim: number[];
    maxTexSize: number[];
    _textureSwitched: boolean;
    build(...given: unknown[]): void;
    run(...given: unknown[]): void;
  }
}

declare module 'gpu.js/src/backend/web-gpu/kernel.js' {
  export class WebGPUKernel {
    constructor(source: string, settings: object);
    outputBuffer: GPUBuffer | null;
    bindGroupDirty: boolean;
    build(...given: unknown[]): Promise<void>;
    setOutput(shape: readonly number[]): void;
    run(...given: unknown[]): Promise<unknown>;
  }
}

declare module 'gpu.js/src/backend/web-gpu/context.js' {
  export const WebGPUContext: {
    acquire(): Promise<{ device: GPUDevice }>;
    destroy(): Promise<void>;
  };
}

declare module 'gpu.js/src/backend/web-gpu/buffer-result.js' {
  export class WebGPUBufferResult {
    constructor(settings: { buffer: GPUBuffer; output: number[]; context: object });
    buffer: GPUBuffer;
    output: number[];
  }
}
