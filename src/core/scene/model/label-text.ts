import { valueAt, type Value } from '../../graph/columns';
import { idAt } from '../../graph/ids';
import { shownValue } from '../../time/time-format';
import type { LabelSource } from './scene';

const LONGEST_LABEL = 40;
/** Controls, lone surrogates, non-characters and direction overrides: no font draws them, and XML forbids some. */
const UNPRINTABLE = /[\s\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u202a-\u202e\u2066-\u2069]+/gu;

/** A value as one short printable line. */
export function labelOfValue(value: Value): string {
  return lineOf(value, LONGEST_LABEL);
}

function lineOf(value: Value, longest: number): string {
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
  const characters = [
    ...String(value)
      .slice(0, 8 * longest)
      .replace(UNPRINTABLE, ' ')
      .trim(),
  ];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
}

/** Empty for an item with no label. */
export function labelAt({ column, ids }: LabelSource, item: number, longest = LONGEST_LABEL): string {
  const label = column ? lineOf(shownValue(column, valueAt(column, item) ?? ''), longest) : '';
  return label === '' && ids ? lineOf(idAt(ids, item), longest) : label;
}
