import { Option, type Command } from 'commander';
import {
  BACKENDS,
  DEFAULT_LAYOUT,
  EMPHASES,
  METHODS,
  STARTS,
  type ComputeOptions,
  type LayoutOptions,
  type Start,
} from '../../core/layout/options';
import type { ImportFlags } from './import-flags';
import type { OutputFlags } from './output-flags';
import { count, number, repeated } from './values';

const REFINEMENTS = ['even', 'clusters'] as const;

export type Refinement = { kind: (typeof REFINEMENTS)[number] } | { kind: 'focus'; names: string[] };

export interface LayoutFlags
  extends ImportFlags, OutputFlags, ComputeOptions, Omit<LayoutOptions, 'start' | 'weighted'> {
  start?: Start;
  weighted?: boolean;
  positions?: string;
  pin?: string[];
  pinPlaced?: boolean;
  /** Every --refine and --focus, in the order given. */
  refinements: Refinement[];
  json?: boolean;
}

export function addLayoutFlags(command: Command): Command {
  const { method, emphasis, seed } = DEFAULT_LAYOUT;
  command
    .optionsGroup('Layout:')
    .addOption(new Option('--method <method>', "ibfft is the paper's own").choices(METHODS).default(method))
    .addOption(
      new Option('--emphasis <emphasis>', 'what to keep true; auto follows the graph')
        .choices(EMPHASES)
        .default(emphasis),
    )
    .addOption(new Option('--backend <backend>', 'where it runs').choices(BACKENDS).default('auto'))
    .option('--threads <n>', 'by default, one for each core', count)
    .option('--seed <n>', 'another seed gives another layout', number, seed)
    .option('--iterations <n>', 'by default, as many as the method needs', count)
    .option('--alpha <a>', 'how strongly edges attract; 0.1 in the paper', number)
    .option('--beta <b>', 'how much more they attract at short range; 8 in the paper', number)
    .option('--gamma <g>', 'how quickly repulsion fades with distance; 2 in the paper', number)
    .option('--weighted', 'heavier edges pull harder')
    .addOption(new Option('--start <start>', 'the first positions').choices(STARTS))
    .option('--positions <table>', 'a table of id, x and y to start from')
    .option('--pin <node>', 'keep a node where it is, by id or label; may be repeated', repeated(String))
    .option('--pin-placed', 'keep every node that has a position where it is');
  return addRefinementFlags(command);
}

function addRefinementFlags(command: Command): Command {
  const refinements: Refinement[] = [];
  const addFocus = (name: string): void => {
    const last = refinements.at(-1);
    if (last?.kind === 'focus') last.names.push(name);
    else refinements.push({ kind: 'focus', names: [name] });
  };
  return command
    .optionsGroup('After the layout, in the order given:')
    .addOption(new Option('--refine <pass>', 'even out, or reveal clusters').choices(REFINEMENTS))
    .option('--focus <node>', "gather a node's neighbours around it; several in a row are one pass")
    .on('option:refine', (kind: (typeof REFINEMENTS)[number]) => refinements.push({ kind }))
    .on('option:focus', addFocus)
    .setOptionValue('refinements', refinements);
}

export function layoutOptionsOf(flags: LayoutFlags): LayoutOptions {
  const { method, emphasis, seed, iterations, alpha, beta, gamma, weighted = false } = flags;
  const start = flags.start ?? (flags.positions !== undefined || flags.pinPlaced ? 'file' : DEFAULT_LAYOUT.start);
  return { method, emphasis, start, seed, iterations, alpha, beta, gamma, weighted };
}
