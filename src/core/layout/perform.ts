import type { Positions } from '../graph/graph';
import { focusOn } from './focus/focus';
import { completed, demandPositions, pinsOf } from './given-positions';
import { layOut } from './lay-out';
import { checkLayoutOptions, DEFAULT_LAYOUT, modelNotice } from './options';
import type { Pass, PassInput } from './pass';
import { refine, REFINEMENTS } from './refine';
import type { Run } from './run';

export function checkPass(pass: Pass): void {
  if (pass.kind === 'layout' || pass.kind === 'custom') checkLayoutOptions({ ...DEFAULT_LAYOUT, ...pass });
}

export function seedOf(pass: Pass): number {
  return pass.kind === 'layout' ? pass.seed : DEFAULT_LAYOUT.seed;
}

export async function perform(input: PassInput, pass: Pass, run: Run): Promise<Positions> {
  const notice = 'alpha' in pass && modelNotice(pass);
  if (notice) run.notice(notice);
  if (input.adjacency.nodeCount === 0) return new Float32Array(0);
  switch (pass.kind) {
    case 'layout':
      return layOut(input, pass, run);
    case 'custom':
      return refine(input, pass, run);
    case 'focus': {
      const positions = completed(input.adjacency, demandPositions(input, 'to focus in'), run.random);
      return focusOn({ adjacency: input.adjacency, positions, pinned: pinsOf(input) }, pass.nodes, run);
    }
    default:
      return refine(input, REFINEMENTS[pass.kind], run);
  }
}
