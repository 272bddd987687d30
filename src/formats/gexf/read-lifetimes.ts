// When GEXF's nodes and edges exist. `start`, `end` and `timestamp` are attributes, and all else goes into `spells`.
import type { Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { parseDecimal } from '../../core/graph/number-text';
import { likeliestFormat, boundsIn } from '../../core/time/recognise-times';
import { boundOf, type Spell } from '../../core/time/spells';
import { asTime } from '../../core/time/time-column';
import type { Tag } from '../xml/tag';

export function spellOf(tag: Tag): Spell {
  const moment = tag.text('timestamp');
  if (moment !== undefined) return [boundOf(moment), boundOf(moment)];
  const [openStart, openEnd] = [tag.text('startopen'), tag.text('endopen')];
  // Some programs write these as flags beside the bounds.
  const [start, end] = [boundOf(tag.text('start') ?? openStart), boundOf(tag.text('end') ?? openEnd)];
  const isOpen = (text: string | undefined): boolean => text !== undefined && text !== 'false';
  const brackets = `${isOpen(openStart) ? '(' : '['}${isOpen(openEnd) ? ')' : ']'}`;
  return brackets === '[]' ? [start, end] : [start, end, brackets as Spell[2]];
}

/** Those that the tag of a node or an edge holds, as `<[1, 2]; [4, 6]>` for intervals and `<[1, 4]>` for timestamps. */
export function spellsInTag(tag: Tag): Spell[] {
  const listsIn = (name: string): string[][] =>
    (tag.text(name) ?? '').split(';').map((list) => list.replace(/[<>[\]()"']/g, '').split(','));
  const intervals = listsIn('intervals').filter((bounds) => bounds.length === 2);
  const moments = listsIn('timestamps')
    .flat()
    .map(boundOf)
    .filter((moment) => moment !== null);
  return [
    ...intervals.map(([start, end]): Spell => [boundOf(start), boundOf(end)]),
    ...moments.map((moment): Spell => [moment, moment]),
    ...(tag.get('startopen') || tag.get('endopen') ? [spellOf(tag)] : []),
  ];
}

/** Marks these attributes as times. All numbers among them are of one kind, which their values tell. */
export function withLifetimes(graph: Graph, names: Record<'nodes' | 'edges', Set<string>>): Graph {
  const timed = [
    ...graph.nodeColumns.filter(({ name }) => names.nodes.has(name)),
    ...graph.edgeColumns.filter(({ name }) => names.edges.has(name)),
  ];
  const numbersIn = (column: Column): number[] | undefined => {
    const bounds = boundsIn(column).map((bound) => (typeof bound === 'number' ? bound : parseDecimal(bound)));
    return bounds.some(Number.isNaN) ? undefined : bounds;
  };
  const values = Float64Array.from(timed.flatMap((column) => numbersIn(column) ?? []));
  const likeliest = likeliestFormat({ name: '', type: 'number', values });
  // GEXF has a form of its own for dates, so numbers of that size are no spreadsheet's.
  const counted = likeliest === 'serial' ? 'steps' : likeliest;
  const mark = (column: Column): Column => {
    if (!timed.includes(column) || column.type === 'boolean') return column;
    return asTime(column, numbersIn(column) ? counted : 'date', true);
  };
  return { ...graph, nodeColumns: graph.nodeColumns.map(mark), edgeColumns: graph.edgeColumns.map(mark) };
}
