// The paper's global refinement (section 5): other forces, from an existing layout.
import type { Positions } from '../graph/graph';
import { demandPositions, pinsOf, Placement } from './given-positions';
import type { ForceModel } from './options';
import type { PassInput } from './pass';
import type { Run } from './run';
import { refiningStage } from './stages';

const ITERATIONS = 120;

export const REFINEMENTS = {
  /** Strong, short repulsion spreads neighbours evenly. */
  even: { alpha: 0.02, beta: 16, gamma: 3 },
  /** Weak, short repulsion lets clusters contract, and shows the skeleton. */
  clusters: { alpha: 0.35, beta: 8, gamma: 3 },
} satisfies Record<string, ForceModel>;

/** The result keeps the unit and about the size of the positions given. */
export async function refine(
  input: PassInput,
  model: ForceModel & { iterations?: number },
  run: Run,
): Promise<Positions> {
  const { adjacency, weights } = input;
  const given = demandPositions(input, 'to refine');
  const placement = run
    .between(0, 0)
    .timed('Refining', () => new Placement(adjacency, given, pinsOf(input), model, run.random));
  const system = { adjacency, weights, positions: placement.positions, mobility: placement.mobility };
  const stage = refiningStage(model, model.iterations ?? ITERATIONS);
  return placement.finish(await run.through((points) => placement.back(points)).solve('Refining', system, stage));
}
