import type { Adjacency } from '../graph/adjacency';
import type { Graph } from '../graph/graph';
import type { Monitor } from '../monitor';
import type { ParameterTable, SettledValues } from '../parameters';

export interface AnalysisContext {
  graph: Graph;
  adjacency: Adjacency;
  monitor: Monitor;
}

/** A way to work out one attribute of every node. Its button, form, flags and checks all follow from this. */
export interface Analysis<Table extends ParameterTable = ParameterTable> {
  readonly title: string;
  readonly meaning: string;
  /** The name of the column that it makes. */
  readonly column: string;
  /** Whether its numbers name groups or measure something. */
  readonly scale: 'category' | 'quantity';
  /** Whether it says nothing about a graph without directed edges. */
  readonly needsDirection?: boolean;
  readonly parameters?: Table;
  compute(context: AnalysisContext, values: SettledValues<Table>): Uint32Array | Float64Array;
}

/** Types `compute` by the parameters. */
export function defineAnalysis<const Table extends ParameterTable>(analysis: Analysis<Table>): Analysis {
  return analysis as unknown as Analysis;
}
