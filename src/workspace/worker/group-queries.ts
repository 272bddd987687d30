import { findColumn, valueAt, type Value } from '../../core/graph/columns';
import { nodeFinder } from '../../core/graph/id-builder';
import { groupsOf, groupWithValue, membersOf, valueOfGroup } from '../../core/groups/groups';
import { namesByValue, type GivenName, type NamedGroups } from '../../core/groups/named-groups';
import { summaryOfNodes } from '../../core/groups/summary';
import { unmonitored } from '../../core/monitor';
import type { GraphDocument } from '../../core/document/document';
import { namedGroupsOf } from '../../core/scene/build/group-names';
import { nodeNamesOf } from '../../core/scene/model/node-labels';
import { nodeColumnNamed } from '../../engine/derived-graphs';
import { namedNode } from '../../engine/names';
import { visibilityOf, type VisibleGraph } from '../../engine/visible-graph';
import type { GroupList, Input, NamedNode, SelectionSummary } from '../protocol';
import type { FilteredGraph } from './node-queries';

const MOST_LISTED = 200;
/** In a graph of groups, the list is also how the window knows which group a node is. */
const MOST_OPENABLE = 10_000;

/** With `collapsed`, the graph is that of the groups of this document, which knows their names and sizes. */
export interface GroupedGraph extends FilteredGraph {
  collapsed?: GraphDocument;
}

/** With no more of the visible graph than which items are on show. */
type Masked<Whole> = Omit<Whole, 'shown'> & { shown: Pick<VisibleGraph, 'visibility'> };

export function groupNames(input: Omit<FilteredGraph, 'shown'> & { column: string }): GivenName[] {
  return Array.from(namesByValue(namesIn(input, input.column)), ([value, name]) => ({ value, name }));
}

export function groupList({ graph, shown, label, collapsed, column: name }: GroupedGraph & Input<'groups'>): GroupList {
  const column = nodeColumnNamed(graph, name);
  const groups = groupsOf(column, shown.visibility?.nodes);
  const names = namesByValue(namesIn({ graph, label, collapsed }, name));
  const sizes = collapsed && sizesIn(collapsed, name);
  const entries = Array.from(groups.sizes, (count, group) => {
    const value = valueOfGroup(column, groups, group);
    return { value, size: sizes?.get(value) ?? count, leader: groups.members[groups.starts[group]] };
  });
  const listed = entries.sort((a, b) => b.size - a.size).slice(0, collapsed ? MOST_OPENABLE : MOST_LISTED);
  return {
    column: name,
    groups: listed.map((entry) => ({ ...entry, name: names.get(entry.value) ?? String(entry.value) })),
    total: entries.length,
  };
}

export function groupMembers({
  graph,
  shown,
  column: name,
  value,
}: Masked<FilteredGraph> & Input<'groupMembers'>): Uint32Array {
  const column = nodeColumnNamed(graph, name);
  const groups = groupsOf(column, shown.visibility?.nodes);
  const group = groupWithValue(column, groups, value);
  return group < 0 ? new Uint32Array() : membersOf(groups, group).slice();
}

/** A whole group of a collapsed graph is summed up as it was before, with its nodes as they are on show now. */
export function summariseNodes(input: GroupedGraph & Input<'summariseNodes'>): SelectionSummary {
  const { graph, collapsed, column, value } = input;
  if (!collapsed || column === undefined || value === undefined) return summaryIn(input);
  const shown = { visibility: visibilityOf(collapsed.graph, collapsed.filters, unmonitored) };
  const summary = summaryIn({ graph: collapsed.graph, shown, label: collapsed.appearance.nodes.label, column, value });
  const [before, now] = [collapsed.graph, graph].map((each) => nodeColumnNamed(each, column));
  const [groups, nodeWithId] = [groupsOf(now), nodeFinder(graph)];
  const present = (named: NamedNode): NamedNode => {
    const own = valueAt(before, named.node) as Value;
    const same = nodeWithId(named.id);
    const group = groupWithValue(now, groups, own);
    return { ...named, node: groups.ofNode[same] === group ? same : (groups.members[groups.starts[group]] ?? -1) };
  };
  const links = summary.links.map((link) => {
    const bridges = link.bridges.map(present);
    return { ...link, bridges, leader: bridges[1].node };
  });
  // A group may have been deleted since.
  return { ...summary, leaders: summary.leaders.map(present), links: links.filter(({ leader }) => leader >= 0) };
}

function summaryIn(input: Masked<GroupedGraph> & Input<'summariseNodes'>): SelectionSummary {
  const { graph, shown, label, column: name, value } = input;
  const column = name === undefined ? undefined : findColumn(graph.nodeColumns, name);
  const nodes = column && value !== undefined ? groupMembers({ ...input, column: column.name, value }) : input.nodes;
  const marks = new Uint8Array(graph.nodeCount).fill(nodes ? 0 : 1);
  for (const node of nodes ?? []) marks[node] = 1;
  const own = column && namedGroupsOf(graph, column, label ?? { kind: 'auto' });
  const named = column && input.collapsed ? namesIn(input, column.name) : own;
  const summary = summaryOfNodes(graph, marks, {
    visibility: shown.visibility,
    labels: nodeNamesOf(graph, label).column,
    groups: own && { ofNode: own.ofNode, count: own.values.length },
  });
  const names = named && namesByValue(named);
  const nameOf = (each: Value): string => names?.get(each) ?? String(each);
  return {
    ...summary,
    leaders: summary.leaders.map((node) => namedNode(graph, label, node)),
    typical: summary.typical.flatMap((typical) => {
      if (typical.column !== name || typical.kind !== 'shares') return typical;
      // That a group's members are all in it goes without saying.
      if (value !== undefined) return [];
      return { ...typical, shares: typical.shares.map((share) => ({ ...share, value: nameOf(share.value) })) };
    }),
    links: summary.links.map(({ group, edges, bridges }) => {
      const linked = own?.values[group] as Value;
      const ends = bridges.map((node) => namedNode(graph, label, node));
      return { value: linked, name: nameOf(linked), leader: bridges[1], edges, bridges: ends };
    }),
  };
}

function namesIn({ graph, label, collapsed }: Omit<GroupedGraph, 'shown'>, name: string): NamedGroups {
  const [owner, rule] = collapsed ? [collapsed.graph, collapsed.appearance.nodes.label] : [graph, label];
  return namedGroupsOf(owner, nodeColumnNamed(owner, name), rule ?? { kind: 'auto' });
}

function sizesIn({ graph, filters }: GraphDocument, name: string): Map<Value, number> {
  const column = nodeColumnNamed(graph, name);
  const groups = groupsOf(column, visibilityOf(graph, filters, unmonitored)?.nodes);
  return new Map(Array.from(groups.sizes, (size, group) => [valueOfGroup(column, groups, group), size]));
}
