import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { Forces } from '../layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../layout/pass';
import type { ParameterTable, ParameterValues, SettledValues } from '../parameters';

/** What whoever watches a pass may want besides its progress and frames. */
export interface PassWatcher extends PassMonitor {
  /** Milliseconds on a clock that stands still during a pause. */
  now?(): number;
  /** Positions that are better than any so far, which a stop would keep. */
  show?(positions: Positions): void;
}

/** Runs the t-FDP solver on whatever backend the caller has chosen. */
export type Solver = (input: PassInput, pass: Pass, monitor: PassMonitor) => Promise<PassResult>;

/** What a document knows of the nodes that a pass moves, besides their edges. */
export interface NodeSource {
  /** The names of the attributes that hold numbers or times. */
  numberColumns: readonly string[];
  /** NaN where a node has none. Throws an `InputError` for a name that is not among those. */
  numbers(column: string): Float64Array;
  /** How large the nodes are drawn at these positions: each one's size, and the radius of size 1 in their unit. */
  discsAt(positions: Positions): { sizes: Float32Array; radius: number };
}

export interface PassContext {
  input: PassInput;
  /** The library has none, and runs only the solver's passes. */
  nodes?: NodeSource;
  monitor: PassWatcher;
  solve: Solver;
}

export interface PassOutput extends Omit<PassResult, 'forces'> {
  /** Absent where the pass has none of ours. */
  forces?: Forces;
  /** Where it chose some of its parameters itself, the pass that gives the same result. */
  settled?: { kind: string };
  /** Where no nodes overlap, the radius of a node of size 1 up to which that holds. */
  radius?: number;
}

/** One way to get new positions. Its form, flags, checks and place in a project file all follow from this. */
export interface PassDescriptor<Table extends ParameterTable = ParameterTable> {
  title: string;
  /** A line on what it does. */
  hint: string;
  /** Above its form. A pass without one runs at once, with its defaults. */
  form?: { description: string; action: string };
  /** In Electron's notation. */
  key?: string;
  /**
   * A `layout` starts afresh, and has no parent. A `rearrangement` starts from its parent's positions and leaves their
   * extent, a `refinement` keeps it, and a `search` tries many refinements.
   */
  role: 'layout' | 'rearrangement' | 'refinement' | 'search';
  /** Whether it answers a click, and so goes before passes that are waiting. */
  urgent?: boolean;
  /** Whether it moves the nodes that the filters hide too, so that they are in place when they come back. */
  movesHidden?: boolean;
  parameters: Table;
  /** The values that its form starts with, given the node attributes that hold numbers. */
  suggest?(columns: readonly string[]): ParameterValues;
  /** The layer's name, where the title does not say enough. */
  name?(values: SettledValues<Table>, labelOf: (node: number) => string): string;
  /** Throws an `InputError` for values that are each allowed but do not go together. */
  check?(values: SettledValues<Table>): void;
  /** Why it cannot take this graph, if it cannot. It must be quick. */
  refusal?(adjacency: Adjacency): string | undefined;
  /** The forces that it will use, where those are not just its parent's. */
  forces?(values: SettledValues<Table>, input: PassInput): Forces;
  run(values: SettledValues<Table>, context: PassContext): Promise<PassOutput>;
}

export function demandNodes({ nodes }: PassContext): NodeSource {
  if (!nodes) throw new Error('This pass needs a document.');
  return nodes;
}

/** Types a descriptor's functions by its parameters. */
export function definePass<const Table extends ParameterTable>(
  descriptor: PassDescriptor<Table>,
): PassDescriptor<Table> {
  return descriptor;
}
