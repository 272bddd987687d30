import type { Positions } from '../graph/graph';
import { chooseForces } from './emphasis';
import { focusOn } from './focus/focus';
import { completed, demandPositions, pinsOf } from './given-positions';
import { layOut } from './lay-out';
import { checkLayoutOptions, DEFAULT_LAYOUT, modelNotice, namedForces, type Forces } from './options';
import type { Pass, PassInput } from './pass';
import { evenOut, refine } from './refine';
import { revealClusters } from './reveal-clusters';
import type { Run } from './run';

export function checkPass(pass: Pass): void {
  if (pass.kind === 'layout' || pass.kind === 'custom') checkLayoutOptions({ ...DEFAULT_LAYOUT, ...pass });
}

export function seedOf(pass: Pass): number {
  return pass.kind === 'layout' ? pass.seed : DEFAULT_LAYOUT.seed;
}

/** The forces of a layout or a custom pass. Any other pass builds on its parent's, and hands those on. */
export function forcesFor({ adjacency, forces }: PassInput, pass: Pass): Forces {
  if (pass.kind === 'layout') return chooseForces(adjacency, pass);
  const named = pass.kind === 'custom' ? namedForces(pass) : {};
  return forces ? { ...forces, ...named } : chooseForces(adjacency, named);
}

export async function perform(
  input: PassInput,
  pass: Pass,
  run: Run,
  forces = forcesFor(input, pass),
): Promise<Positions> {
  const notice = (pass.kind === 'layout' || pass.kind === 'custom') && modelNotice(forces);
  if (notice) run.notice(notice);
  if (input.adjacency.nodeCount === 0) return new Float32Array(0);
  switch (pass.kind) {
    case 'layout':
      return layOut(input, { ...pass, ...forces }, run);
    case 'custom':
      return refine(input, forces, run, pass.iterations);
    case 'focus': {
      const positions = completed(input.adjacency, demandPositions(input, 'to focus in'), run.random);
      return focusOn({ adjacency: input.adjacency, positions, pinned: pinsOf(input) }, pass.nodes, run);
    }
    case 'even':
      return evenOut(input, forces, run);
    case 'clusters':
      return revealClusters(input, forces, run);
  }
}
