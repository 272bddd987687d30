import type { Camera, Viewport } from '../../core/scene/model/camera';
import type { Drawing } from '../../core/scene/view/drawing';
import { frameAll, frameClearOf, withoutOutliers } from '../../core/scene/view/framing';
import { countEveryNodeInView, type View } from '../../core/scene/view/view';

/** What the camera shows until the user moves it: the bulk of the graph or, on request, its far nodes too. */
export class HomeFrame {
  withOutliers = false;
  private counted?: { view: View; outside: number };

  cameraFor(drawing: Drawing, viewport: Viewport, coveredCorner?: Viewport): Camera {
    const framed = this.withOutliers ? drawing : withoutOutliers(drawing);
    return coveredCorner ? frameClearOf(framed, viewport, coveredCorner) : frameAll(framed, viewport);
  }

  /** How many nodes this frame leaves out of its view. */
  countOutside(view: View): number {
    if (this.withOutliers || view.bulk === view.bounds) return 0;
    if (this.counted?.view !== view) {
      this.counted = { view, outside: view.scene.nodes.order.length - countEveryNodeInView(view) };
    }
    return this.counted.outside;
  }
}
