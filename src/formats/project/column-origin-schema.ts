import * as v from 'valibot';
import { boolean, finite, index, indices, object, optional, string } from './schema-parts';

export const columnOrigin = object({
  analysis: string(),
  parameters: v.record(string(), v.union([finite, string(), boolean(), indices])),
  scope: optional(object({ nodes: index, edges: index, filtered: boolean(), checksum: string() })),
  estimate: optional(string()),
  provisional: optional(boolean()),
});
