import { settle, withDefaults, type GivenValues } from '../parameters';
import { autoTune } from './auto-tune';
import { focus } from './focus';
import { forceAtlas2 } from './force-atlas';
import { layout } from './layout';
import type { PassDescriptor } from './pass-descriptor';
import { place } from './place';
import { clusters, custom, even } from './refinements';
import { separate } from './separate';

const TABLE = {
  even,
  clusters,
  separate,
  custom,
  'auto-tune': autoTune,
  focus,
  layout,
  place,
  'force-atlas-2': forceAtlas2,
};

export type PassKind = keyof typeof TABLE;

/** A kind of pass, with values for its parameters. */
export type PassChoice = {
  [Kind in PassKind]: { kind: Kind } & GivenValues<(typeof TABLE)[Kind]['parameters']>;
}[PassKind];

/** Every pass, in the order of the menus. */
export const PASSES = TABLE as unknown as Readonly<Record<PassKind, PassDescriptor>>;
export const PASS_KINDS = Object.keys(PASSES) as PassKind[];

/** Whether its result has another extent than the positions before it. */
export function movesAfar(kind: PassKind): boolean {
  return PASSES[kind].role === 'layout' || PASSES[kind].role === 'rearrangement';
}

/** A copy with its defaults written out, so that a later change of a default cannot change what it gives. */
export function settlePass(pass: PassChoice): PassChoice {
  const { parameters, check } = PASSES[pass.kind];
  check?.(withDefaults(parameters, pass));
  return { kind: pass.kind, ...settle(parameters, pass) } as PassChoice;
}

/** A copy with each list of nodes changed. */
export function mapNodes(pass: PassChoice, change: (nodes: number[], label: string) => number[]): PassChoice {
  const values: Record<string, unknown> = { ...pass };
  for (const [name, { type, label }] of Object.entries(PASSES[pass.kind].parameters)) {
    if (type === 'nodes' && values[name]) values[name] = change(values[name] as number[], label);
  }
  return values as PassChoice;
}

export function nodesNamedBy(pass: PassChoice): number[] {
  const lists: number[][] = [];
  mapNodes(pass, (nodes) => (lists.push(nodes), nodes));
  return lists.flat();
}
