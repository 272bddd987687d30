import type { ShaderPair } from './shaders';

const HEAD = '#version 300 es\nprecision highp float;\n';

/** A linked pair of shaders. The fragment shader writes to `colour`. */
export class Program {
  private readonly program: WebGLProgram;
  private readonly uniforms = new Map<string, WebGLUniformLocation | null>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    { vertex, fragment }: ShaderPair,
  ) {
    this.program = gl.createProgram();
    this.attach(gl.VERTEX_SHADER, HEAD + vertex);
    this.attach(gl.FRAGMENT_SHADER, `${HEAD}out vec4 colour;\n${fragment}`);
    gl.linkProgram(this.program);
    if (!gl.getProgramParameter(this.program, gl.LINK_STATUS) && !gl.isContextLost()) {
      throw new Error(`A shader was refused: ${gl.getProgramInfoLog(this.program)}`);
    }
  }

  /** Makes it current, with uniforms of one or four floats. */
  use(uniforms: Record<string, number[]>): void {
    const { gl } = this;
    gl.useProgram(this.program);
    for (const [name, values] of Object.entries(uniforms)) {
      if (values.length === 1) gl.uniform1fv(this.locate(name), values);
      else gl.uniform4fv(this.locate(name), values);
    }
  }

  sample(name: string, unit: number): void {
    this.gl.uniform1i(this.locate(name), unit);
  }

  dispose(): void {
    this.gl.deleteProgram(this.program);
  }

  private locate(name: string): WebGLUniformLocation | null {
    if (!this.uniforms.has(name)) this.uniforms.set(name, this.gl.getUniformLocation(this.program, name));
    return this.uniforms.get(name) ?? null;
  }

  private attach(type: GLenum, source: string): void {
    const shader = this.gl.createShader(type);
    if (!shader) return;
    this.gl.shaderSource(shader, source);
    this.gl.compileShader(shader);
    this.gl.attachShader(this.program, shader);
    this.gl.deleteShader(shader);
  }
}
