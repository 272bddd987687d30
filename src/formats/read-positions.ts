import { InputError } from '../core/errors';
import type { Graph, Positions } from '../core/graph/graph';
import { nodeFinder } from '../core/graph/id-builder';
import { idAt } from '../core/graph/ids';
import { unmonitored, type Monitor } from '../core/monitor';
import { sharedArray } from '../core/shared-array';
import { nameOfFile } from './input/byte-stream';
import { quoted } from './line-error';
import { readGraph } from './read-graph';

/** Positions by id, from a table with the columns id, x and y or from any graph file. NaN for a node that it lacks. */
export async function readPositions(path: string, graph: Graph, monitor: Monitor = unmonitored): Promise<Positions> {
  const { graph: placed } = await readGraph([path], {}, monitor);
  const positions = sharedArray(Float32Array, 2 * graph.nodeCount).fill(NaN);
  if (graph.nodeCount === 0) return positions;
  if (!placed.positions) {
    throw new InputError(
      `${nameOfFile(path)}: there are no positions. A table needs the columns id, x and y, with numbers in x and y.`,
    );
  }
  const rowOf = nodeFinder(placed);
  for (let node = 0; node < graph.nodeCount; node++) {
    const row = rowOf(idAt(graph.ids, node));
    if (row < 0) continue;
    positions[2 * node] = placed.positions[2 * row];
    positions[2 * node + 1] = placed.positions[2 * row + 1];
  }
  if (positions.some(Number.isFinite)) return positions;
  throw new InputError(
    `${nameOfFile(path)}: none of the graph's nodes, such as ${quoted(idAt(graph.ids, 0))}, has a position here.`,
  );
}
