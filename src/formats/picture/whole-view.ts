import { edgesInView, pointOn, strokesOf } from '../../core/scene/draw/strokes';
import type { Viewport } from '../../core/scene/model/camera';
import type { Drawing } from '../../core/scene/view/drawing';
import { frameAll, scaleOf } from '../../core/scene/view/framing';
import { project } from '../../core/scene/view/projection';
import { viewOf, type View } from '../../core/scene/view/view';

const CLEARANCE = 8;
const CURVE_STEPS = 12;
const MOST_TRIES = 4;

/** Frames every node, and then steps back until the loops and bends, whose sizes depend on the view, fit too. */
export function wholeView(drawing: Drawing, viewport: Viewport): View {
  const { width, height } = viewport;
  let inset = 0;
  for (let tries = 1; ; tries++) {
    const inner = { width: width - 2 * inset, height: height - 2 * inset };
    const camera = frameAll(drawing, inner);
    const view = viewOf(
      project(drawing, { ...camera, span: Math.min(width, height) / scaleOf(camera, inner) }, viewport),
    );
    const beyond = view.dense ? 0 : overreachOf(view);
    if (beyond <= 0 || tries === MOST_TRIES) return view;
    inset = Math.min(inset + beyond + CLEARANCE / 2, 0.4 * Math.min(width, height));
  }
}

/** How far the curves pass the margin that should stay clear. */
function overreachOf(view: View): number {
  let most = -Infinity;
  for (const { path, width } of strokesOf(view, edgesInView(view))) {
    for (let step = 1; path.length > 4 && step < CURVE_STEPS; step++) {
      const [x, y] = pointOn(path, step / CURVE_STEPS);
      most = Math.max(most, width / 2 + Math.max(-x, -y, x - view.width, y - view.height));
    }
  }
  return most + CLEARANCE;
}
