import { constants, setPriority } from 'node:os';
import type { NumberColumn } from '../../core/graph/columns';
import type { Positions } from '../../core/graph/graph';
import { preservationColumn } from '../../core/metrics/node-preservation';
import { createProbe, type Probe } from '../../core/metrics/probe';
import { scoreLayout } from '../../core/metrics/score-layout';
import { adjustedOf, withAllAdjusted, type Scores } from '../../core/metrics/scores';
import type { Monitor } from '../../core/monitor';
import { sharedArray } from '../../core/shared-array';
import { shownPositions, type VisibleGraph } from '../../engine/visible-graph';
import { noteGarbage } from '../threads/garbage';
import { Latest } from '../latest';

interface Drawn {
  shown: VisibleGraph;
  /** Of the whole graph. */
  positions: Positions;
}

const lastProbe = new Latest<Probe>();

export function score({ shown, positions }: Drawn, monitor: Monitor): Scores {
  return withAllAdjusted(scoreLayout(shown.adjacency, shownPositions(shown, positions), {}, monitor));
}

/**
 * The adjusted figures, which are NaN where they are not defined. `graphKey` differs for each `shown`, so that the graph
 * is searched once for all the frames of a run.
 */
export function probe({ shown, positions, graphKey }: Drawn & { graphKey: number }): ReturnType<Probe> {
  giveWay();
  noteGarbage(positions.byteLength);
  const { stress, np1 } = lastProbe.get([graphKey], () => createProbe(shown.adjacency))(
    shownPositions(shown, positions),
  );
  return { stress: adjustedOf(stress) ?? { value: NaN }, np1: adjustedOf(np1) ?? { value: NaN } };
}

/** The layout's threads work in step, so one that shares its core holds up all. Only Linux has a priority for each thread. */
function giveWay(): void {
  if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);
}

/** Hidden nodes have no value. */
export function preservation({ shown, positions }: Drawn, monitor: Monitor): NumberColumn {
  const column = preservationColumn(shown.adjacency, shownPositions(shown, positions), monitor);
  if (!shown.nodes) return column;
  const values = sharedArray(Float64Array, positions.length / 2).fill(NaN);
  shown.nodes.forEach((node, at) => (values[node] = column.values[at]));
  return { ...column, values };
}
