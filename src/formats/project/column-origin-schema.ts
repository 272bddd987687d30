import * as v from 'valibot';
import { boolean, finite, indices, object, string } from './schema-parts';

export const columnOrigin = object({
  analysis: string(),
  parameters: v.record(string(), v.union([finite, string(), boolean(), indices])),
});
