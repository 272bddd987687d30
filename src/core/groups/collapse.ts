import { pickRows } from '../analysis/pick';
import { findColumn, isNumeric, type Column, type NumberColumn } from '../graph/columns';
import { isDirected, LABEL, WEIGHT, type Graph } from '../graph/graph';
import { GrowingArray } from '../graph/growing-array';
import { IdBuilder } from '../graph/id-builder';
import { idAt, type IdTable } from '../graph/ids';
import { TextSet } from '../graph/text-set';
import { sharedArray } from '../shared-array';
import { membersOf, valueOfGroup, type Groups } from './groups';

/** How many nodes a group stands for. A node of an open group has no value. */
export const MEMBERS = 'members';
const INNER_EDGES = 'inner edges';
const TOTAL_WEIGHT = 'total weight';

export interface CollapseOptions {
  /** The groups whose members stay nodes of their own. */
  readonly open: ReadonlySet<number>;
  readonly nameOfGroup: (group: number) => string;
  readonly nameOfNode: (node: number) => string;
}

export interface Collapsed {
  /** The closed groups by falling size, and then the members of the open ones. */
  readonly graph: Graph;
  readonly closedCount: number;
  /** For each of its nodes, that node in the given graph, or else the group's first member. */
  readonly originals: Uint32Array;
}

/** The quotient graph. Its `weight` counts the edges that a link stands for. Nodes in no group are left out. */
export function collapse(graph: Graph, column: Column, groups: Groups, options: CollapseOptions): Collapsed {
  const { open, nameOfGroup, nameOfNode } = options;
  const closed = [...groups.sizes.keys()].filter((group) => !open.has(group));
  const opened = [...open].sort((a, b) => a - b).flatMap((group) => Array.from(membersOf(groups, group)));
  const originals = Uint32Array.from([...closed.map((group) => membersOf(groups, group)[0]), ...opened]);
  const places = new Int32Array(graph.nodeCount).fill(-1);
  closed.forEach((group, place) => membersOf(groups, group).forEach((node) => (places[node] = place)));
  opened.forEach((node, at) => (places[node] = closed.length + at));

  const { inner, ...links } = linksOf(graph, places, originals.length, closed.length);
  const ofClosed = (name: string, valueOf: (place: number) => number): NumberColumn => {
    const values = sharedArray(Float64Array, originals.length).fill(NaN);
    for (let place = 0; place < closed.length; place++) values[place] = valueOf(place);
    return { name, type: 'integer', values };
  };
  const own = [
    textColumn(LABEL, [...closed.map(nameOfGroup), ...opened.map(nameOfNode)]),
    ofClosed(MEMBERS, (place) => groups.sizes[closed[place]]),
    ofClosed(INNER_EDGES, (place) => inner[place]),
  ];
  const kept = (opened.length > 0 ? graph.nodeColumns : [column])
    .filter(({ name }) => !findColumn(own, name))
    .map((each) => plainRows(each, originals, each === column ? 0 : closed.length));
  const groupIds = closed.map((group) => String(valueOfGroup(column, groups, group)));
  const ids = distinctIds([...groupIds, ...opened.map((node) => idAt(graph.ids, node))]);
  return {
    graph: { ...links, nodeCount: originals.length, ids, nodeColumns: [...own, ...kept] },
    closedCount: closed.length,
    originals,
  };
}

type Links = Pick<Graph, 'edgeCount' | 'sources' | 'targets' | 'directed' | 'edgeColumns'> & { inner: Uint32Array };

/** Edges with the same ends and direction become one. Those within a closed group are only counted. */
function linksOf(graph: Graph, places: Int32Array, count: number, closedCount: number): Links {
  const inner = new Uint32Array(closedCount);
  // Each node's edges as a linked list, with an undirected one under its lower end.
  const [firsts, nexts] = [new Int32Array(count).fill(-1), new Int32Array(graph.edgeCount)];
  for (let edge = graph.edgeCount - 1; edge >= 0; edge--) {
    const [a, b] = [places[graph.sources[edge]], places[graph.targets[edge]]];
    if (a < 0 || b < 0) continue;
    if (a === b && a < closedCount) inner[a]++;
    else {
      const from = isDirected(graph, edge) ? a : Math.min(a, b);
      nexts[edge] = firsts[from];
      firsts[from] = edge;
    }
  }

  const given = findColumn(graph.edgeColumns, WEIGHT);
  const weights = given && isNumeric(given) ? given : undefined;
  const [sources, targets] = [new GrowingArray(Uint32Array), new GrowingArray(Uint32Array)];
  const [counts, totals] = [new GrowingArray(Float64Array), new GrowingArray(Float64Array)];
  const directions = new GrowingArray(Uint8Array);
  const linkTo = new Int32Array(2 * count).fill(-1);
  for (let from = 0; from < count; from++) {
    for (let edge = firsts[from], firstLink = sources.length; edge >= 0; edge = nexts[edge]) {
      const to = places[graph.sources[edge]] + places[graph.targets[edge]] - from;
      const direction = Number(isDirected(graph, edge));
      let link = linkTo[2 * to + direction];
      if (link < firstLink) {
        link = linkTo[2 * to + direction] = sources.length;
        sources.set(link, from);
        targets.set(link, to);
        directions.set(link, direction);
        counts.set(link, 0);
        totals.set(link, 0);
      }
      counts.values[link]++;
      if (weights) totals.values[link] += weights.values[edge] || 0;
    }
  }
  const edgeColumns: Column[] = [{ name: WEIGHT, type: 'integer', values: counts.finish() }];
  if (weights) edgeColumns.push({ name: TOTAL_WEIGHT, type: weights.type, values: totals.finish() });
  const directed = typeof graph.directed === 'boolean' ? graph.directed : directions.finish();
  return {
    edgeCount: sources.length,
    sources: sources.finish(),
    targets: targets.finish(),
    directed,
    edgeColumns,
    inner,
  };
}

/** These rows of a column, with the first `blank` of them missing, and no longer any analysis's own. */
function plainRows(column: Column, rows: Uint32Array, blank: number): Column {
  const picked = { ...pickRows(column, rows), origin: undefined };
  ('codes' in picked ? picked.codes : picked.values).fill(isNumeric(picked) ? NaN : -1, 0, blank);
  return picked;
}

function textColumn(name: string, values: readonly string[]): Column {
  const [texts, encoder] = [new TextSet(), new TextEncoder()];
  const codes = sharedArray(Int32Array, values.length);
  values.forEach((value, row) => {
    const bytes = encoder.encode(value);
    codes[row] = texts.add(bytes, 0, bytes.length);
  });
  return { name, type: 'text', codes, texts: texts.finish() };
}

/** Group 3 and node 3 may both be there. The nodes, which come last, keep their ids. */
function distinctIds(wanted: string[]): IdTable {
  const taken = new Set<string>();
  for (let at = wanted.length - 1; at >= 0; at--) {
    while (taken.has(wanted[at])) wanted[at] = `group ${wanted[at]}`;
    taken.add(wanted[at]);
  }
  const ids = new IdBuilder();
  for (const id of wanted) ids.add(id);
  return ids.finish();
}
