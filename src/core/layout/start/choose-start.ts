import type { Positions } from '../../graph/graph';
import type { Forces, LayoutOptions } from '../options';
import type { Runs } from '../renumber';
import type { Run } from '../run';
import { multilevelStart } from './multilevel';
import { paperStart, pivotStart } from './pivot-start';

function randomStart(nodeCount: number, run: Run): Positions {
  const side = 2 * Math.sqrt(nodeCount);
  return new Float32Array(2 * nodeCount).map(() => side * (run.random() - 0.5));
}

/** Start positions from the graph alone. */
export async function freshStart(graph: Runs, options: LayoutOptions & Forces, run: Run): Promise<Positions> {
  const { start, method } = options;
  if (start === 'random') return randomStart(graph.adjacency.nodeCount, run);
  if (method !== 'auto' && start !== 'multilevel') return paperStart(graph, run);
  return start === 'pivot-mds' ? pivotStart(graph, options, run) : multilevelStart(graph, options, run);
}
