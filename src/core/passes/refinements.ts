import { forcesFor } from '../layout/perform';
import { FORCE_PARAMETERS, ITERATIONS } from './force-parameters';
import { definePass } from './pass-descriptor';

export const even = definePass({
  title: 'Even out',
  hint: 'Spread crowded nodes apart',
  key: 'E',
  role: 'refinement',
  parameters: {},
  run: (_, { solve, input, monitor }) => solve(input, { kind: 'even' }, monitor),
});

export const clusters = definePass({
  title: 'Reveal clusters',
  hint: 'Draw groups together to show the skeleton',
  key: 'R',
  role: 'refinement',
  parameters: {},
  run: (_, { solve, input, monitor }) => solve(input, { kind: 'clusters' }, monitor),
});

export const custom = definePass({
  title: 'Custom',
  hint: 'Set the forces yourself',
  role: 'refinement',
  parameters: {
    alpha: { ...FORCE_PARAMETERS.alpha, required: true },
    beta: { ...FORCE_PARAMETERS.beta, required: true },
    gamma: { ...FORCE_PARAMETERS.gamma, required: true },
    iterations: ITERATIONS,
  },
  forces: (values, input) => forcesFor(input, { kind: 'custom', ...values }),
  run: (values, { solve, input, monitor }) => solve(input, { kind: 'custom', ...values }, monitor),
});
