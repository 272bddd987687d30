import type { Subject } from '../../core/analysis/filter';

export interface Choice<T> {
  value: T;
  label: string;
  /** Choices of one group are listed under its name. */
  group?: string;
}

export function choicesFrom<T extends string>(values: readonly T[], labels: Record<T, string>): Choice<T>[] {
  return values.map((value) => ({ value, label: labels[value] }));
}

export const SUBJECT_CHOICES: Choice<Subject>[] = [
  { value: 'nodes', label: 'Nodes' },
  { value: 'edges', label: 'Edges' },
];
