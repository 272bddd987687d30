// Graphs that are made from another: the graph of its groups, and its projection onto one kind of node.
import { originOf } from '../core/analysis/column-origin';
import { degrees } from '../core/analysis/degree';
import { rowsOf } from '../core/analysis/pick';
import { subgraphOf } from '../core/analysis/subgraph';
import { InputError } from '../core/errors';
import { adjacencyOf } from '../core/graph/adjacency';
import { findColumn, type Column, type Value } from '../core/graph/columns';
import type { Graph } from '../core/graph/graph';
import { collapse, type Collapsed } from '../core/groups/collapse';
import { groupsOf, groupWithValue, leadersOf, membersOf, valueOfGroup, type Groups } from '../core/groups/groups';
import { nodesAt, straysOf, type Kind } from '../core/groups/kinds';
import { namesByValue, type NamedGroups } from '../core/groups/named-groups';
import { projectedEdges } from '../core/groups/projection';
import type { Monitor } from '../core/monitor';
import { namedGroupsOf } from '../core/scene/build/group-names';
import type { LabelRule } from '../core/scene/model/appearance';
import { labelAt } from '../core/scene/model/label-text';
import { nodeNamesOf } from '../core/scene/model/node-labels';
import { nodeLabel } from './names';

const LISTED_VALUES = 8;

export interface CollapseOptions {
  /** The values whose nodes stay as they are. */
  open?: readonly Value[];
  label?: LabelRule;
  /** Where the graph is a part of another, the names that the groups have there. */
  named?: NamedGroups;
}

/** A node for each value of the column, whose id is the value and `members` its count. */
export function collapsedGraph(graph: Graph, column: string, monitor: Monitor, options?: CollapseOptions): Graph {
  return collapsedBy(graph, column, monitor, options).graph;
}

export function collapsedBy(
  graph: Graph,
  name: string,
  monitor: Monitor,
  { open = [], label = { kind: 'auto' }, named }: CollapseOptions = {},
): Collapsed & { groups: Groups } {
  monitor.progress('Collapsing', 0);
  const column = nodeColumnNamed(graph, name);
  const groups = groupsOf(column);
  const leftOut = graph.nodeCount - groups.members.length;
  if (groups.members.length === 0) throw new InputError(`No node has a value for "${name}".`);
  if (leftOut > 0 && open.length === 0) {
    const nodes = leftOut === 1 ? '1 node' : `${leftOut.toLocaleString('en')} nodes`;
    monitor.notice(`The groups leave out ${nodes} with no value for "${name}".`);
  }
  const names = namesByValue(named ?? namedGroupsOf(graph, column, label));
  const labels = nodeNamesOf(graph, label);
  monitor.progress('Collapsing', 0.3);
  const collapsed = collapse(graph, column, groups, {
    open: new Set(open.map((value) => groupWithValue(column, groups, value)).filter((group) => group >= 0)),
    nameOfGroup(group) {
      const value = valueOfGroup(column, groups, group);
      return names.get(value) ?? String(value);
    },
    nameOfNode: (node) => labelAt(labels, node),
  });
  return { ...collapsed, groups };
}

/** The nodes with this value, joined by a `weight` that counts their shared neighbours. */
export function projectedGraph(
  graph: Graph,
  column: string | null,
  value: Value,
  { minShared = 1, withStrays }: { minShared?: number; withStrays?: boolean },
  monitor: Monitor,
): Graph {
  const { nodes, strays } = nodesOfKind(graph, { column, value }, withStrays);
  if (strays.length > 0 && withStrays === undefined) {
    const first = nodeLabel(graph, leadersOf(strays, degrees(graph), 1)[0]);
    const which =
      strays.length === 1
        ? `"${first}", which has`
        : `${strays.length.toLocaleString('en')} nodes, such as "${first}", that have`;
    monitor.notice(`The projection leaves out ${which} no value for "${column}".`);
  }
  const edges = projectedEdges(adjacencyOf(graph), rowsOf(nodes), minShared, monitor);
  const kept = subgraphOf(graph, { nodes, edges: new Uint8Array(0), nodeCount: 0, edgeCount: 0 }).graph;
  // Places, looks and the results of analyses were the other graph's.
  const nodeColumns = kept.nodeColumns.filter((each) => !originOf(each));
  return { ...edges, nodeCount: kept.nodeCount, ids: kept.ids, nodeColumns };
}

/** `nodes` is 1 for each node of the kind. See `straysOf` for the rest. */
export function nodesOfKind(
  graph: Graph,
  { column: name, value }: Kind,
  withStrays = false,
): { nodes: Uint8Array; strays: Uint32Array } {
  if (name === null)
    return { nodes: nodesAt(graph, value === 'sources' ? 'sources' : 'targets'), strays: new Uint32Array() };
  const column = nodeColumnNamed(graph, name);
  const groups = groupsOf(column);
  const kind = groupWithValue(column, groups, value);
  if (kind >= 0) {
    const nodes = new Uint8Array(graph.nodeCount);
    const strays = straysOf(graph, groups, kind);
    for (const node of membersOf(groups, kind)) nodes[node] = 1;
    if (withStrays) for (const node of strays) nodes[node] = 1;
    return { nodes, strays };
  }
  const values = Array.from(groups.sizes.subarray(0, LISTED_VALUES), (_, at) => valueOfGroup(column, groups, at));
  const commonest = values.length > 0 ? ` Its commonest values are ${quoted(values)}.` : '';
  throw new InputError(`No node has "${value}" for "${name}".${commonest}`);
}

export function nodeColumnNamed({ nodeColumns }: Graph, name: string): Column {
  const column = findColumn(nodeColumns, name);
  if (column) return column;
  const others = nodeColumns.length > 0 ? ` They have ${quoted(nodeColumns.map((each) => each.name))}.` : '';
  throw new InputError(`The nodes have no attribute "${name}".${others}`);
}

function quoted(values: readonly Value[]): string {
  return values.map((value) => `"${value}"`).join(', ');
}
