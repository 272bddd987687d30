import type { Links } from '../analysis/links';

/** Newman's modularity. Labels are whole numbers below the number of nodes, and a node with -1 is a group by itself. */
export function modularityOf(links: Links, labels: ArrayLike<number>, resolution = 1): number {
  const { nodeCount, offsets, neighbours, values } = links;
  const masses = new Float64Array(2 * nodeCount);
  let [inside, total] = [0, 0];
  for (let node = 0; node < nodeCount; node++) {
    const own = labels[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const weight = values ? values[at] : 1;
      masses[own < 0 ? nodeCount + node : own] += weight;
      total += weight;
      if (own >= 0 && labels[neighbours[at]] === own) inside += weight;
    }
  }
  return total > 0 ? inside / total - resolution * masses.reduce((sum, mass) => sum + (mass / total) ** 2, 0) : 0;
}

/**
 * At least what Louvain finds in a random graph of this size. The first term is from Guimerà, Sales-Pardo and Amaral
 * (Physical Review E 70, 2004), and the second, for dense graphs, from Reichardt and Bornholdt (74, 2006).
 */
export function chanceModularity(meanDegree: number): number {
  return Math.max((2 / meanDegree) ** (2 / 3), 0.97 / Math.sqrt(meanDegree));
}
