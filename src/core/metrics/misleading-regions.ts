import { contours } from 'd3-contour';
import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import { boxAround, longerSide } from '../layout/box';
import type { Monitor } from '../monitor';
import type { Outlines } from '../scene/model/outlines';
import { scoredLayout } from './metric-input';
import { Preservation } from './preservation';

const MOST_MEASURED = 150_000;
/** A region misleads if its nodes' mean NP1 is under this share of the whole picture's, or under `LEAST_KEPT`. */
const SHARE_OF_MEAN = 2 / 3;
const LEAST_KEPT = 0.2;
const CELLS = 360;
/** How far a node counts: in mean spacings, and at least and at most in cells. */
const REACH = { spacings: 0.7, least: 5, most: 24 };
/** One node alone makes a region if it falls short by more than this. */
const LEAST_SHORTFALL = 0.04;

export interface MisleadingRegions {
  outlines: Outlines;
  /** The mean NP1 is under this inside them. */
  threshold: number;
  /** Of the nodes that could be judged. */
  shareInside: number;
}

/** Where nodes are drawn beside others than their neighbours. A large graph is judged by an even sample. */
export function misleadingRegions(adjacency: Adjacency, positions: Positions, monitor: Monitor): MisleadingRegions {
  const { nodes, values } = measured(adjacency, positions, monitor);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const threshold = Math.max(LEAST_KEPT, SHARE_OF_MEAN * mean || 0);
  const box = boxAround(positions);
  const cell = longerSide(box) / CELLS || 1;
  const reach = Math.min(REACH.most, Math.max(REACH.least, (REACH.spacings * CELLS) / Math.sqrt(nodes.length)));
  const margin = Math.ceil(reach) + 1;
  const side = CELLS + 2 * margin + 1;
  const [left, bottom] = [box.left - margin * cell, box.bottom - margin * cell];
  const placeOf = (node: number): number[] => [
    (positions[2 * node] - left) / cell,
    (positions[2 * node + 1] - bottom) / cell,
  ];

  const shortfall = new Array<number>(side * side).fill(0);
  nodes.forEach((node, at) => {
    const [x, y] = placeOf(node);
    for (let row = Math.floor(y - reach); row < y + reach; row++) {
      for (let column = Math.floor(x - reach); column < x + reach; column++) {
        const nearness = 1 - ((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2) / reach ** 2;
        if (nearness > 0) shortfall[row * side + column] += nearness ** 2 * (threshold - values[at]);
      }
    }
  });

  const points: number[] = [];
  const rings = contours().size([side, side]).contour(shortfall, LEAST_SHORTFALL).coordinates.flat();
  const ends = rings.map((ring) => {
    for (const [x, y] of ring) points.push(left + x * cell, bottom + y * cell);
    return points.length;
  });
  const inside = nodes.filter((node) => {
    const [column, row] = placeOf(node).map(Math.floor);
    return shortfall[row * side + column] >= LEAST_SHORTFALL;
  });
  const outlines = { points: Float32Array.from(points), ends: Uint32Array.from(ends) };
  return { outlines, threshold, shareInside: inside.length / (nodes.length || 1) };
}

function measured(adjacency: Adjacency, positions: Positions, monitor: Monitor): { nodes: number[]; values: number[] } {
  const layout = scoredLayout(adjacency, positions);
  const preservation = new Preservation(layout, 1);
  const order = layout.tree.spatialOrder();
  const [nodes, values]: number[][] = [[], []];
  for (let at = 0, done = 0; at < order.length; at += Math.ceil(order.length / MOST_MEASURED)) {
    if (done++ % 4096 === 0) monitor.progress('Checking neighbourhoods', at / order.length);
    const value = preservation.valueAt(order[at]);
    if (Number.isNaN(value)) continue;
    nodes.push(order[at]);
    values.push(value);
  }
  return { nodes, values };
}
