import { completed, demandPositions } from '../layout/given-positions';
import { seededRandom } from '../random';
import { removeOverlaps } from '../separate/remove-overlaps';
import { definePass, demandNodes, type PassContext, type PassOutput } from './pass-descriptor';

export const separate = definePass({
  title: 'Separate',
  hint: 'Move nodes just enough that none overlap',
  key: 'O',
  role: 'refinement',
  parameters: {},
  run(_, context) {
    const { input } = context;
    const positions = completed(input.adjacency, demandPositions(input, 'to separate'), seededRandom(1));
    return Promise.resolve(separated({ positions, backend: 'cpu', threads: 1, seconds: 0, phases: {} }, context));
  },
});

/** A pass's output, with its nodes moved apart at the sizes at which they are drawn. */
export function separated(output: PassOutput, context: PassContext): PassOutput {
  const started = performance.now();
  const { input, monitor } = context;
  const discs = { ...demandNodes(context).discsAt(output.positions), pinned: input.pinned };
  const separation = removeOverlaps(output.positions, discs, monitor);
  return { ...output, ...separation, seconds: output.seconds + (performance.now() - started) / 1000 };
}
