import type { Positions } from '../../graph/graph';
import { scaled } from '../balance';
import type { Forces } from '../options';
import { packComponents } from '../pack';
import type { Runs } from '../../graph/renumber';
import type { Run } from '../run';
import { jitter } from '../separate';
import { pivotMds, type PivotOptions } from './pivot-mds';
import { sizeStart } from './start-size';

const PHASE = 'PivotMDS';
const EDGE_LENGTH = 2;

function placedByPivots(graph: Runs, options: PivotOptions, noise: number, run: Run): Positions {
  const positions = pivotMds(graph, run.compute.pivots, options, run.random, (done) => run.progress(PHASE, done));
  jitter(scaled(positions, EDGE_LENGTH), noise, run.random);
  packComponents(positions, graph.starts);
  return positions;
}

/** The start of the authors' program. */
export function paperStart(graph: Runs, run: Run): Positions {
  return run.timed(PHASE, () => placedByPivots(graph, { pivots: 100, trueAspect: false }, 0.01, run));
}

export function pivotStart(graph: Runs, model: Forces, run: Run): Positions {
  return run.timed(PHASE, () =>
    sizeStart(graph, placedByPivots(graph, { pivots: 128, trueAspect: true }, 0.1, run), model, run.random),
  );
}
