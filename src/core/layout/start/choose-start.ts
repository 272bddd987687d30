import type { Positions } from '../../graph/graph';
import type { LayoutOptions } from '../options';
import type { Runs } from '../renumber';
import type { Run } from '../run';
import { multilevelStart } from './multilevel';
import { paperStart, pivotStart } from './pivot-start';

function randomStart(nodeCount: number, run: Run): Positions {
  const side = 2 * Math.sqrt(nodeCount);
  return new Float32Array(2 * nodeCount).map(() => side * (run.random() - 0.5));
}

/** Start positions from the graph alone. */
export async function freshStart(graph: Runs, options: LayoutOptions, run: Run): Promise<Positions> {
  if (options.start === 'random') return randomStart(graph.adjacency.nodeCount, run);
  if (options.start === 'multilevel') return multilevelStart(graph, options, run);
  return options.method === 'auto' ? pivotStart(graph, options, run) : paperStart(graph, run);
}
