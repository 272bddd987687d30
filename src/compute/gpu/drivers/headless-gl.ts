import { HeadlessGLKernel } from 'gpu.js/src/backend/headless-gl/kernel.js';
import type { Kernel } from '../kernels/language';
import type { GlPackage } from '../runtime/load-gl';
import { isSoftware, type Driver, type Shape, type Table } from './driver';
import { kernelSettings, sourceOf } from './kernel-source';

/** A list is folded into rows of this length: a power of two, so that floats divide by it exactly. */
const FOLD = 4096;

/** Takes the place of gpu.js's own read, which spends more on integer division than on the texture. */
const DIRECT_READ = `
#define getVec4FromSampler2D(table, size, shape, z, y, x) readRecord(table, size, vec2(x, y))
vec4 readRecord(sampler2D table, ivec2 size, vec2 place) {
  return texture2D(table, (place + 0.5) / vec2(size));
}
`;

function spellRead(table: string, [first, second]: string[]): string {
  const row = `Math.floor(${first} * ${1 / FOLD})`;
  return second ? `${table}[${first}][${second}]` : `${table}[${row}][${first} - ${FOLD}.0 * ${row}]`;
}

function sizeOf([width, height]: Shape): [number, number] {
  return height ? [width, height] : [Math.min(width, FOLD), Math.ceil(width / FOLD)];
}

function checkErrors(gl: WebGLRenderingContext): void {
  const error = gl.getError();
  if (error === gl.OUT_OF_MEMORY) throw new Error('the device is out of memory');
  if (error !== gl.NO_ERROR) throw new Error(`OpenGL error 0x${error.toString(16)}`);
}

/** gpu.js learns what a device can do from a context of whichever `gl` it finds by itself, so it is given ours. */
class GlKernel extends HeadlessGLKernel {
  static readonly testCanvas = {};
  static testContext: WebGLRenderingContext;
  static features: ReturnType<typeof HeadlessGLKernel.getFeatures>;
  static getIsTextureFloat = (): boolean => true;
  static getIsDrawBuffers = (): boolean => false;
  static getChannelCount = (): number => 1;
  static getMaxTextureSize = (): number => this.testContext.getParameter(this.testContext.MAX_TEXTURE_SIZE);
}

/** A table that gpu.js takes for one of its own textures. */
class Texture implements Table {
  readonly type = 'ArrayTexture(4)';
  readonly texture: WebGLTexture;
  readonly dimensions: number[];

  constructor(
    readonly context: WebGLRenderingContext,
    readonly size: [number, number],
  ) {
    const gl = context;
    this.dimensions = [...size, 1];
    this.texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, axis, gl.CLAMP_TO_EDGE);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, ...size, 0, gl.RGBA, gl.FLOAT, null);
    checkErrors(gl);
  }

  /** gpu.js asks whether the texture had to be copied before a kernel draws into it. */
  beforeMutate(): boolean {
    return false;
  }

  write(records: Float32Array, first: number): void {
    const gl = this.context;
    const [width] = this.size;
    const top = first / width;
    const rows = Math.floor(records.length / (4 * width));
    const rest = records.subarray(4 * width * rows);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    if (rows) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, width, rows, gl.RGBA, gl.FLOAT, records);
    if (rest.length) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top + rows, rest.length / 4, 1, gl.RGBA, gl.FLOAT, rest);
  }

  async read(): Promise<Float32Array> {
    const gl = this.context;
    // A lost context may read nothing and report nothing.
    const records = new Float32Array(4 * this.size[0] * this.size[1]).fill(NaN, 0, 1);
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
    gl.readPixels(0, 0, ...this.size, gl.RGBA, gl.FLOAT, records);
    gl.deleteFramebuffer(framebuffer);
    checkErrors(gl);
    return records;
  }

  free(): void {
    try {
      this.context.deleteTexture(this.texture);
    } catch {
      // A context that is lost throws at every call, and its textures went with it.
    }
  }
}

class HeadlessGl implements Driver {
  readonly name = 'headless-gl';
  readonly isHardware: boolean;
  private readonly compiled = new Map<Kernel, HeadlessGLKernel>();

  constructor(
    private readonly gl: WebGLRenderingContext,
    readonly device: string,
  ) {
    this.isHardware = !isSoftware(device);
    gl.getExtension('OES_texture_float');
  }

  allocate(shape: Shape): Table {
    const size = sizeOf(shape);
    const { maxTextureSize } = GlKernel.features;
    if (Math.max(...size) > maxTextureSize) throw new Error(`a texture of ${size.join(' × ')} is too large`);
    return new Texture(this.gl, size);
  }

  run(kernel: Kernel, target: Table, part: Shape, given: (Table | number)[]): void {
    const program = this.compiled.get(kernel) ?? this.compile(kernel, part, given);
    const size = sizeOf(part);
    program.texture = target;
    program._textureSwitched = true;
    program.texSize = program.maxTexSize = size;
    program.threadDim = [part[0], part[1] ?? 1, 1];
    this.gl.viewport(0, 0, ...size);
    program.run(...given);
  }

  async close(): Promise<void> {
    (this.gl.getExtension('STACKGL_destroy_context') as { destroy(): void }).destroy();
  }

  private compile(kernel: Kernel, part: Shape, given: (Table | number)[]): HeadlessGLKernel {
    const settings = { ...kernelSettings(part), context: this.gl, canvas: {}, injectedNative: DIRECT_READ };
    const program = new GlKernel(sourceOf(kernel, given, spellRead), settings);
    program.build(...given);
    this.compiled.set(kernel, program);
    return program;
  }
}

/** The package's own context calls every device "ANGLE". The native one beneath it gives the real name. */
function rendererName({ NativeContext }: GlPackage, gl: WebGLRenderingContext): string {
  const context = new NativeContext(1, 1, ...new Array<boolean>(8).fill(false));
  const name = context.getParameter(gl.RENDERER);
  context.destroy();
  return name;
}

function contextOf(glPackage: GlPackage): WebGLRenderingContext {
  const gl = glPackage.createContext(1, 1);
  if (!gl) throw new Error('it cannot make an OpenGL context, for which it needs a display');
  return gl;
}

export async function open(glPackage: GlPackage): Promise<Driver> {
  GlKernel.testContext ??= contextOf(glPackage);
  const hasFloats = GlKernel.testContext.getExtension('OES_texture_float');
  if (!hasFloats || !(GlKernel.features ??= GlKernel.getFeatures()).isFloatRead) {
    throw new Error('this OpenGL device cannot draw into textures of floats');
  }
  const gl = contextOf(glPackage);
  return new HeadlessGl(gl, rendererName(glPackage, gl));
}
