import type { Links } from '../analysis/links';
import type { Monitor } from '../monitor';
import type { Random } from '../random';
import { shuffledIndices } from '../shuffle';

/** Each try takes two edges, so an edge is tried twice this often on average. */
const TRIES_PER_EDGE = 4;
const TRIES_BETWEEN_REPORTS = 1 << 17;

/**
 * A random simple graph in which each node has the same degree: two edges swap ends, again and again, unless that
 * would make a loop or a repeat. Weights are dealt out among the edges at random.
 */
export function rewired(links: Links, random: Random, monitor: Monitor): Links {
  const { nodeCount, offsets } = links;
  const { neighbours, twins, weights } = pairedEntries(links);
  const areJoined = (a: number, b: number): boolean => {
    const from = offsets[a + 1] - offsets[a] < offsets[b + 1] - offsets[b] ? a : b;
    for (let at = offsets[from]; at < offsets[from + 1]; at++) if (neighbours[at] === a + b - from) return true;
    return a === b;
  };
  const join = (a: number, entryOfA: number, b: number, entryOfB: number): void => {
    neighbours[entryOfA] = b;
    neighbours[entryOfB] = a;
    twins[entryOfA] = entryOfB;
    twins[entryOfB] = entryOfA;
  };
  const tries = (TRIES_PER_EDGE * neighbours.length) / 2;
  for (let tried = 0; tried < tries; tried++) {
    if (tried % TRIES_BETWEEN_REPORTS === 0) monitor.progress('Rewiring', tried / tries);
    // The edges a–b and c–d become a–d and c–b.
    const ofA = Math.floor(random() * neighbours.length);
    const ofC = Math.floor(random() * neighbours.length);
    const ofB = twins[ofA];
    const ofD = twins[ofC];
    const a = neighbours[ofB];
    const b = neighbours[ofA];
    const c = neighbours[ofD];
    const d = neighbours[ofC];
    if (areJoined(a, d) || areJoined(c, b)) continue;
    join(a, ofA, d, ofD);
    join(c, ofC, b, ofB);
  }
  if (!weights) return { nodeCount, offsets, neighbours };
  const [values, order] = [new Float64Array(neighbours.length), shuffledIndices(weights.length, random)];
  for (let at = 0, edge = 0; at < twins.length; at++) {
    if (at < twins[at]) values[at] = values[twins[at]] = weights[order[edge++]];
  }
  return { nodeCount, offsets, neighbours, values };
}

/** A copy of the entries, with the entry that lists the same edge from its other end, and each edge's weight once. */
function pairedEntries(links: Links): { neighbours: Uint32Array; twins: Uint32Array; weights?: Float64Array } {
  const { nodeCount, offsets, values } = links;
  const [neighbours, twins] = [0, 1].map(() => new Uint32Array(links.neighbours.length));
  const weights = values && new Float64Array(values.length / 2);
  const next = offsets.slice();
  for (let node = 0, edge = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = links.neighbours[at];
      if (other < node) continue;
      const [here, there] = [next[node]++, next[other]++];
      [neighbours[here], neighbours[there], twins[here], twins[there]] = [other, node, there, here];
      if (weights) weights[edge++] = values[at];
    }
  }
  return { neighbours, twins, weights };
}
