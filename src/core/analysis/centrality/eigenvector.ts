import { InputError } from '../../errors';
import type { AnalysisContext, NodeValues } from '../analysis-descriptor';
import { arePlain, largestOf, linksOf, type Edges, type Links } from '../links';

const TOLERANCE = 1e-10;
/** Values that stop with a larger residual than this are called estimates. */
const ROUGH = 1e-7;
/** In nodes and entries visited. Only lattices and long chains converge so slowly that they come to it. */
const MOST_WORK = 3e9;
const STEPS = { least: 50, most: 200_000 };

/** The leading eigenvector of the adjacency matrix, at length 1. A node gains from those that point to it. */
export function eigenvector(
  { adjacency, kernels, monitor }: AnalysisContext,
  edges: Edges,
  mostWork = MOST_WORK,
): NodeValues {
  const links = arePlain(edges) ? adjacency : withLargestAtOne(linksOf(edges, 'in'));
  if (edges.directed === true && links.neighbours.length > 0 && !hasCycle(links)) {
    throw new InputError(
      'No edges lead round in a cycle, so eigenvector centrality is not defined along their direction. Ignore the direction, or use PageRank.',
    );
  }
  const affordable = Math.floor(mostWork / (links.nodeCount + links.neighbours.length));
  const mostSteps = Math.min(STEPS.most, Math.max(STEPS.least, affordable));
  let [steps, last, done] = [0, 0, 0];
  const values = kernels.leadingVector(links, (residual) => {
    last = residual;
    done = Math.max(done, ++steps / mostSteps, Math.log(residual) / Math.log(TOLERANCE));
    monitor.progress('Eigenvector', Math.min(1, done));
    return residual > TOLERANCE && steps < mostSteps;
  });
  return {
    values,
    estimate: last > ROUGH ? `after ${steps.toLocaleString('en')} steps, before it settled` : undefined,
  };
}

/** The vector is the same at any scale, and at this one no square overflows. */
function withLargestAtOne(links: Links): Links {
  const largest = (links.values && largestOf(links.values)) || 1;
  return { ...links, values: links.values?.map((value) => value / largest) };
}

/** Peels off the nodes that nothing lists. Only those on or behind a cycle are left. */
function hasCycle({ nodeCount, offsets, neighbours }: Links): boolean {
  const listings = new Uint32Array(nodeCount);
  for (let at = 0; at < neighbours.length; at++) listings[neighbours[at]]++;
  const queue = new Uint32Array(nodeCount);
  let tail = 0;
  for (let node = 0; node < nodeCount; node++) if (listings[node] === 0) queue[tail++] = node;
  for (let head = 0; head < tail; head++) {
    for (let at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) {
      if (--listings[neighbours[at]] === 0) queue[tail++] = neighbours[at];
    }
  }
  return tail < nodeCount;
}
