import * as v from 'valibot';
import { ANALYSIS_NAMES } from '../../../core/analysis/analysis-table';
import type { GraphStatistics } from '../../../core/analysis/graph-statistics';
import { count, nothing, parameters } from '../schemas';
import type { NamedNode } from './nodes';

const flag = v.optional(v.boolean());

export const ANALYSIS_INPUTS = {
  /**
   * Adds or renews a node column, from what the filters leave. With `colour` or `size` the nodes show it, in the same step
   * of undo. With `hurried` a slow analysis answers with an estimate, and the exact values take its place later.
   */
  analyse: v.object({
    name: v.picklist([...ANALYSIS_NAMES, 'preservation']),
    parameters,
    colour: flag,
    size: flag,
    hurried: flag,
  }),
  outdatedColumns: nothing,
  leaders: v.object({ column: v.string(), limit: count }),
  statistics: nothing,
  /** `length` names an edge column. */
  shortestPath: v.object({ from: count, to: count, length: v.optional(v.string()), undirected: flag }),
};

export interface AnalysisResults {
  /** The column's name, once it is there. */
  analyse: string;
  /** The names of the columns whose analysis would now run on other nodes, edges or weights. */
  outdatedColumns: string[];
  /** The nodes on show with the highest values, highest first. */
  leaders: (NamedNode & { value: number })[];
  /** Of what the filters leave. */
  statistics: GraphStatistics;
  /** Through what the filters leave, along the direction of the edges; `null` where there is none. */
  shortestPath: { nodes: NamedNode[]; length: number } | null;
}
