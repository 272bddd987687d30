import type Sigma from 'sigma';
import type { Viewport } from '../../core/scene/model/camera';

/** A 2D canvas above or below sigma's own. It is hidden while empty, since software WebGL pays for every layer. */
export class FlatLayer {
  readonly context: CanvasRenderingContext2D;

  constructor(sigma: Sigma, name: string, place: 'beforeLayer' | 'afterLayer') {
    const canvas = sigma.createCanvas(name, { [place]: 'stage', style: { pointerEvents: 'none' } });
    // Drawn by the processor, so that it never queues behind the graph layer on a slow graphics device.
    this.context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    this.hide();
  }

  hide(): void {
    this.context.canvas.style.visibility = 'hidden';
  }

  /** Shows it, empty, and ready to be painted in CSS pixels. */
  clear(viewport: Viewport): void {
    const { context } = this;
    const { canvas } = context;
    canvas.style.visibility = '';
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    const [width, height] = [viewport.width, viewport.height].map((side) => Math.floor(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.scale(devicePixelRatio, devicePixelRatio);
  }
}
