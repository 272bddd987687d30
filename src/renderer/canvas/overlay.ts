import type Sigma from 'sigma';
import type { Marker } from '../../core/scene/compose/markers';
import { paintShapes, shapesAbove } from '../../core/scene/draw/outline-shapes';
import type { Label, MeasureText } from '../../core/scene/labels/label';
import { anchorRadius } from '../../core/scene/labels/label-space';
import { cornersOf } from '../../core/scene/model/shapes';
import { fontOf, paintLabels, textMeasurer } from '../../core/scene/labels/paint-labels';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { isInView, screenX, screenY, type Projection } from '../../core/scene/view/projection';
import { FlatLayer } from './flat-layer';

const FAMILY = 'Inter, system-ui, sans-serif';
const MOST_PINS = 2000;
const PIN = { reach: 7, head: 2.75 };

/**
 * Labels, pins and the outline of a selection, on a 2D layer of sigma's. Sigma's own text is set glyph by glyph, which
 * breaks joined scripts and emoji, and the exports could not match it.
 */
export class Overlay {
  measure: MeasureText;
  private readonly layer: FlatLayer;
  private readonly context: CanvasRenderingContext2D;

  /** `onFont` is called when a font has loaded, and so texts have new widths. */
  constructor(
    sigma: Sigma,
    private readonly onFont: () => void,
  ) {
    this.layer = new FlatLayer(sigma, 'overlay', 'afterLayer');
    this.context = this.layer.context;
    this.measure = textMeasurer(this.context, FAMILY);
    document.fonts.addEventListener('loadingdone', this.remeasure);
    void document.fonts.load(fontOf(12, FAMILY));
    sigma.resize(true);
  }

  paint(
    projection: Projection | undefined,
    labels: readonly Label[],
    markers: readonly Marker[],
    pinned: ArrayLike<number>,
    outline: readonly number[],
  ): void {
    const { context } = this;
    if (!projection) return this.layer.hide();
    this.layer.clear(projection);
    paintShapes(context, shapesAbove(projection), (path) => new Path2D(path));
    for (const marker of markers) if (marker.shape !== 0) this.paintMarker(marker);
    this.paintPins(projection, pinned);
    paintLabels(context, labels, projection.scene.theme, FAMILY);
    if (outline.length > 0) this.paintOutline(outline, THEME_COLOURS[projection.scene.theme].accent);
  }

  dispose(): void {
    document.fonts.removeEventListener('loadingdone', this.remeasure);
  }

  private readonly remeasure = (): void => {
    this.measure = textMeasurer(this.context, FAMILY);
    this.onFont();
  };

  private paintMarker({ x, y, radius, colour, shape }: Marker): void {
    this.tracePolygon(cornersOf(shape, x, y, radius));
    this.context.fillStyle = colour;
    this.context.fill();
  }

  private tracePolygon(corners: readonly number[]): void {
    const { context } = this;
    context.beginPath();
    for (let at = 0; at < corners.length; at += 2) context.lineTo(corners[at], corners[at + 1]);
    context.closePath();
  }

  private paintPins(projection: Projection, pinned: ArrayLike<number>): void {
    const { context } = this;
    context.strokeStyle = context.fillStyle = THEME_COLOURS[projection.scene.theme].text;
    context.lineWidth = 1.25;
    for (let at = 0, painted = 0; at < pinned.length && painted < MOST_PINS; at++) {
      const node = pinned[at];
      if (!projection.scene.nodes.colours[node] || !isInView(projection, node)) continue;
      const [x, y] = [screenX(projection, node), screenY(projection, node)];
      const reach = anchorRadius(projection, node) + PIN.reach;
      const [headX, headY] = [x - 0.5 * reach, y - 0.85 * reach];
      context.beginPath();
      context.moveTo(x, y);
      context.lineTo(headX, headY);
      context.stroke();
      context.beginPath();
      context.arc(headX, headY, PIN.head, 0, 2 * Math.PI);
      context.fill();
      painted++;
    }
  }

  private paintOutline(outline: readonly number[], colour: string): void {
    const { context } = this;
    this.tracePolygon(outline);
    context.fillStyle = `${colour}22`;
    context.fill('evenodd');
    context.strokeStyle = colour;
    context.lineWidth = 1.25;
    context.stroke();
  }
}
