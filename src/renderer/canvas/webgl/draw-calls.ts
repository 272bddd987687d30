import { Batch, VERTEX } from '../../../core/scene/draw/batches';
import type { Projection } from '../../../core/scene/view/projection';
import { Program } from './program';
import { SHADERS } from './shaders';
import { STROKE_VERTEX, StrokeMesh } from './stroke-mesh';
import { TEXTURE_UNIT, type RenderTexture } from './render-texture';

/** Left, bottom, right and top in clip space. */
export type Area = [number, number, number, number];
export const WHOLE_AREA: Area = [-1, -1, 1, 1];

export interface Blending {
  opacity: number;
  /** Whether there is anything behind the image. */
  blended: boolean;
}

/** Some drivers drop a point whose centre is outside the viewport, so the viewport reaches this far past the target. */
const OVERHANG = 192;

/** The draw calls of the graph layer. */
export class DrawCalls {
  readonly batch = new Batch();
  readonly mesh = new StrokeMesh();
  private readonly programs: Record<keyof typeof SHADERS, Program>;
  private readonly buffer: WebGLBuffer;
  private readonly arrays: Record<'batch' | 'mesh' | 'none', WebGLVertexArrayObject>;

  constructor(readonly gl: WebGL2RenderingContext) {
    const { nodes, shapedNodes, lines, strokes, exposure, image } = SHADERS;
    this.programs = {
      nodes: new Program(gl, nodes),
      shapedNodes: new Program(gl, shapedNodes),
      lines: new Program(gl, lines),
      strokes: new Program(gl, strokes),
      exposure: new Program(gl, exposure),
      image: new Program(gl, image),
    };
    this.buffer = gl.createBuffer();
    this.arrays = { batch: this.layOut(VERTEX), mesh: this.layOut(STROKE_VERTEX), none: gl.createVertexArray() };
    this.restoreState();
  }

  /** Draws the batch behind what the target holds. */
  drawNodes(target: RenderTexture, projection: Projection): void {
    this.programs[projection.scene.nodes.shapes ? 'shapedNodes' : 'nodes'].use(this.place(target, projection));
    this.gl.blendFunc(this.gl.ONE_MINUS_DST_ALPHA, this.gl.ONE);
    this.draw(this.gl.POINTS, 'batch', VERTEX);
  }

  /** Adds the batch to a density. */
  drawLines(target: RenderTexture, projection: Projection): void {
    this.programs.lines.use(this.place(target, projection));
    this.gl.blendFunc(this.gl.ONE, this.gl.ONE);
    this.draw(this.gl.LINES, 'batch', VERTEX);
  }

  /** Draws the mesh behind what the target holds. */
  drawStrokes(target: RenderTexture, projection: Projection): void {
    this.programs.strokes.use(this.place(target, projection));
    this.gl.blendFunc(this.gl.ONE_MINUS_DST_ALPHA, this.gl.ONE);
    this.draw(this.gl.TRIANGLES, 'mesh', STROKE_VERTEX);
  }

  /** Replaces what the current target holds. */
  drawDensity(density: RenderTexture, gain: number): void {
    density.readFrom();
    this.cover(this.programs.exposure, { u_area: WHOLE_AREA, u_gain: [gain] }, false);
  }

  /** Software WebGL pays dearly to filter and to blend, so each is done only where it is needed. */
  drawImage(image: RenderTexture, area: Area, { opacity, blended }: Blending): void {
    const width = ((area[2] - area[0]) / 2) * this.gl.drawingBufferWidth;
    image.readFrom(Math.abs(width - image.width) > 0.5);
    this.cover(this.programs.image, { u_area: area, u_opacity: [opacity] }, blended);
  }

  /** Leaves the context as sigma expects it. */
  restoreState(): void {
    const { gl } = this;
    gl.bindVertexArray(null);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.enable(gl.BLEND);
    gl.activeTexture(gl.TEXTURE0);
  }

  dispose(): void {
    for (const program of Object.values(this.programs)) program.dispose();
    for (const array of Object.values(this.arrays)) this.gl.deleteVertexArray(array);
    this.gl.deleteBuffer(this.buffer);
  }

  private layOut(vertexSize: number): WebGLVertexArrayObject {
    const { gl } = this;
    const array = gl.createVertexArray();
    const stride = 4 * vertexSize;
    gl.bindVertexArray(array);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, stride, 0);
    gl.vertexAttribPointer(1, 1, gl.FLOAT, false, stride, 8);
    gl.vertexAttribPointer(2, 4, gl.UNSIGNED_BYTE, true, stride, 12);
    if (vertexSize === STROKE_VERTEX) gl.vertexAttribPointer(3, 1, gl.FLOAT, false, stride, 16);
    for (let location = 0; location < vertexSize - 1; location++) gl.enableVertexAttribArray(location);
    return array;
  }

  private place(target: RenderTexture, { width, height }: Projection): Record<string, number[]> {
    const [across, down] = [target.width + 2 * OVERHANG, target.height + 2 * OVERHANG];
    const [shareX, shareY] = [target.width / across, target.height / down];
    target.drawInto();
    this.gl.viewport(-OVERHANG, -OVERHANG, across, down);
    return {
      u_place: [(2 * shareX) / width, (-2 * shareY) / height, -shareX, shareY],
      u_ratio: [target.width / width],
    };
  }

  private draw(mode: GLenum, source: 'batch' | 'mesh', vertexSize: number): void {
    const { gl } = this;
    const { numbers, vertices } = this[source];
    if (vertices === 0) return;
    gl.enable(gl.BLEND);
    gl.bindVertexArray(this.arrays[source]);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer);
    gl.bufferData(gl.ARRAY_BUFFER, numbers, gl.STREAM_DRAW, 0, vertexSize * vertices);
    gl.drawArrays(mode, 0, vertices);
  }

  private cover(program: Program, uniforms: Record<string, number[]>, blended: boolean): void {
    const { gl } = this;
    program.use(uniforms);
    program.sample('u_image', TEXTURE_UNIT);
    if (blended) gl.enable(gl.BLEND);
    else gl.disable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.bindVertexArray(this.arrays.none);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }
}
