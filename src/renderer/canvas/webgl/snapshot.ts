import type { View } from '../../../core/scene/view/view';
import type { Area, DrawCalls, Blending } from './draw-calls';
import { RenderTexture } from './render-texture';

/** A picture of one view, which can stand in for another view of the same drawing. */
export class Snapshot {
  readonly image: RenderTexture;
  view?: View;

  constructor(private readonly drawCalls: DrawCalls) {
    this.image = new RenderTexture(drawCalls.gl, 'colours');
  }

  /** Where it lies in a view, if it shows the same scene at the same positions. */
  areaIn(now: View): Area | undefined {
    const then = this.view;
    if (!then || then.scene !== now.scene || then.positions !== now.positions) return undefined;
    const zoom = now.scale / then.scale;
    const left = now.originX - zoom * then.originX;
    const top = now.originY - zoom * then.originY;
    const clipX = (x: number): number => (2 * x) / now.width - 1;
    const clipY = (y: number): number => 1 - (2 * y) / now.height;
    return [clipX(left), clipY(top + zoom * then.height), clipX(left + zoom * then.width), clipY(top)];
  }

  magnificationIn(now: View): number {
    return this.view ? now.scale / this.view.scale : Infinity;
  }

  /** The share of a view that it fills. */
  coverOf(now: View): number {
    const [left, bottom, right, top] = clamped(this.areaIn(now) ?? [0, 0, 0, 0]);
    return ((right - left) * (top - bottom)) / 4;
  }

  show(now: View, blending: Blending): void {
    const area = this.areaIn(now);
    if (area) this.drawCalls.drawImage(this.image, area, blending);
  }

  /** Shows it in the four strips of the view that another snapshot leaves empty. */
  showAround(other: Snapshot, now: View, blending: Blending): void {
    const { gl } = this.drawCalls;
    const [width, height] = [gl.drawingBufferWidth, gl.drawingBufferHeight];
    const hole = clamped(other.areaIn(now) ?? [0, 0, 0, 0]);
    const [left, bottom, right, top] = hole.map((at, side) => Math.round(((at + 1) / 2) * (side % 2 ? height : width)));
    const strips = [
      [0, 0, width, bottom],
      [0, top, width, height - top],
      [0, bottom, left, top - bottom],
      [right, bottom, width - right, top - bottom],
    ];
    gl.enable(gl.SCISSOR_TEST);
    for (const [x, y, across, up] of strips) {
      gl.scissor(x, y, across, up);
      if (across > 0 && up > 0) this.show(now, blending);
    }
    gl.disable(gl.SCISSOR_TEST);
  }
}

function clamped(area: Area): number[] {
  return area.map((at) => Math.min(1, Math.max(-1, at)));
}
