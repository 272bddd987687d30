import type { Random } from '../../random';
import type { Simulation } from '../backend';
import type { Survey } from '../survey';

/** Where a run stands. */
export interface Moment {
  iteration: number;
  iterations: number;
  gamma: number;
  survey: Survey;
}

/** Sets the pushes on all nodes for one iteration. */
export type Repel = (moment: Moment) => void;

/** A way to sum the repulsion between all pairs of nodes. */
export type RepulsionMethod = (simulation: Simulation, random: Random) => Repel;
