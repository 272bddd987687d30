// The paper's global refinement (section 5): other forces, from an existing layout.
import type { Positions } from '../graph/graph';
import { blend } from './blend';
import { edgeWeights } from './emphasis';
import { demandPositions, pinsOf, Placement } from './given-positions';
import { refiningIterations } from './iterations';
import type { Forces } from './options';
import type { PassInput } from './pass';
import type { Run } from './run';
import { refiningStage } from './stages';

const PHASE = 'Refining';
/** The αβ at which neighbours no longer pile up. */
const MOST_EVEN_PULL = 0.4;

/** Multiplies α and β, and adds to γ. */
export function changed(forces: Forces, alpha: number, beta: number, gamma: number): Forces {
  return { ...forces, alpha: forces.alpha * alpha, beta: forces.beta * beta, gamma: forces.gamma + gamma };
}

/** The result keeps the unit and about the size of the positions given. */
export async function refine(input: PassInput, forces: Forces, run: Run, iterations?: number): Promise<Positions> {
  const given = demandPositions(input, 'to refine');
  const { graph, placement } = run.between(0, 0).timed(PHASE, () => {
    const graph = { adjacency: input.adjacency, weights: edgeWeights(input, forces, run.compute.networks) };
    return { graph, placement: new Placement(graph, given, pinsOf(input), forces, run.random) };
  });
  const system = { ...graph, positions: placement.positions, mobility: placement.mobility };
  const stage = refiningStage(forces, iterations ?? refiningIterations(input.adjacency.nodeCount, forces.locality));
  return placement.finish(await run.through((points) => placement.back(points)).solve(PHASE, system, stage));
}

/** Strong, short repulsion spreads neighbours evenly. Forces that pile neighbours up have further to be weakened. */
export function evenOut(input: PassInput, parent: Forces, run: Run): Promise<Positions> {
  const beta = blend([2, Math.min(2, MOST_EVEN_PULL / (0.2 * parent.alpha * parent.beta))], parent.locality);
  return refine(input, changed(parent, 0.2, beta, 1), run);
}
