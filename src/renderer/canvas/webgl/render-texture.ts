/** Sigma keeps its data textures bound to the low units for a whole frame. */
export const TEXTURE_UNIT = 9;

/** A texture to draw into, as large as the canvas was when it was last cleared. It takes no memory until then. */
export class RenderTexture {
  private texture: WebGLTexture | null = null;
  private framebuffer: WebGLFramebuffer | null = null;
  width = 0;
  height = 0;

  /** A target for `sums` holds floats, which blending does not clamp. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly holds: 'colours' | 'sums',
  ) {}

  clear(): void {
    const { gl } = this;
    if (this.width !== gl.drawingBufferWidth || this.height !== gl.drawingBufferHeight) this.allocate();
    this.drawInto();
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  }

  drawInto(): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, this.framebuffer);
    this.gl.viewport(0, 0, this.width, this.height);
  }

  readFrom(smoothly = false): void {
    const { gl } = this;
    gl.activeTexture(gl.TEXTURE0 + TEXTURE_UNIT);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    const filter = smoothly ? gl.LINEAR : gl.NEAREST;
    for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.texParameteri(gl.TEXTURE_2D, name, filter);
  }

  swapWith(other: RenderTexture): void {
    [this.texture, other.texture] = [other.texture, this.texture];
    [this.framebuffer, other.framebuffer] = [other.framebuffer, this.framebuffer];
    [this.width, this.height, other.width, other.height] = [other.width, other.height, this.width, this.height];
  }

  dispose(): void {
    this.gl.deleteFramebuffer(this.framebuffer);
    this.gl.deleteTexture(this.texture);
    this.texture = this.framebuffer = null;
    this.width = this.height = 0;
  }

  private allocate(): void {
    const { gl } = this;
    this.dispose();
    this.width = gl.drawingBufferWidth;
    this.height = gl.drawingBufferHeight;
    this.texture = gl.createTexture();
    this.framebuffer = gl.createFramebuffer();
    this.readFrom();
    gl.texStorage2D(gl.TEXTURE_2D, 1, this.holds === 'sums' ? floatFormat(gl) : gl.RGBA8, this.width, this.height);
    for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, name, gl.CLAMP_TO_EDGE);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
  }
}

/** Half floats stop adding up at about 2,000 lines a pixel, so they are the second choice. */
function floatFormat(gl: WebGL2RenderingContext): GLenum {
  gl.getExtension('EXT_color_buffer_float');
  return gl.getExtension('EXT_float_blend') ? gl.RGBA32F : gl.RGBA16F;
}
