import { isQuantity } from '../../analysis/analysis-table';
import { originOf } from '../../analysis/column-origin';
import { degrees as degreesOf } from '../../analysis/degree';
import { findColumn, isNumeric, valueAt, type Column, type Value } from '../../graph/columns';
import type { Graph } from '../../graph/graph';
import { textListOf } from '../../graph/text-list';
import { groupsOf, leadersOf, membersOf, valueOfGroup } from '../../groups/groups';
import { givenNamesOf, namesByValue, type NamedGroups } from '../../groups/named-groups';
import type { ItemAppearance, LabelRule } from '../model/appearance';
import { labelOfValue } from '../model/label-text';
import { nodeNamesOf } from '../model/node-labels';
import type { Legend, LegendEntry } from '../model/scene';
import { namesFromMembers } from './names-from-members';
import type { Remember } from './scene-memory';

/** So many of the largest groups get a name. */
const MOST_NAMED = 2000;
const LEADERS = 10;

/** Whether the values are mere numbers of groups, as of communities, which tell nothing by themselves. */
export function numbersGroups(column: Column): boolean {
  return isNumeric(column) && !isQuantity(column);
}

/** The user's name for each group, or else its value. A group that has only a number is named from its members. */
export function namedGroupsOf(
  graph: Graph,
  column: Column,
  rule: LabelRule,
  degrees: Uint32Array = degreesOf(graph),
): NamedGroups {
  const groups = groupsOf(column);
  const sizes = groups.sizes.slice(0, MOST_NAMED);
  const members = Array.from(sizes, (_, group) => membersOf(groups, group));
  const values = members.map((_, group) => valueOfGroup(column, groups, group));
  const leaders = members.map((nodes) => leadersOf(nodes, degrees, LEADERS));
  const given = new Map(givenNamesOf(column).map(({ value, name }) => [value, name]));
  const own = values.every((value) => given.has(value)) ? values : ownNames(graph, column, rule, members, leaders);
  const names = values.map((value, group) => labelOfValue(given.get(value) ?? own[group]));
  const firsts = Uint32Array.from(leaders, ([first]) => first);
  return { column: column.name, ofNode: groups.ofNode, values, names, sizes, leaders: firsts };
}

/** Numbers that came with the file may mean something, so they stay, and a column of names that came with them counts. */
function ownNames(graph: Graph, column: Column, rule: LabelRule, members: Uint32Array[], leaders: number[][]): Value[] {
  const valuesIn = (each: Column): Value[] =>
    leaders.map(([node]) => valueAt(each, node) ?? (valueAt(column, node) as Value));
  if (!numbersGroups(column)) return valuesIn(column);
  const made = (): string[] => namesFromMembers(graph, nodeNamesOf(graph, rule), members, leaders);
  if (originOf(column)) return made();
  const written = findColumn(graph.nodeColumns, nameColumnFor(column));
  if (written || !isDescribed(graph)) return valuesIn(written ?? column);
  const values = valuesIn(column);
  return made().map((name, group) => `${values[group]}: ${name}`);
}

/** Where nodes have nothing but ids, a name that we make up says no more than the number does. */
function isDescribed({ nodeColumns }: Graph): boolean {
  return nodeColumns.some(({ type }) => type === 'text');
}

/** The scene's groups, where nodes are coloured by a category, and its legends with their names. */
export function namingOf(
  graph: Graph,
  { colour, label }: ItemAppearance,
  legends: readonly Legend[],
  degrees: Uint32Array,
  remember: Remember,
): { groups?: NamedGroups; legends: readonly Legend[] } {
  const column = colour.kind === 'category' ? findColumn(graph.nodeColumns, colour.column) : undefined;
  if (!column || isQuantity(column)) return { legends };
  const groups = remember('groups', () => namedGroupsOf(graph, column, label, degrees));
  const names: ReadonlyMap<Value | null, string> = namesByValue(groups);
  const named = (entry: LegendEntry): LegendEntry => ({ ...entry, label: names.get(entry.value) ?? entry.label });
  const renamed = (legend: Legend): Legend =>
    legend.kind === 'category' && legend.subject === 'nodes'
      ? { ...legend, entries: legend.entries.map(named), more: legend.more?.map(named) }
      : legend;
  return { groups, legends: hasNames(column) ? legends.map(renamed) : legends };
}

/** For a data file: beside each column whose groups have names, a column of those names. */
export function withNameColumns(graph: Graph, rule: LabelRule): Graph {
  const { nodeColumns } = graph;
  const added = nodeColumns
    .filter(
      (column) => givenNamesOf(column).length > 0 || (isDescribed(graph) && originOf(column)?.analysis === 'community'),
    )
    .map((column): Column => {
      const { ofNode, names } = namedGroupsOf(graph, column, rule);
      const distinct = [...new Set(names)];
      const codeOf = names.map((name) => distinct.indexOf(name));
      const codes = ofNode.map((group) => codeOf[group] ?? -1);
      return { name: nameColumnFor(column), type: 'text', codes, texts: textListOf(distinct) };
    })
    // The file's own column of that name stays as it is.
    .filter(({ name }) => !findColumn(nodeColumns, name));
  return added.length > 0 ? { ...graph, nodeColumns: [...nodeColumns, ...added] } : graph;
}

function nameColumnFor({ name }: Column): string {
  return `${name} name`;
}

/** Whether its groups go by anything but their values. */
export function hasNames(column: Column): boolean {
  return numbersGroups(column) || givenNamesOf(column).length > 0;
}
