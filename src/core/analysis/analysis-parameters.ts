// The settings that several analyses have. Each is one flag of the command, for all that take it.
import type { BooleanParameter, ColumnParameter } from '../parameters';

export const weight = {
  type: 'column',
  subject: 'edges',
  label: 'Weight',
  none: 'All alike',
  flag: 'weight-by',
  flagHelp: 'the edge attribute that analyses take as weight; betweenness and closeness take it as length',
} as const satisfies ColumnParameter;

export const lengthParameters = {
  weight: { ...weight, label: 'Length' },
  inverse: {
    type: 'boolean',
    label: 'Higher values are closer ties',
    flag: 'invert-weight',
    flagHelp: 'take 1 ÷ weight as the length, so that strong ties are short',
  },
} as const;

export const undirected = {
  type: 'boolean',
  label: 'Ignore direction',
  flag: 'ignore-direction',
  flagHelp: 'analyses take every edge as leading both ways',
} as const satisfies BooleanParameter;

export const exact = {
  type: 'boolean',
  label: 'Exact, however long it takes',
  flag: 'exact',
  flagHelp: 'analyses never estimate, however long that takes',
} as const satisfies BooleanParameter;
