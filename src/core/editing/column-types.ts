import type { TimeFormat } from '../graph/columns';

/** The types that a user can give a column. */
export const COLUMN_TYPES = {
  text: 'Text',
  integer: 'Whole number',
  number: 'Number',
  boolean: 'True or false',
  time: 'Date or time',
} as const;

export type ChosenType = keyof typeof COLUMN_TYPES;

export interface TypeChoice {
  type: ChosenType;
  /** For a time. By default it is the one that suits the values. */
  format?: TimeFormat;
}

/** A list or an object is of none of them. */
export function chosenTypeOf({ type, time }: { type: string; time?: unknown }): ChosenType | undefined {
  return type === 'json' ? undefined : time ? 'time' : (type as ChosenType);
}
