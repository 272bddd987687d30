import type { Positions } from '../graph/graph';
import { boxAround } from './box';
import { mainRun } from '../graph/renumber';

const SAMPLE = 1000;
const ANGLES = 90;

function turn(points: Positions, angle: number, into: Positions): Positions {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    into[at] = cos * x - sin * points[at + 1];
    into[at + 1] = sin * x + cos * points[at + 1];
  }
  return into;
}

/** Turns the largest component to fit the smallest box, lying on its longer side: that suits screens, and keeps the grid small. */
export function setUpright(positions: Positions, starts: Uint32Array): void {
  const [first, end] = mainRun(starts);
  const points = positions.subarray(2 * first, 2 * end);
  const stride = Math.ceil(points.length / 2 / SAMPLE);
  const sample = new Float32Array(2 * Math.ceil(points.length / 2 / stride));
  for (let at = 0; at < sample.length; at++) sample[at] = points[2 * stride * (at >> 1) + (at & 1)];
  const turned = sample.slice();
  let best = { area: Infinity, angle: 0 };
  for (let i = 0; i < ANGLES; i++) {
    const angle = ((i / ANGLES - 0.5) * Math.PI) / 2;
    const { left, bottom, right, top } = boxAround(turn(sample, angle, turned));
    const [width, height] = [right - left, top - bottom];
    if (width * height < best.area)
      best = { area: width * height, angle: 1.2 * width < height ? angle + Math.PI / 2 : angle };
  }
  turn(points, best.angle, points);
}
