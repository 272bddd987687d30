import * as v from 'valibot';
import { count, nodes } from '../schemas';
import type { Value } from '../../../core/graph/columns';
import { GROUP_INPUTS, type GroupResults } from './groups';
import type { NamedNode } from './named-node';

export type * from './groups';
export type { NamedNode };

const MOST_NAMED = 1000;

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
  ...GROUP_INPUTS,
  search: v.object({ query: v.string(), limit: v.optional(count) }),
  /** `limit` bounds the neighbours listed. */
  inspect: v.object({ node: count, limit: v.optional(count) }),
  nodeNames: v.object({ nodes: v.pipe(nodes, v.maxLength(MOST_NAMED)) }),
};

export interface NodeResults extends GroupResults {
  search: SearchHits;
  inspect: NodeDetails;
  nodeNames: NamedNode[];
}
