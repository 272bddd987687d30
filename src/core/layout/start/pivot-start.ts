import type { Positions } from '../../graph/graph';
import { balancedScale, scaled } from '../balance';
import type { ForceModel } from '../options';
import { packComponents } from '../pack';
import type { Runs } from '../renumber';
import type { Run } from '../run';
import { jitter } from '../separate';
import { T } from '../tune';
import { pivotMds, type PivotOptions } from './pivot-mds';

const PHASE = 'PivotMDS';

function unitEdges(graph: Runs, options: PivotOptions, run: Run): Positions {
  return pivotMds(graph, run.compute.pivots, options, run.random, (fraction) => run.progress(PHASE, fraction));
}

/** The start of the authors' program: 100 pivots, edges about 2 long, and a little noise. */
export function paperStart(graph: Runs, run: Run): Positions {
  return run.timed(PHASE, () => {
    const positions = scaled(unitEdges(graph, { pivots: 100, trueAspect: false }, run), 2);
    jitter(positions, 0.01, run.random);
    packComponents(positions, graph.starts);
    return positions;
  });
}

/** PivotMDS at the size where the forces balance, so that no iterations are spent on swelling to it. */
export function pivotStart(graph: Runs, model: ForceModel, run: Run): Positions {
  return run.timed(PHASE, () => {
    const positions = scaled(unitEdges(graph, { pivots: T('pivots', 64), trueAspect: !!T('aspect', 1) }, run), 2);
    jitter(positions, T('pjit', 0.1), run.random);
    packComponents(positions, graph.starts);
    scaled(positions, T('pscale', 1) * (balancedScale(graph.adjacency, positions, model, run.random) ?? 1));
    packComponents(positions, graph.starts);
    return positions;
  });
}
