import type { Subject } from '../../core/analysis/filter';
import { COLUMN_TYPES, type ChosenType } from '../../core/editing/column-types';
import { choicesFrom, type Choice } from '../controls/choice';
import { columnsOf } from '../sync/graph';

export const TYPE_CHOICES = choicesFrom(Object.keys(COLUMN_TYPES) as ChosenType[], COLUMN_TYPES);

export function columnChoices(subject: Subject): Choice<string | undefined>[] {
  return columnsOf(subject).map(({ name }) => ({ value: name, label: name }));
}

/** The id, which has the value `undefined`, and the attributes that could name a node. */
export function keyChoices(): Choice<string | undefined>[] {
  const keys = columnsOf('nodes').filter(({ type, origin }) => type !== 'boolean' && !origin);
  return [{ value: undefined, label: 'id' }, ...keys.map(({ name }) => ({ value: name, label: name }))];
}

/** Edges that repeat at different times are different events, and are best left apart. */
export function combinesEdgesByDefault(): boolean {
  return !columnsOf('edges').some(({ time }) => time);
}
