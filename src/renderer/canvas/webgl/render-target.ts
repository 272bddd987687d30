import { lineBatches, nodeBatches } from '../../../core/scene/draw/batches';
import { collectEdgesInView, strokesOf, type Stroke } from '../../../core/scene/draw/strokes';
import { trunkStrokes } from '../../../core/scene/draw/trunk-strokes';
import type { View } from '../../../core/scene/view/view';
import { WHOLE_AREA, type DrawCalls } from './draw-calls';
import { COST, everything, type DrawnSample } from './costs';
import { RenderTexture } from './render-texture';

const EDGES_PER_SCAN = 100_000;

/** Where a picture builds up, out of sight: from front to back: a tree's trunk, the nodes, and the edges. */
export class RenderTarget {
  private readonly marks: RenderTexture;
  private readonly density: RenderTexture;
  /** The share of the edges that the density holds so far. */
  densityShare = 0;

  constructor(private readonly drawCalls: DrawCalls) {
    this.marks = new RenderTexture(drawCalls.gl, 'colours');
    this.density = new RenderTexture(drawCalls.gl, 'sums');
  }

  /** Draws a batch at each step, and yields its cost. */
  *paint(view: View, { nodeStride, edgeCount }: DrawnSample): Generator<number> {
    this.densityShare = 0;
    this.marks.clear();
    yield* this.paintMesh(view, trunkStrokes(view));
    for (const { vertices, pixels, scanned } of nodeBatches(view, this.drawCalls.batch, nodeStride)) {
      this.drawCalls.drawNodes(this.marks, view);
      yield COST.primitive * vertices + pixels + COST.scanned * scanned;
    }
    yield* view.dense ? this.paintDensity(view, edgeCount) : this.paintStrokes(view, edgeCount);
  }

  /**
   * A density of some of the edges is exposed for longer, so that it only gets smoother as the rest arrive. A picture
   * with no density must be finished, since it is handed over as it is.
   */
  copyTo(picture: RenderTexture, view: View): void {
    if (this.densityShare === 0) return picture.swapWith(this.marks);
    picture.clear();
    this.drawCalls.drawDensity(this.density, view.gain / this.densityShare);
    this.drawCalls.drawImage(this.marks, WHOLE_AREA, { opacity: 1, blended: true });
  }

  dispose(): void {
    this.marks.dispose();
    this.density.dispose();
  }

  private *paintDensity(view: View, edgeCount: number): Generator<number> {
    this.density.clear();
    for (const { vertices, pixels, scanned } of lineBatches(view, this.drawCalls.batch, edgeCount)) {
      this.drawCalls.drawLines(this.density, view);
      this.densityShare += scanned / everything(view).edgeCount;
      yield (COST.primitive * vertices) / 2 + pixels + COST.scanned * scanned;
    }
  }

  private *paintStrokes(view: View, edgeCount: number): Generator<number> {
    const edges: number[] = [];
    for (let from = 0; from < edgeCount; from += EDGES_PER_SCAN) {
      const to = Math.min(edgeCount, from + EDGES_PER_SCAN);
      collectEdgesInView(view, from, to, edges);
      yield COST.scanned * (to - from);
    }
    yield* this.paintMesh(view, strokesOf(view, edges));
  }

  private *paintMesh(view: View, strokes: Iterator<Stroke>): Generator<number> {
    const { mesh } = this.drawCalls;
    for (let next = strokes.next(); !next.done;) {
      for (mesh.clear(); !next.done && !mesh.full; next = strokes.next()) mesh.add(next.value);
      this.drawCalls.drawStrokes(this.marks, view);
      yield COST.stroke * mesh.strokes + mesh.pixels;
    }
  }
}
