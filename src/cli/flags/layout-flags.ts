import { Option, type Command } from 'commander';
import { BACKENDS, type ComputeOptions } from '../../core/layout/options';
import type { Pass } from '../../core/layout/pass';
import { PASS_KINDS, PASSES, settlePass, type PassChoice, type PassKind } from '../../core/passes/pass-table';
import type { ImportFlags } from './import-flags';
import type { OutputFlags } from './output-flags';
import { addParameterFlags, idleFlags, valuesFor, type FlagOwner } from './parameter-flags';
import type { SubgraphFlags } from './subgraph-flags';
import { count, repeated } from './values';

/** Every pass that can follow a layout, but for the focus, whose flag names its nodes. */
const REFINEMENTS = PASS_KINDS.filter((kind) => PASSES[kind].role !== 'layout' && kind !== 'focus');
const LAYOUT: FlagOwner = { parameters: PASSES.layout.parameters };

/** One --refine, or several --focus in a row. */
export interface LaterPass {
  kind: PassKind;
  names?: string[];
}

export type LayoutPass = Extract<Pass, { kind: 'layout' }>;

/** Besides these there is one for each parameter of a pass. */
export interface LayoutFlags extends ImportFlags, OutputFlags, SubgraphFlags, ComputeOptions {
  positions?: string;
  pin?: string[];
  pinPlaced?: boolean;
  visibleOnly?: boolean;
  /** In the order given. */
  refinements: LaterPass[];
  json?: boolean;
}

function ownerOf(kind: PassKind): FlagOwner {
  return { name: kind, parameters: PASSES[kind].parameters };
}

export function addLayoutFlags(command: Command): Command {
  addParameterFlags(command.optionsGroup('Layout:'), [LAYOUT])
    .addOption(new Option('--backend <backend>', 'where it runs').choices(BACKENDS).default('auto'))
    .option('--threads <n>', 'by default, one for each core', count)
    .option('--positions <table>', 'a table of id, x and y to start from')
    .option('--pin <node>', 'keep a node where it is, by id or label; may be repeated', repeated(String))
    .option('--pin-placed', 'keep every node that has a position where it is')
    .option('--visible-only', "move only what a project's filters leave, as the explorer does");
  return addParameterFlags(addRefinementFlags(command), REFINEMENTS.map(ownerOf));
}

function addRefinementFlags(command: Command): Command {
  const refinements: LaterPass[] = [];
  const addFocus = (name: string): void => {
    const last = refinements.at(-1);
    if (last?.names) last.names.push(name);
    else refinements.push({ kind: 'focus', names: [name] });
  };
  return command
    .optionsGroup('After the layout, in the order given:')
    .addOption(new Option('--refine <pass>', 'a pass on the positions so far; may be repeated').choices(REFINEMENTS))
    .option('--focus <node>', "gather a node's neighbours around it; several in a row are one pass")
    .on('option:refine', (kind: PassKind) => refinements.push({ kind }))
    .on('option:focus', addFocus)
    .setOptionValue('refinements', refinements);
}

export function layoutPassOf(flags: LayoutFlags): LayoutPass {
  const start = flags.positions !== undefined || flags.pinPlaced ? 'file' : undefined;
  return settlePass({ kind: 'layout', start, ...valuesFor(LAYOUT, flags) }) as LayoutPass;
}

export function laterPassOf(
  { kind, names }: LaterPass,
  flags: LayoutFlags,
  nodeNamed: (name: string) => number,
): PassChoice {
  const nodes = names && [...new Set(names.map(nodeNamed))];
  return settlePass({ kind, nodes, ...valuesFor(ownerOf(kind), flags) } as PassChoice);
}

/** The flags of passes that no --refine asks for. */
export function idlePassFlags(flags: LayoutFlags): string[] {
  return idleFlags(
    REFINEMENTS.map(ownerOf),
    flags.refinements.map(({ kind }) => ownerOf(kind)),
    flags,
  );
}
