import type Sigma from 'sigma';
import type { Coordinates } from 'sigma/types';

type Wheel = Pick<WheelEvent, 'deltaY' | 'deltaMode' | 'ctrlKey'>;

/** One notch of a mouse's wheel scrolls this many pixels, and zooms by this factor. */
const NOTCH = { pixels: 120, zoom: 1.5 };
/** By `deltaMode`: a pixel, a line and a page. */
const PIXELS_PER_UNIT = [1, NOTCH.pixels / 3, NOTCH.pixels];
/** A step of this many pixels is a jump, which is animated. Shorter ones come from fingers, and are followed at once. */
const LEAST_JUMP = 40;
const MOST_NOTCHES = 3;
const JUMP_MS = 250;
/** Browsers report a pinch as Control and a scroll of this many pixels for each e-fold. */
const PINCH_PIXELS = 100;

/** By what factor a wheel event zooms in, and whether in one jump. */
export function zoomOf({ deltaY, deltaMode, ctrlKey }: Wheel): { factor: number; jump: boolean } {
  const pixels = -deltaY * PIXELS_PER_UNIT[deltaMode];
  const jump = Math.abs(pixels) >= LEAST_JUMP;
  if (ctrlKey && !jump) return { factor: Math.exp(pixels / PINCH_PIXELS), jump };
  return { factor: NOTCH.zoom ** Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, pixels / NOTCH.pixels)), jump };
}

/** Zooms about the pointer, in proportion to the scroll or the pinch. Sigma itself takes every event for a notch. */
export function zoomByWheel(sigma: Sigma): void {
  const camera = sigma.getCamera();
  /** The ratio at which the running animation will end. */
  let goal: { ratio: number } | undefined;

  function zoom(point: Coordinates, factor: number, jump: boolean): void {
    const ratio = camera.getBoundedRatio((goal?.ratio ?? camera.ratio) / factor);
    const state = sigma.getViewportZoomedState(point, ratio);
    if (!jump && !goal) return void camera.setState(state);
    const own = (goal = { ratio });
    void camera.animate(state, { easing: 'quadraticOut', duration: JUMP_MS }).then(() => {
      if (goal === own) goal = undefined;
    });
  }

  sigma.getMouseCaptor().on('wheel', (event) => {
    event.preventSigmaDefault();
    event.original.preventDefault();
    const { factor, jump } = zoomOf(event.original as WheelEvent);
    if (factor !== 1) zoom(event, factor, jump);
  });
}
