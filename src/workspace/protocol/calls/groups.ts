import * as v from 'valibot';
import type { Value } from '../../../core/graph/columns';
import type { ChanceTest } from '../../../core/groups/chance';
import type { Kind } from '../../../core/groups/kinds';
import { LONGEST_NAME } from '../../../core/groups/named-groups';
import type { ProjectionSize } from '../../../core/groups/projection';
import type { NodeSetSummary } from '../../../core/groups/summary';
import { count, nodes } from '../schemas';
import type { NamedNode } from './named-node';

export interface GroupEntry {
  value: Value;
  name: string;
  /** How many members the filters leave. */
  size: number;
  /** A node that has the group's colour. */
  leader: number;
}

export interface GroupList {
  column: string;
  /** The largest first. */
  groups: GroupEntry[];
  /** How many are on show, listed or not. */
  total: number;
}

export interface SelectionSummary extends Omit<NodeSetSummary, 'leaders' | 'links'> {
  leaders: NamedNode[];
  links: (Omit<GroupEntry, 'size'> & { edges: number; bridges: NamedNode[] })[];
}

const column = v.string();
const value = v.union([v.string(), v.number(), v.boolean()]);
/** With `withStrays`, nodes that have no value and are joined only to the other kind count as this one. */
const kind = { column: v.nullable(column), value, withStrays: v.optional(v.boolean()) };
const minShared = v.pipe(count, v.minValue(1));

export const GROUP_INPUTS = {
  /** In a graph of groups, the column that it was collapsed by gives the names and sizes that they had before. */
  groups: v.object({ column }),
  groupMembers: v.object({ column, value }),
  /** An empty name gives the group its own back. */
  renameGroup: v.object({ column, value, name: v.pipe(v.string(), v.trim(), v.maxLength(LONGEST_NAME)) }),
  /** Of these nodes, or the group with this value, or else all on show. Its links are to the groups of `column`. */
  summariseNodes: v.object({ column: v.optional(column), value: v.optional(value), nodes: v.optional(nodes) }),
  /** Whether the communities in this column are any stronger than those of a rewired graph. */
  testCommunities: v.object({ column }),

  /** Replaces the graph with the graph of the groups that the filters leave. */
  collapse: v.object({ column }),
  /** In a graph of groups, shows the members of these groups and of no others. */
  setOpenGroups: v.object({ values: v.array(value) }),
  nodeKinds: v.undefined(),
  /** Without `minShared`, at the lowest threshold whose result is comfortable to work with. */
  projectionSize: v.object({ ...kind, minShared: v.optional(minShared) }),
  /** Replaces the graph with its nodes of one kind, joined by their shared neighbours. */
  project: v.object({ ...kind, minShared }),
  /** Goes back to the graph that this one was collapsed or projected from, as a step of undo. */
  returnToSource: v.undefined(),
};

export interface GroupResults {
  groups: GroupList;
  groupMembers: Uint32Array;
  summariseNodes: SelectionSummary;
  testCommunities: ChanceTest | null;
  /** Empty unless edges run between kinds of node and hardly ever within one. */
  nodeKinds: (Kind & { count: number })[];
  /** `unlimited` is the size with no threshold. `strays` has the label of the best connected of them. */
  projectionSize: ProjectionSize & {
    fits: boolean;
    unlimited: ProjectionSize;
    strays?: { count: number; first: string };
  };
}
