import * as v from 'valibot';
import { count, filter, gesture, nodes, subject, theme } from '../schemas';
import type { categoriesOf, histogramOf } from '../../../core/analysis/distribution';
import type { Timeline } from '../../../core/time/timeline';
import type { EditOutcome } from '../../../engine/editing/edit';
import type { JoinPlan } from '../../../engine/editing/join-files';
import { timingSchema } from '../../../formats/project/document-schema';
import { edit, joinChoices } from './edit-schema';
import type { Value } from '../../../core/graph/columns';

const LONGEST_PAGE = 1000;

const column = { subject, column: v.string() };

const table = {
  subject,
  sort: v.optional(v.union([v.object({ column: v.string() }), v.picklist(['id', 'source', 'target', 'index'])])),
  descending: v.optional(v.boolean()),
  /** Lists only these nodes, or the edges that touch them. */
  only: v.optional(nodes),
};

export interface TableRow {
  /** The node or edge. */
  item: number;
  /** A node's id, or the ids of an edge's source and target. */
  ids: string[];
  /** The node itself, or the edge's source and target. */
  nodes: number[];
  /** In the order of the graph summary's columns. */
  cells: (Value | null)[];
}

export const DATA_INPUTS = {
  setFilters: v.object({ filters: v.array(filter), gesture }),
  /** The nodes that now have the ids that these had under an earlier `graph.numbering`. */
  followNodes: v.object({ numbering: count, nodes }),
  tablePage: v.object({ ...table, offset: count, limit: v.pipe(count, v.maxValue(LONGEST_PAGE)) }),
  /** Where a node or edge stands in the table. */
  tableOffset: v.object({ ...table, item: count }),
  /**
   * Of the whole graph, so that a filter's own range does not shrink as it is set. With `below`, degrees are counted as
   * a filter would that had this many above it.
   */
  histogram: v.object({
    ...column,
    below: v.optional(count),
    bins: v.optional(v.pipe(count, v.minValue(1), v.maxValue(LONGEST_PAGE))),
  }),
  /** With `sought`, only the values whose text holds it. */
  categories: v.object({ ...column, limit: v.optional(count), sought: v.optional(v.string()) }),
  /** `scene`, for a caller that holds the one with the key `held`. `withHeld` makes the changes a scene again. */
  sceneChanges: v.object({ theme, mostEdges: v.optional(count), held: v.optional(count) }),
  /** Counts what all filters but the window leave. */
  timeline: v.object({ nodes: v.optional(timingSchema), edges: v.optional(timingSchema) }),

  /**
   * One step of undo. It is refused if its outcome has a `loss` and `acceptsLoss` is not set, or if its indices are of
   * another `numbering` than the graph's.
   */
  edit: v.object({ edit, numbering: v.optional(count), acceptsLoss: v.optional(v.boolean()) }),
  /** What an edit would do. */
  previewEdit: v.object({ edit }),
  /** How a chosen file would best join the open graph. */
  planJoin: v.object({ file: v.string() }),
  previewJoin: v.object({ file: v.string(), choices: joinChoices }),
  join: v.object({ file: v.string(), choices: joinChoices }),
};

export interface DataResults {
  /** The page fades the nodes that `faded` marks, which takes an eighth of the bytes that their colours and order would. */
  sceneChanges: { graphId: number; revision: number; key: number; changes: unknown; faded?: Uint8Array };
  /** `null` where nothing has a time. */
  timeline: Timeline | null;
  edit: EditOutcome;
  previewEdit: EditOutcome & { changes: boolean };
  planJoin: JoinPlan;
  previewJoin: EditOutcome & { changes: boolean };
  join: EditOutcome;
  followNodes: { numbering: number; nodes: Uint32Array };
  tablePage: { total: number; rows: TableRow[] };
  tableOffset: number | null;
  histogram: ReturnType<typeof histogramOf>;
  categories: ReturnType<typeof categoriesOf>;
}
