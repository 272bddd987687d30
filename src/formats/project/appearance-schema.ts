import * as v from 'valibot';
import { finite, literal, object, picklist, string } from './schema-parts';

const itemAppearance = object({
  colour: v.variant('kind', [
    object({ kind: picklist(['auto', 'file']) }),
    object({ kind: literal('fixed'), colour: string() }),
    object({ kind: literal('category'), column: string() }),
    object({ kind: literal('ramp'), column: string(), palette: string() }),
  ]),
  size: v.variant('kind', [
    object({ kind: picklist(['fixed', 'file', 'degree']), scale: finite }),
    object({ kind: literal('column'), column: string(), scale: finite }),
  ]),
  label: v.variant('kind', [
    object({ kind: picklist(['auto', 'none', 'id']) }),
    object({ kind: literal('column'), column: string() }),
  ]),
});

export const appearanceSchema = object({ nodes: itemAppearance, edges: itemAppearance });
