// Putting nodes into groups by local moves. Nodes move in batches, and each chooses from the state before its batch, so
// that a batch can be shared among threads without changing the result.
import type { Random } from '../random';
import { shuffledIndices } from '../shuffle';
import type { Adjacency } from './adjacency';

/** A graph whose nodes may each stand for several of the original ones. */
export interface WeightedGraph {
  adjacency: Adjacency;
  /** For each entry of the adjacency, and above 0; 1 if absent. Both entries of an edge have the same. */
  weights?: Float32Array;
  /** What each node brings to a group; 1 if absent. */
  masses?: Uint32Array;
}

/** The graph of the groups of another's nodes, in which weights and masses add up. */
export interface Grouping extends Required<WeightedGraph> {
  /** The group of each node of the other graph. A group is numbered by a node of its component, so runs stay runs. */
  parents: Uint32Array;
}

/** The nodes `first`, `first + stride` and so on. */
export interface Batch {
  first: number;
  stride: number;
}

/** Nodes on their way into groups. Each starts in one of its own. */
export interface Grouper {
  /** Moves each node of the batch to its best group, unless it is settled, and gives how many moved. */
  move(batch: Batch): number;
  /** The grouper is not to be used afterwards. */
  finish(): Grouping;
}

/** Two neighbours in one batch may swap groups instead of joining. With strides that share no factor, not twice running. */
const STRIDES = [11, 8, 9, 7, 13];

/** Lets every node move, for `rounds` or until a round has at most `fewestMoves`. */
export function groupInRounds(grouper: Grouper, rounds: number, fewestMoves: number, random: Random): Grouping {
  for (let round = 0, moves = Infinity; round < rounds && moves > fewestMoves; round++) {
    const stride = STRIDES[round % STRIDES.length];
    moves = 0;
    for (const first of shuffledIndices(stride, random)) moves += grouper.move({ first, stride });
  }
  return grouper.finish();
}

/** Numbers the groups that have members from 0, in their order and in place, and gives their masses. `numbers` starts as zeros. */
export function renumberGroups(
  groups: Uint32Array,
  groupMasses: Uint32Array,
  numbers: Uint32Array = new Uint32Array(groups.length),
): Uint32Array {
  for (let node = 0; node < groups.length; node++) numbers[groups[node]] = 1;
  let count = 0;
  for (let group = 0; group < groups.length; group++) {
    const used = numbers[group];
    groupMasses[count] = groupMasses[group];
    numbers[group] = count;
    count += used;
  }
  for (let node = 0; node < groups.length; node++) groups[node] = numbers[groups[node]];
  return new Uint32Array(groupMasses.subarray(0, count));
}
