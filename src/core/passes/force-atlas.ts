import { demandPositions } from '../layout/given-positions';
import { forceAtlas2Refusal } from './force-atlas-limit';
import { ITERATIONS } from './force-parameters';
import { definePass } from './pass-descriptor';

export const forceAtlas2 = definePass({
  title: 'ForceAtlas2',
  hint: 'Gephi’s layout, for comparison',
  role: 'rearrangement',
  parameters: { iterations: { ...ITERATIONS, help: 'How many steps it takes.', default: 500 } },
  refusal: forceAtlas2Refusal,
  async run({ iterations }, { input, monitor }) {
    const { runForceAtlas2 } = await import('./force-atlas-steps');
    return runForceAtlas2({ ...input, positions: demandPositions(input, 'to start from') }, iterations, monitor);
  },
});
