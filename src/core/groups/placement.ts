// Where the nodes of a graph of groups go: each group where its members lay, and an open group's members around that.
import { indicesBelow } from '../ascending-order';
import type { Positions } from '../graph/graph';
import { sharedArray } from '../shared-array';
import type { Collapsed } from './collapse';
import { membersOf, type Groups } from './groups';
import { evenSample, medianOf } from './sample';

const MOST_SAMPLED = 5000;
/** Groups whose centres spread less than this, against the nodes, lie all over each other. */
const LEAST_SPREAD = 0.35;

export interface Spot {
  readonly x: number;
  readonly y: number;
  /** Half of the nodes lie within this distance. */
  readonly radius: number;
}

export function spotOf(positions: Positions, all: Uint32Array): Spot {
  const nodes = evenSample(all, MOST_SAMPLED);
  const [x, y] = [0, 1].map((axis) => medianOf(nodes, (node) => positions[2 * node + axis]));
  return { x, y, radius: medianOf(nodes, (node) => Math.hypot(positions[2 * node] - x, positions[2 * node + 1] - y)) };
}

/**
 * `positions` are those of the graph that was collapsed, and `presentSpot` tells where a group is already on show.
 * `apart` tells whether the result can be read, or the groups need a layout of their own.
 */
export function placeGroups(
  { originals, closedCount }: Collapsed,
  groups: Groups,
  positions: Positions,
  presentSpot: (group: number) => Spot | undefined,
): { positions: Positions; apart: boolean } {
  const spots = Array.from(groups.sizes, (_, group) => spotOf(positions, membersOf(groups, group)));
  const centres = new Float32Array(2 * spots.length);
  spots.forEach((spot, group) => {
    const { x, y } = presentSpot(group) ?? spot;
    centres.set([x, y], 2 * group);
  });
  const spread = spotOf(centres, indicesBelow(spots.length)).radius;
  const weighted = spotOf(
    centres,
    evenSample(groups.members, MOST_SAMPLED).map((node) => groups.ofNode[node]),
  ).radius;

  const placed = sharedArray(Float32Array, 2 * originals.length);
  originals.forEach((node, place) => {
    const group = groups.ofNode[node];
    const { x, y, radius } = spots[group];
    // An open group keeps its shape, and takes the share of the picture that it has of the nodes.
    const room = (weighted || spread) * Math.sqrt(groups.sizes[group] / groups.members.length);
    const scale = place < closedCount ? 0 : room > 0 && radius > 0 ? room / radius : 1;
    placed[2 * place] = centres[2 * group] + scale * (positions[2 * node] - x);
    placed[2 * place + 1] = centres[2 * group + 1] + scale * (positions[2 * node + 1] - y);
  });
  return { positions: placed, apart: weighted > LEAST_SPREAD * spotOf(positions, groups.members).radius };
}
