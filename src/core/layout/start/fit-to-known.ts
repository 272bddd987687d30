import type { Positions } from '../../graph/graph';
import { isKnown } from '../given-positions';

/**
 * Turns, mirrors, scales and moves a layout to lie as well as it can on the nodes whose positions are known
 * (Procrustes' problem), and then puts the `kept` ones exactly there.
 */
export function fitToKnown(layout: Positions, given: Positions, kept: (node: number) => boolean): Positions {
  const known = new Uint32Array(layout.length / 2).map((_, node) => node).filter((node) => isKnown(given, node));
  const meanOf = (points: Positions, axis: number): number =>
    known.reduce((sum, node) => sum + points[2 * node + axis], 0) / known.length;
  const [fromX, fromY, toX, toY] = [meanOf(layout, 0), meanOf(layout, 1), meanOf(given, 0), meanOf(given, 1)];
  let [xx, xy, yx, yy, fromSize, toSize] = [0, 0, 0, 0, 0, 0];
  for (const node of known) {
    const [x, y] = [layout[2 * node] - fromX, layout[2 * node + 1] - fromY];
    const [u, v] = [given[2 * node] - toX, given[2 * node + 1] - toY];
    [xx, xy, yx, yy] = [xx + x * u, xy + x * v, yx + y * u, yy + y * v];
    fromSize += x * x + y * y;
    toSize += u * u + v * v;
  }
  const mirror = Math.hypot(xx - yy, xy + yx) > Math.hypot(xx + yy, xy - yx) ? -1 : 1;
  const angle = Math.atan2(xy - mirror * yx, xx + mirror * yy);
  const scale = fromSize > 0 && toSize > 0 ? Math.sqrt(toSize / fromSize) : 1;
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  for (let node = 0; 2 * node < layout.length; node++) {
    const [x, y] = [layout[2 * node] - fromX, mirror * (layout[2 * node + 1] - fromY)];
    layout[2 * node] = kept(node) ? given[2 * node] : toX + cos * x - sin * y;
    layout[2 * node + 1] = kept(node) ? given[2 * node + 1] : toY + sin * x + cos * y;
  }
  return layout;
}
