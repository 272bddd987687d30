import * as v from 'valibot';
import { count } from '../schemas';
import type { Value } from '../../../core/graph/columns';

export interface NamedNode {
  node: number;
  id: string;
  /** The label, or else the id. */
  label: string;
}

export interface SearchHits {
  /** `text` is what matched, in `column` or, where that is `null`, in the id. */
  hits: (NamedNode & { column: string | null; text: string })[];
  total: number;
}

export interface NodeDetails extends NamedNode {
  /** Those that have a value. */
  attributes: { name: string; value: Value }[];
  /** The number of neighbours that the filters leave. */
  degree: number;
  /** Best connected first. */
  neighbours: NamedNode[];
}

export const NODE_INPUTS = {
  search: v.object({ query: v.string(), limit: v.optional(count) }),
  /** `limit` bounds the neighbours listed. */
  inspect: v.object({ node: count, limit: v.optional(count) }),
};

export interface NodeResults {
  search: SearchHits;
  inspect: NodeDetails;
}
