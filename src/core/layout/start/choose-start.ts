import type { Positions } from '../../graph/graph';
import type { Forces, LayoutOptions } from '../options';
import type { Runs } from '../../graph/renumber';
import type { Run } from '../run';
import type { Outline } from '../straighten/outline';
import { GROUPED_LOCALITY, groupedStart } from './grouped-start';
import { multilevelStart } from './multilevel';
import { paperStart, pivotStart } from './pivot-start';

function randomStart(nodeCount: number, run: Run): Positions {
  const side = 2 * Math.sqrt(nodeCount);
  return new Float32Array(2 * nodeCount).map(() => side * (run.random() - 0.5));
}

/** Start positions from the graph alone. */
export async function freshStart(
  graph: Runs,
  options: LayoutOptions & Forces,
  outline: Outline,
  run: Run,
): Promise<Positions> {
  const { start, method, locality } = options;
  if (start === 'random') return randomStart(graph.adjacency.nodeCount, run);
  if (method !== 'auto' && start !== 'multilevel') return paperStart(graph, run);
  if (start !== 'pivot-mds' && locality >= GROUPED_LOCALITY[0]) return groupedStart(graph, options, outline, run);
  const positions =
    start === 'pivot-mds' ? pivotStart(graph, options, run) : await multilevelStart(graph, options, run);
  if (method === 'auto') outline.tidy(positions, run.between(1, 1), 1);
  return positions;
}
