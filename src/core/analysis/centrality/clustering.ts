// With weights a triangle counts by the geometric mean of its own (Onnela et al., Physical Review E 71, 2005), and with
// direction each edge of a mutual pair makes triangles of its own (Fagiolo, 76, 2007).
import { degreeOf } from '../../graph/adjacency';
import type { AnalysisContext, NodeValues } from '../analysis-descriptor';
import { edgesOf, largestOf, linksOf, type Edges, type Links } from '../links';

/** In entries visited. Only a dense graph comes to it. */
const MOST_WORK = 4e9;

/** The share of the possible triangles at each node that are there. */
export function clustering(context: Omit<AnalysisContext, 'graph'>, edges?: Edges, mostWork = MOST_WORK): NodeValues {
  const { adjacency, kernels, monitor } = context;
  const directed = edges && edges.directed !== false ? withCubeRoots(linksOf(edges, 'out')) : undefined;
  const links = directed ? bothWays(directed) : edges?.values ? withCubeRoots(linksOf(edges, 'both')) : adjacency;
  const upward = upwardOf(links);
  let work = 0;
  for (let node = 0; node < links.nodeCount; node++) work += degreeOf(links, node) * degreeOf(upward, node);
  const stride = Math.max(1, Math.ceil(work / mostWork));
  const values = kernels.triangles(links, upward, stride, (fraction) =>
    monitor.progress('Counting triangles', fraction),
  );
  const possible = directed ? possibleWithDirection(directed, links) : (node: number) => pairs(degreeOf(links, node));
  for (let node = 0; node < values.length; node++) values[node] &&= Math.min(1, values[node] / possible(node));
  return { values, estimate: stride > 1 ? `from one in ${stride} of each hub's neighbours` : undefined };
}

export function pairs(count: number): number {
  return (count * (count - 1)) / 2;
}

function withCubeRoots(links: Links): Links {
  const largest = (links.values && largestOf(links.values)) || 1;
  return { ...links, values: links.values?.map((value) => Math.cbrt(value / largest)) };
}

/** Each pair of neighbours with the sum of its two directions. */
function bothWays(directed: Links): Links {
  const values = directed.values ?? new Float64Array(directed.neighbours.length).fill(1);
  return linksOf(edgesOf({ ...directed, values }), 'both');
}

function possibleWithDirection(directed: Links, both: Links): (node: number) => number {
  const arriving = new Uint32Array(directed.nodeCount);
  for (let at = 0; at < directed.neighbours.length; at++) arriving[directed.neighbours[at]]++;
  return (node) => {
    const degree = degreeOf(directed, node) + arriving[node];
    const mutual = degree - degreeOf(both, node);
    return 2 * (pairs(degree) - mutual);
  };
}

/** Each link from its end of lower degree only, which keeps every list short, even a hub's. */
function upwardOf(links: Links): Links {
  const { nodeCount } = links;
  const degrees = new Uint32Array(nodeCount).map((_, node) => degreeOf(links, node));
  const offsets = new Uint32Array(nodeCount + 1);
  const neighbours = new Uint32Array(links.neighbours.length / 2);
  const values = links.values && new Float64Array(neighbours.length);
  for (let node = 0, size = 0; node < nodeCount; node++) {
    for (let at = links.offsets[node], end = links.offsets[node + 1]; at < end; at++) {
      const other = links.neighbours[at];
      if ((degrees[other] - degrees[node] || other - node) < 0) continue;
      if (values) values[size] = links.values[at];
      neighbours[size++] = other;
    }
    offsets[node + 1] = size;
  }
  return { nodeCount, offsets, neighbours, values };
}
