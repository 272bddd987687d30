import * as v from 'valibot';
import { finite, literal, object, picklist, string } from './schema-parts';

const factor = v.pipe(finite, v.gtValue(0));
const chosenColour = object({ value: v.nullable(v.union([string(), v.number(), v.boolean()])), colour: string() });

const ITEM_FIELDS = {
  colour: v.variant('kind', [
    object({ kind: picklist(['auto', 'file']) }),
    object({ kind: literal('fixed'), colour: string() }),
    object({ kind: literal('category'), column: string(), chosen: v.optional(v.array(chosenColour)) }),
    object({ kind: literal('ramp'), column: string(), palette: string() }),
  ]),
  size: v.variant('kind', [
    object({ kind: picklist(['fixed', 'file', 'degree']), scale: finite }),
    object({ kind: literal('column'), column: string(), scale: finite, counts: v.optional(v.boolean()) }),
  ]),
  label: v.variant('kind', [
    object({ kind: picklist(['auto', 'none', 'id']) }),
    object({ kind: literal('column'), column: string() }),
  ]),
};

export const appearanceSchema = object({
  nodes: object({ ...ITEM_FIELDS, shape: v.optional(object({ column: string() })) }),
  edges: object({ ...ITEM_FIELDS, opacity: v.optional(factor) }),
  title: v.optional(string()),
  caption: v.optional(string()),
  labels: v.optional(
    object({
      scale: v.optional(factor),
      amount: v.optional(v.pipe(finite, v.minValue(0))),
      groupNames: v.optional(v.boolean()),
      always: v.optional(v.array(string())),
    }),
  ),
});
