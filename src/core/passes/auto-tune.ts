import { demandPositions } from '../layout/given-positions';
import { forcesFor } from '../layout/perform';
import { definePass } from './pass-descriptor';

export const autoTune = definePass({
  title: 'Auto-tune',
  hint: 'Search for the forces that score best',
  form: {
    description: 'Tries other forces and adds the best result as a layer. Stop it early and you keep the best so far.',
    action: 'Tune',
  },
  role: 'search',
  parameters: {
    balance: {
      type: 'number',
      label: 'What matters more?',
      ends: ['True distances', 'Neighbours kept together'],
      min: 0,
      max: 1,
      default: 0.5,
    },
    seconds: { type: 'number', label: 'Time limit', unit: 'seconds', min: 1, default: 15 },
  },
  async run(goal, { solve, input, monitor }) {
    const [search, { createProbe }] = await Promise.all([import('./auto-tune-search'), import('../metrics/probe')]);
    const forces = forcesFor(input, { kind: 'even' });
    const { pass, result } = await search.autoTune(
      {
        start: demandPositions(input, 'to tune'),
        forces,
        probe: createProbe(input.adjacency),
        run: (trial, watcher) => solve({ ...input, forces }, trial, { ...watcher, poll: monitor.poll }),
        show: (positions) => monitor.show?.(positions),
        monitor: { ...monitor, now: monitor.now ?? (() => performance.now()) },
      },
      goal,
    );
    return { ...result, settled: pass };
  },
});
