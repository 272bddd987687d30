import * as v from 'valibot';
import { COLUMN_TYPES, type ChosenType } from '../../../core/editing/column-types';
import { TIME_FORMAT_NAMES } from '../../../core/time/time-format';
import type { Edit } from '../../../engine/editing/edit';
import type { JoinChoices } from '../../../engine/editing/join-files';
import { nodes, subject } from '../schemas';

const { object, literal, optional, string, boolean } = v;

const items = v.union([nodes, v.strictObject({ only: optional(nodes) })]);
const name = v.pipe(string(), v.trim(), v.maxLength(200));
const onColumn = { subject, column: string() };
const type = {
  type: v.picklist(Object.keys(COLUMN_TYPES) as ChosenType[]),
  format: optional(v.picklist(TIME_FORMAT_NAMES)),
};

export const edit: v.GenericSchema<unknown, Edit> = v.variant('kind', [
  object({ kind: literal('set-values'), ...onColumn, items, value: string() }),
  object({
    kind: literal('add-column'),
    subject,
    column: name,
    ...type,
    fill: optional(object({ items, value: string() })),
  }),
  object({ kind: literal('rename-column'), ...onColumn, name }),
  object({ kind: literal('retype-column'), ...onColumn, ...type }),
  object({ kind: literal('delete-column'), ...onColumn }),
  object({ kind: literal('delete'), subject, items }),
  object({ kind: literal('merge-nodes'), nodes, combineEdges: boolean() }),
  object({
    kind: literal('merge-duplicates'),
    column: optional(string()),
    loosely: boolean(),
    combineEdges: boolean(),
  }),
  object({ kind: literal('merge-repeated-edges') }),
]);

export const joinChoices: v.GenericSchema<unknown, JoinChoices> = object({
  table: optional(
    v.variant('kind', [
      object({ kind: literal('nodes'), id: string() }),
      object({ kind: literal('edges'), source: string(), target: string() }),
    ]),
  ),
  header: optional(boolean()),
  key: optional(string()),
  addsNodes: boolean(),
  replaces: boolean(),
});
