// How long each stage of `auto` runs. A larger graph has more levels behind it, and needs fewer iterations of its own.
import type { System } from './backend';
import { meanEdgeLength } from './balance';
import { blend } from './blend';

/** Where distances are favoured, and where neighbourhoods are. */
const FINISHING_ITERATIONS = [24, 14] as const;

/** Where distances are favoured. */
export function shapingIterations(nodeCount: number): number {
  return Math.round(Math.min(130, Math.max(45, 48 * (1e6 / nodeCount) ** 0.15)));
}

/** Where neighbourhoods are favoured, for nodes or groups of them. Small levels are cheap, and settle the shape. */
export function groupedIterations(nodeCount: number): number {
  return Math.round(Math.min(150, 55 * (20_000 / nodeCount) ** 0.2));
}

/** Under the paper's forces, nodes with long edges have further to go. */
function patienceFor({ adjacency, positions }: System): number {
  const edgeLength = meanEdgeLength(adjacency, positions, 0, adjacency.nodeCount) || 0;
  return Math.min(1.6, Math.max(1, edgeLength / 4));
}

/** The iterations at the finest level, unless they are `wanted`, and how many of them the finish takes. */
export function autoIterations(
  system: System,
  locality: number,
  wanted?: number,
): { iterations: number; finishing: number } {
  const { nodeCount } = system.adjacency;
  const finish = Math.round(blend(FINISHING_ITERATIONS, locality));
  const forDistances = (locality < 1 ? patienceFor(system) : 1) * shapingIterations(nodeCount);
  const iterations = wanted ?? Math.round(blend([forDistances, groupedIterations(nodeCount)], locality)) + finish;
  return { iterations, finishing: Math.min(finish, Math.floor(iterations / 2.5)) };
}

/** Under forces that favour neighbourhoods only short moves are left to make. */
export function refiningIterations(nodeCount: number, locality: number): number {
  return Math.round(blend([120, Math.min(120, 1.5 * groupedIterations(nodeCount))], locality));
}
