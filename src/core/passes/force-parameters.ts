import type { ParameterTable } from '../parameters';

/** The window sets these with the sliders under Forces. */
export const FORCE_PARAMETERS = {
  alpha: {
    type: 'number',
    label: 'Edge pull',
    help: 'How strongly edges attract; 0.1 in the paper.',
    above: 0,
    hidden: true,
  },
  beta: {
    type: 'number',
    label: 'Close pull',
    help: 'How much more they attract at short range; 8 in the paper.',
    min: 0,
    hidden: true,
  },
  gamma: {
    type: 'number',
    label: 'Push falloff',
    help: 'How quickly repulsion fades with distance; 2 in the paper.',
    above: 1,
    hidden: true,
  },
} as const satisfies ParameterTable;

export const ITERATIONS = {
  type: 'number',
  label: 'Iterations',
  help: 'By default, as many as the method needs.',
  min: 0,
  whole: true,
  hidden: true,
} as const;
