import type { Adjacency } from '../graph/adjacency';
import type { Graph } from '../graph/graph';
import type { Monitor } from '../monitor';
import type { ParameterTable, SettledValues } from '../parameters';
import type { AnalysisKernels } from './analysis-kernels';

export interface AnalysisContext {
  graph: Graph;
  adjacency: Adjacency;
  monitor: Monitor;
  kernels: AnalysisKernels;
  /** Whether to give a first estimate where the exact values would take more than a moment. */
  hurried?: boolean;
}

export interface NodeValues {
  values: Uint32Array | Float64Array;
  /** Where they are not exact, the words that follow "estimated". */
  estimate?: string;
  /** Whether they are an estimate only for being hurried. */
  provisional?: boolean;
}

/** A way to work out one attribute of every node. Its button, form, flags and checks all follow from this. */
export interface Analysis<Table extends ParameterTable = ParameterTable> {
  readonly title: string;
  readonly meaning: string;
  /** The name of the column that it makes. */
  readonly column: string;
  /** Whether its numbers name groups or measure something. An importance, where a few nodes stand out, shows best as size. */
  readonly scale: 'category' | 'quantity' | 'importance';
  /** Whether it says nothing about a graph without directed edges. */
  readonly needsDirection?: boolean;
  /** Whether it is about weights, and so takes the graph's own unless it is told otherwise. */
  readonly needsWeights?: boolean;
  readonly parameters?: Table;
  compute(context: AnalysisContext, values: SettledValues<Table>): NodeValues;
}

/** Types `compute` by the parameters. */
export function defineAnalysis<const Table extends ParameterTable>(analysis: Analysis<Table>): Analysis {
  return analysis as unknown as Analysis;
}
