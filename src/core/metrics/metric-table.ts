import { crosslessness } from './crosslessness';
import type { ScoredLayout, ReportProgress, Sampling } from './metric-input';
import { minAngle } from './min-angle';
import { preservation } from './preservation';
import type { MetricName, Score } from './scores';
import { stress } from './stress';

/** Every score lies between 0 and 1. */
export interface Metric {
  readonly title: string;
  /** The paper's name for it, for tight places. */
  readonly short: string;
  readonly meaning: string;
  /** Why a graph may have no adjusted score. */
  readonly whyUndefined: string;
  readonly better: 'lower' | 'higher';
  measure(layout: ScoredLayout, sampling: Sampling, report: ReportProgress): Score;
}

export const METRICS: Readonly<Record<MetricName, Metric>> = {
  stress: {
    title: 'Stress',
    short: 'Stress',
    meaning: 'How far distances in the picture stray from distances along the edges.',
    whyUndefined: 'no three nodes are connected',
    better: 'lower',
    measure: stress,
  },
  np1: {
    title: 'Neighbours kept',
    short: 'NP1',
    meaning: 'How well the nodes drawn nearest to each node match its neighbours.',
    whyUndefined: 'all connected nodes are neighbours',
    better: 'higher',
    measure: preservation(1),
  },
  np2: {
    title: 'Surroundings kept',
    short: 'NP2',
    meaning: 'How well the nodes drawn nearest to each node match those within two steps of it.',
    whyUndefined: 'all connected nodes are within two steps',
    better: 'higher',
    measure: preservation(2),
  },
  crosslessness: {
    title: 'Crosslessness',
    short: 'CL',
    meaning: 'How rarely edges cross. At 1, none do.',
    whyUndefined: 'no component has two edges that could cross',
    better: 'higher',
    measure: crosslessness,
  },
  minAngle: {
    title: 'Minimum angle',
    short: 'MA',
    meaning: 'How evenly the edges fan out around each node.',
    whyUndefined: 'no node has two neighbours',
    better: 'higher',
    measure: minAngle,
  },
};
