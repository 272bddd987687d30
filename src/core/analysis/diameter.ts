// Takes and Kosters, "Determining the diameter of small world networks" (2011). A search from one node bounds the
// eccentricity of every other, and only those whose upper bound beats the longest path found need a search of their own.
import { degreeOf, type Adjacency } from '../graph/adjacency';
import type { Runs } from '../graph/renumber';
import type { Monitor } from '../monitor';

/** In nodes and entries visited. */
const MOST_WORK = 4e8;
/** For each component, whatever the work. */
const FEWEST_SEARCHES = 4;
const WORK_PER_REPORT = 1e6;

/** Equal where the value is exact. */
export interface Bounds {
  atLeast: number;
  atMost: number;
}

/** The longest of the shortest paths in any component, in steps. */
export function diameterOf({ adjacency, starts }: Runs, monitor: Monitor, mostWork = MOST_WORK): Bounds {
  const { nodeCount, offsets } = adjacency;
  const [hops, queue, lower] = [0, 1, 2].map(() => new Int32Array(nodeCount));
  const upper = new Int32Array(nodeCount);
  let [atLeast, atMost, work, reportAt] = [0, 0, 0, 0];
  for (let part = 0; part + 1 < starts.length; part++) {
    const [first, end] = [starts[part], starts[part + 1]];
    let [source, partAtMost] = [first, end - first - 1];
    if (partAtMost > atLeast) upper.fill(partAtMost, first, end);
    for (let search = 0; partAtMost > atLeast && (search < FEWEST_SEARCHES || work < mostWork); search++) {
      hops.fill(-1, first, end);
      const farthest = searchFrom(adjacency, source, hops, queue);
      atLeast = Math.max(atLeast, farthest);
      // By turns the node that may lie farthest out, which raises the lower bound, and the most central, which cuts the upper.
      const merit = (node: number): number => (search % 2 === 0 ? upper[node] : -lower[node]);
      [source, partAtMost] = [-1, 0];
      for (let node = first; node < end; node++) {
        lower[node] = Math.max(lower[node], hops[node], farthest - hops[node]);
        upper[node] = Math.min(upper[node], farthest + hops[node]);
        partAtMost = Math.max(partAtMost, upper[node]);
        if (lower[node] === upper[node]) continue;
        if (
          source < 0 ||
          (merit(node) - merit(source) || degreeOf(adjacency, node) - degreeOf(adjacency, source)) > 0
        ) {
          source = node;
        }
      }
      work += 4 * (end - first) + offsets[end] - offsets[first];
      if (work < reportAt) continue;
      monitor.progress('Measuring the diameter', Math.min(1, work / mostWork));
      reportAt = work + WORK_PER_REPORT;
    }
    atMost = Math.max(atMost, partAtMost);
  }
  return { atLeast, atMost: Math.max(atLeast, atMost) };
}

/** Fills in `hops` where it is -1, and gives the largest. */
function searchFrom({ offsets, neighbours }: Adjacency, source: number, hops: Int32Array, queue: Int32Array): number {
  hops[(queue[0] = source)] = 0;
  let tail = 1;
  for (let head = 0; head < tail; head++) {
    const node = queue[head];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (hops[neighbours[at]] < 0) hops[(queue[tail++] = neighbours[at])] = hops[node] + 1;
    }
  }
  return hops[queue[tail - 1]];
}
