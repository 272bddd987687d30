import { basename } from 'node:path';
import { InputError } from '../core/errors';
import type { Graph, Positions } from '../core/graph/graph';
import { nodeFinder } from '../core/graph/id-builder';
import { idAt } from '../core/graph/ids';
import { unmonitored, type Monitor } from '../core/monitor';
import { sharedArray } from '../core/shared-array';
import { quoted } from './line-error';
import { readGraph } from './read-graph';

/** A position for every node of `graph`, by id, from a table with the columns id, x and y or from any graph file. */
export async function readPositions(path: string, graph: Graph, monitor: Monitor = unmonitored): Promise<Positions> {
  const name = basename(path);
  const { graph: placed } = await readGraph([path], {}, monitor);
  if (!placed.positions && graph.nodeCount > 0) {
    throw new InputError(
      `${name}: there are no positions. A table needs the columns id, x and y, with numbers in x and y.`,
    );
  }
  const rowOf = nodeFinder(placed);
  const positions = sharedArray(Float32Array, 2 * graph.nodeCount);
  for (let node = 0; node < graph.nodeCount; node++) {
    const row = rowOf(idAt(graph.ids, node));
    if (row < 0 || Number.isNaN(placed.positions![2 * row])) {
      throw new InputError(`${name}: there is no position for the node ${quoted(idAt(graph.ids, node))}.`);
    }
    positions[2 * node] = placed.positions![2 * row];
    positions[2 * node + 1] = placed.positions![2 * row + 1];
  }
  return positions;
}
