import type Sigma from 'sigma';
import { anchorRadius, type Label, type MeasureText } from '../../core/scene/labels/labels';
import { fontOf, paintLabels, textMeasurer } from '../../core/scene/labels/paint-labels';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { isInView, screenX, screenY, type Projection } from '../../core/scene/view/projection';

const FAMILY = 'Inter, system-ui, sans-serif';
const MOST_PINS = 2000;
const PIN = { reach: 7, head: 2.75 };

/**
 * Labels, pins and the outline of a selection, on a 2D layer of sigma's. Sigma's own text is set glyph by glyph, which
 * breaks joined scripts and emoji, and the exports could not match it.
 */
export class Overlay {
  measure: MeasureText;
  private readonly context: CanvasRenderingContext2D;

  /** `onFont` is called when a font has loaded, and so texts have new widths. */
  constructor(
    sigma: Sigma,
    private readonly onFont: () => void,
  ) {
    const canvas = sigma.createCanvas('overlay', { afterLayer: 'stage', style: { pointerEvents: 'none' } });
    // Drawn by the processor, so that it never queues behind the graph layer on a slow graphics device.
    this.context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    this.measure = textMeasurer(this.context, FAMILY);
    document.fonts.addEventListener('loadingdone', this.remeasure);
    void document.fonts.load(fontOf(12, FAMILY));
    sigma.resize(true);
  }

  paint(
    projection: Projection | undefined,
    labels: readonly Label[],
    pinned: ArrayLike<number>,
    outline: readonly number[],
  ): void {
    const { context } = this;
    const { canvas } = context;
    canvas.style.visibility = projection ? '' : 'hidden';
    if (!projection) return;
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    const [width, height] = [projection.width, projection.height].map((side) => Math.floor(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.scale(devicePixelRatio, devicePixelRatio);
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
    context.beginPath();
    for (let at = 0; at < outline.length; at += 2) context.lineTo(outline[at], outline[at + 1]);
    context.closePath();
    context.fillStyle = `${colour}22`;
    context.fill('evenodd');
    context.strokeStyle = colour;
    context.lineWidth = 1.25;
    context.stroke();
  }
}
