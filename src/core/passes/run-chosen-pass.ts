import { InputError } from '../errors';
import type { Adjacency } from '../graph/adjacency';
import type { Forces } from '../layout/options';
import type { PassInput } from '../layout/pass';
import { withDefaults } from '../parameters';
import type { PassContext, PassOutput } from './pass-descriptor';
import { PASSES, settlePass, type PassChoice } from './pass-table';

/** A layout can come out far larger than the positions that it starts from, and 32 bits end at 3e38. */
const FARTHEST_START = 1e30;

/** How the app, the command and the library all run a pass. Its positions are finite, or it throws. */
export async function runChosenPass(chosen: PassChoice, context: PassContext): Promise<PassOutput> {
  const pass = settlePass(chosen);
  const { parameters, run } = PASSES[pass.kind];
  const { adjacency, positions, pinned } = context.input;
  checkSuits(pass, adjacency);
  if (positions && readsPositions(pass, Boolean(pinned?.includes(1)))) checkReach(positions);
  const output = await run(withDefaults(parameters, pass), context);
  if (allFinite(output.positions)) return output;
  throw new InputError('The positions grew past what numbers can hold. Start from smaller coordinates, or afresh.');
}

export function checkSuits({ kind }: PassChoice, adjacency: Adjacency): void {
  const refusal = PASSES[kind].refusal?.(adjacency);
  if (refusal) throw new InputError(refusal);
}

/** Whether the positions that a pass is given have any bearing on its result. */
export function readsPositions(pass: PassChoice, hasPins: boolean): boolean {
  return hasPins || PASSES[pass.kind].role !== 'layout' || ('start' in pass && pass.start === 'file');
}

/** What a pass on the result will build on, as far as can be told before this one has run. */
export function forcesOfPass(pass: PassChoice, input: PassInput): Forces | undefined {
  const { parameters, forces } = PASSES[pass.kind];
  return forces?.(withDefaults(parameters, pass), input) ?? input.forces;
}

export function allFinite(positions: Float32Array): boolean {
  for (let at = 0; at < positions.length; at++) if (!Number.isFinite(positions[at])) return false;
  return true;
}

function checkReach(positions: Float32Array): void {
  for (let at = 0; at < positions.length; at++) {
    const value = positions[at];
    if (!Number.isFinite(value) || Math.abs(value) <= FARTHEST_START) continue;
    throw new InputError(
      `A node's ${at % 2 ? 'y' : 'x'} is ${Number(value.toPrecision(6))}, and a pass can start only from positions within ±${FARTHEST_START}. Correct it, or lay the graph out afresh.`,
    );
  }
}
