import * as v from 'valibot';
import { ANALYSIS_NAMES } from '../../../core/analysis/analysis-table';
import { count, parameters } from '../schemas';
import type { NamedNode } from './nodes';

export const ANALYSIS_INPUTS = {
  /** Adds or renews a node column, and with `colour` colours the nodes by it in the same step of undo. */
  analyse: v.object({
    name: v.picklist([...ANALYSIS_NAMES, 'preservation']),
    parameters,
    colour: v.optional(v.boolean()),
  }),
  shortestPath: v.object({ from: count, to: count }),
};

export interface AnalysisResults {
  /** The column's name, once it is there. */
  analyse: string;
  /** Through what the filters leave, whatever the direction of the edges; `null` where there is none. */
  shortestPath: { nodes: NamedNode[] } | null;
}
