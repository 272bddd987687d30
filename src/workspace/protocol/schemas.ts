import * as v from 'valibot';
import { BACKENDS, METHODS, STARTS } from '../../core/layout/options';

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const finite = v.pipe(v.number(), v.finite());
export const nodes = v.array(count);
export const subject = v.picklist(['nodes', 'edges']);
export const theme = v.picklist(['light', 'dark']);
export const backend = v.optional(v.picklist(BACKENDS));

const model = { alpha: finite, beta: finite, gamma: finite };
const iterations = v.optional(count);

export const pass = v.variant('kind', [
  v.object({
    kind: v.literal('layout'),
    ...model,
    method: v.picklist(METHODS),
    start: v.picklist(STARTS),
    seed: finite,
    iterations,
    weighted: v.boolean(),
  }),
  v.object({ kind: v.literal('even') }),
  v.object({ kind: v.literal('clusters') }),
  v.object({ kind: v.literal('custom'), ...model, iterations }),
  v.object({ kind: v.literal('focus'), nodes: v.pipe(nodes, v.minLength(1)) }),
  v.object({ kind: v.literal('force-atlas-2'), iterations }),
]);
