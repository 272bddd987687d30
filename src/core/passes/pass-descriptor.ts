import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { Forces } from '../layout/options';
import type { Pass, PassInput, PassMonitor, PassResult } from '../layout/pass';
import type { ParameterTable, SettledValues } from '../parameters';

/** What whoever watches a pass may want besides its progress and frames. */
export interface PassWatcher extends PassMonitor {
  /** Milliseconds on a clock that stands still during a pause. */
  now?(): number;
  /** Positions that are better than any so far, which a stop would keep. */
  show?(positions: Positions): void;
}

/** Runs the t-FDP solver on whatever backend the caller has chosen. */
export type Solver = (input: PassInput, pass: Pass, monitor: PassMonitor) => Promise<PassResult>;

export interface PassContext {
  input: PassInput;
  monitor: PassWatcher;
  solve: Solver;
}

export interface PassOutput extends Omit<PassResult, 'forces'> {
  /** Absent where the pass has none of ours. */
  forces?: Forces;
  /** Where a search settled the parameters, the pass that gives the same result. */
  settled?: Pass;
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
  parameters: Table;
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

/** Types a descriptor's functions by its parameters. */
export function definePass<const Table extends ParameterTable>(
  descriptor: PassDescriptor<Table>,
): PassDescriptor<Table> {
  return descriptor;
}
