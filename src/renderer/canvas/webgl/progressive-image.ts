import type { View } from '../../../core/scene/view/view';
import type { DrawCalls, Blending } from './draw-calls';
import { costOf, draftOf, everything, type DrawnSample } from './costs';
import { RenderTarget } from './render-target';
import { Snapshot } from './snapshot';

/** A picture is reused while it fills this much of the view and is enlarged no more than this. */
const LEAST_COVER = 0.55;
const MOST_MAGNIFICATION = 4;
/** A picture that could be reused is drawn afresh only for this share of a slice. */
const MOVING_SHARE = 0.3;
const FRAMES_BETWEEN_DRAFTS = 12;
/** Showing progress costs a frame, so it is done each time that the share of the edges has doubled. */
const FIRST_SHARE_TO_SHOW = 0.05;
const SHOW_INTERVAL_MS = 300;
const LONGEST_SLICE_MS = 20;

/**
 * The picture of one scene. A view that is cheap is drawn whole in every frame. A costly one gets a draft from a
 * sample, is moved and scaled as an image while the camera moves, and is filled in slice by slice at rest.
 */
export class ProgressiveImage {
  private readonly target: RenderTarget;
  /** The last picture of the whole graph also fills in around a close-up while the camera backs away. */
  private readonly overview: Snapshot;
  private readonly closeUp: Snapshot;
  private latest: Snapshot;
  private shownAt = 0;
  private reuses = 0;
  private shareToShow = FIRST_SHARE_TO_SHOW;
  private view?: View;
  private steps?: Generator<number>;
  complete = true;

  constructor(drawCalls: DrawCalls) {
    this.target = new RenderTarget(drawCalls);
    this.overview = this.latest = new Snapshot(drawCalls);
    this.closeUp = new Snapshot(drawCalls);
  }

  /** Gets something ready to show for this frame, and gives what that cost. */
  prepare(view: View | undefined, budget: number): number {
    if (view === this.view) return 0;
    this.view = view;
    this.steps = undefined;
    this.shareToShow = FIRST_SHARE_TO_SHOW;
    this.complete = !view;
    for (const snapshot of [this.overview, this.closeUp])
      if (!view || !snapshot.areaIn(view)) snapshot.view = undefined;
    if (!view) return 0;
    const reusable = this.canReuse(view);
    if (costOf(view) <= (reusable ? MOVING_SHARE * budget : budget)) {
      this.complete = true;
      return this.paintAtOnce(view, everything(view));
    }
    if (reusable) return 0;
    const draft = draftOf(view, budget);
    this.complete =
      draft.view.dense === view.dense &&
      draft.sample.nodeStride === 1 &&
      draft.sample.edgeCount === everything(view).edgeCount;
    return this.paintAtOnce(draft.view, draft.sample);
  }

  /** Paints one more slice. Gives its cost, and whether there is a new picture to show. */
  fillIn(budget: number): { cost: number; changed: boolean } {
    const { view, target } = this;
    if (!view) return { cost: 0, changed: false };
    const steps = (this.steps ??= target.paint(view, everything(view)));
    const deadline = performance.now() + LONGEST_SLICE_MS;
    let cost = 0;
    while (!this.complete && cost < budget && performance.now() < deadline) {
      const step = steps.next();
      if (step.done) this.complete = true;
      else cost += step.value;
    }
    const worthShowing = target.densityShare > this.shareToShow && performance.now() > this.shownAt + SHOW_INTERVAL_MS;
    if (worthShowing) this.shareToShow = 2 * target.densityShare;
    if (this.complete || worthShowing) this.takeSnapshot(view);
    return { cost, changed: this.complete || worthShowing };
  }

  show(blending: Blending): void {
    const { view, overview, latest } = this;
    if (!view) return;
    if (latest !== overview && overview.magnificationIn(view) < 4 * MOST_MAGNIFICATION)
      overview.showAround(latest, view, blending);
    latest.show(view, blending);
  }

  dispose(): void {
    this.target.dispose();
    this.overview.image.dispose();
    this.closeUp.image.dispose();
  }

  private canReuse(view: View): boolean {
    const { latest, overview } = this;
    if (!latest.view) return false;
    if (++this.reuses < FRAMES_BETWEEN_DRAFTS) return true;
    if (overview.magnificationIn(view) <= MOST_MAGNIFICATION) return true;
    return latest.coverOf(view) >= LEAST_COVER && latest.magnificationIn(view) <= MOST_MAGNIFICATION;
  }

  private paintAtOnce(view: View, sample: DrawnSample): number {
    let total = 0;
    for (const cost of this.target.paint(view, sample)) total += cost;
    this.takeSnapshot(view);
    return total;
  }

  private takeSnapshot(view: View): void {
    this.latest = showsBulk(view) ? this.overview : this.closeUp;
    this.latest.view = view;
    this.target.copyTo(this.latest.image, view);
    this.shownAt = performance.now();
    this.reuses = 0;
  }
}

function showsBulk({ bulk, scale, originX, originY, width, height }: View): boolean {
  const across = originX + scale * bulk.left >= 0 && originX + scale * bulk.right <= width;
  return across && originY - scale * bulk.top >= 0 && originY - scale * bulk.bottom <= height;
}
