// From a system's own arrays, which go up as they are with four numbers to a record, to the records of motion.ts.
import { laneOf, readLinkWord, recordOf } from './formulas';
import type { List, Quad, Thread } from './language';

export function unpackStates(this: Thread, positions: List): Quad {
  const index = 2 * this.thread.x;
  const at = recordOf(index);
  const four = positions[at];
  return [laneOf(four, index), laneOf(four, index + 1), 0, 0];
}

/** Gives (first link, degree, mobility, charge). A table that is not given, as its flag says, has one record. */
export function unpackNodes(
  this: Thread,
  offsets: List,
  mobility: List,
  charges: List,
  hasMobility: number,
  hasCharges: number,
): Quad {
  const id = this.thread.x;
  const at = recordOf(id);
  const atNext = recordOf(id + 1);
  const atMobility = hasMobility * at;
  const atCharge = hasCharges * at;
  const starts = offsets[at];
  const ends = offsets[atNext];
  const fourMobilities = mobility[atMobility];
  const fourCharges = charges[atCharge];
  const first = laneOf(starts, id);
  const ownMobility = hasMobility > 0 ? laneOf(fourMobilities, id) : 1;
  const ownCharge = hasCharges > 0 ? laneOf(fourCharges, id) : 1;
  return [first, laneOf(ends, id + 1) - first, ownMobility, ownCharge];
}

/** A link belongs to the last node whose first link is not past it. With a `nodeSpan`, `neighbours` holds link words. */
export function unpackLinks(
  this: Thread,
  nodes: List,
  neighbours: List,
  weights: List,
  nodeCount: number,
  hasWeights: number,
  nodeSpan: number,
  perNodeSpan: number,
  middle: number,
  slope: number,
): Quad {
  const link = this.thread.x;
  let owner = 0;
  let high = nodeCount - 1;
  while (owner < high) {
    const halfway = high - Math.floor(0.5 * (high - owner));
    const probe = nodes[halfway];
    if (probe[0] <= link) owner = halfway;
    else high = halfway - 1;
  }
  const at = recordOf(link);
  const atWeight = hasWeights * at;
  const fourNeighbours = neighbours[at];
  const fourWeights = weights[atWeight];
  const number = laneOf(fourNeighbours, link);
  let given: Quad = [number, hasWeights > 0 ? laneOf(fourWeights, link) : 1, 0, 0];
  // A driver may run the kernel on the zeros past the last link, which are no words.
  if (nodeSpan > 0 && number > 0) given = readLinkWord(number, nodeSpan, perNodeSpan, middle, slope);
  const neighbour = given[0];
  const own = nodes[owner];
  const other = nodes[neighbour];
  return [neighbour, other[1] / (own[1] + other[1]), given[1], 0];
}

/** Points each hub at its chunks, in place of its links. */
export function markHubs(this: Thread, nodes: List, chunks: List, chunkCount: number, mostLinks: number): Quad {
  const id = this.thread.x;
  const node = nodes[id];
  if (node[1] <= mostLinks) return node;
  let first = 0;
  let high = chunkCount - 1;
  while (first < high) {
    const middle = first + Math.floor(0.5 * (high - first));
    const probe = chunks[middle];
    if (probe[2] < id) first = middle + 1;
    else high = middle;
  }
  const chunk = chunks[first];
  return [first, -chunk[3], node[2], node[3]];
}
