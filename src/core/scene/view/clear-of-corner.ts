import { scaleOf, type Camera, type Viewport } from '../model/camera';

/** Points keep this many pixels from the corner. */
const CLEARANCE = 20;
/** A strip beside or above the corner that is narrower than this is no place for a picture. */
const LEAST_ROOM = 90;
/** A picture that is raised looks lopsided, so it must come out this many times as large for that. */
const LEAST_GAIN = 1.08;
const HALVINGS = 5;

/**
 * The camera that `frame` gives for as much of the view as keeps the points, given as x and y, out of its bottom left
 * corner. That part gives way to the right, upwards or both, whichever shows most.
 */
export function clearOfCorner(
  frame: (viewport: Viewport) => Camera,
  points: readonly number[],
  viewport: Viewport,
  corner: Viewport,
): Camera {
  const { width, height } = viewport;
  const frameInset = (left: number, bottom: number): Camera => {
    const inner = { width: width - left, height: height - bottom };
    const camera = frame(inner);
    const scale = scaleOf(camera, inner);
    return { x: camera.x - left / 2 / scale, y: camera.y - bottom / 2 / scale, span: Math.min(width, height) / scale };
  };
  const reachesCorner = (camera: Camera): boolean => {
    const scale = scaleOf(camera, viewport);
    const right = camera.x + (corner.width + CLEARANCE - width / 2) / scale;
    const top = camera.y + (corner.height + CLEARANCE - height / 2) / scale;
    for (let at = 0; at < points.length; at += 2) if (points[at] < right && points[at + 1] < top) return true;
    return false;
  };
  const leastMove = (left: number, bottom: number): Camera => {
    let [low, high] = [0, 1];
    for (let step = 0; step < HALVINGS; step++) {
      const share = (low + high) / 2;
      if (reachesCorner(frameInset(share * left, share * bottom))) low = share;
      else high = share;
    }
    return frameInset(high * left, high * bottom);
  };
  const whole = frame(viewport);
  if (!reachesCorner(whole)) return whole;
  const left = width - corner.width >= LEAST_ROOM ? corner.width : 0;
  const bottom = height - corner.height >= LEAST_ROOM ? corner.height : 0;
  const beside = left > 0 ? leastMove(left, 0) : undefined;
  const raised =
    bottom > 0 ? [leastMove(0, bottom), leastMove(left, bottom)].sort((a, b) => a.span - b.span)[0] : undefined;
  return (raised && (!beside || LEAST_GAIN * raised.span < beside.span) ? raised : beside) ?? whole;
}
