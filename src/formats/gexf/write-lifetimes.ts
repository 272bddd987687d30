import { isNumeric, valueAt, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { textAt, textCount } from '../../core/graph/text-list';
import { spellsOf, type Bound, type Spell } from '../../core/time/spells';
import { escapeXml } from '../xml/references';

/** When the nodes, or the edges, exist. */
export interface Lifetimes {
  /** The column that `<spells>` elements stand for, and which is therefore no attribute. */
  spells?: Column;
  /** What goes in a row's tag, and what in its element. */
  inTag(row: number): string;
  inElement(row: number): string;
}

export interface Dynamics {
  /** The attributes of `<graph>`. */
  mode: string;
  nodes: Lifetimes;
  edges: Lifetimes;
}

type LifetimeColumns = Partial<Record<'start' | 'end' | 'timestamp' | 'spells', Column>>;

/** Other times stay plain attributes, so that a table gives the same GEXF whether or not they were recognised. */
function lifetimeColumns(columns: readonly Column[]): LifetimeColumns {
  const [start, end, timestamp] = ['start', 'end', 'timestamp'].map((wanted) =>
    columns.find(({ name, time }) => name === wanted && time?.isLifetime),
  );
  const holdsSpells = (column: Column): boolean => column.type === 'json' && textsOf(column).every(spellsOf);
  return { start, end, timestamp, spells: columns.find((column) => column.time && holdsSpells(column)) };
}

function textsOf(column: Column | undefined): string[] {
  if (!column || !('texts' in column)) return [];
  return Array.from({ length: textCount(column.texts) }, (_, code) => textAt(column.texts, code));
}

/** `hasTimestamps` says whether this version of GEXF has those; it then has no open ends. */
export function dynamicsOf(graph: Graph, hasTimestamps: boolean): Dynamics {
  const both = [graph.nodeColumns, graph.edgeColumns].map(lifetimeColumns);
  const plain = both.flatMap(({ start, end, timestamp }) =>
    [start, end, timestamp].filter((column) => column !== undefined),
  );
  const spells = both.flatMap((columns) => textsOf(columns.spells).flatMap((json) => spellsOf(json) ?? []));
  const isMoment = ([start, end]: Spell): boolean => start === end && start !== null;
  const asMoments = hasTimestamps && both.every(({ start, end }) => !start && !end) && spells.every(isMoment);
  const [nodes, edges] = both.map((columns) => lifetimesOf(columns, asMoments, !hasTimestamps));
  if (plain.length + spells.length === 0) return { mode: 'mode="static"', nodes, edges };
  const bounds = [...plain.flatMap(textsOf), ...spells.flatMap(([start, end]) => [start, end])].filter(
    (bound) => bound !== null,
  );
  const dates = bounds.filter((bound) => Number.isNaN(Number(bound)));
  const isWhole = bounds.every(Number.isInteger) && plain.filter(isNumeric).every(({ type }) => type === 'integer');
  const format =
    dates.length === 0
      ? isWhole
        ? 'integer'
        : 'double'
      : dates.some((date) => `${date}`.includes(':'))
        ? 'dateTime'
        : 'date';
  return {
    mode: `mode="dynamic" timeformat="${format}"${asMoments ? ' timerepresentation="timestamp"' : ''}`,
    nodes,
    edges,
  };
}

function lifetimesOf(columns: LifetimeColumns, asMoments: boolean, hasOpenEnds: boolean): Lifetimes {
  const at = (column: Column | undefined, row: number): Bound =>
    column ? ((valueAt(column, row) as Bound) ?? null) : null;
  const attribute = (name: string, bound: Bound): string =>
    bound === null ? '' : ` ${name}="${escapeXml(String(bound))}"`;
  const spellTag = ([start, end, brackets]: Spell): string => {
    const open = (bracket: string): string => (hasOpenEnds && brackets?.includes(bracket) ? 'open' : '');
    return `<spell${asMoments ? attribute('timestamp', start) : attribute(`start${open('(')}`, start) + attribute(`end${open(')')}`, end)}/>`;
  };
  return {
    spells: columns.spells,
    inTag: (row) =>
      asMoments
        ? attribute('timestamp', at(columns.timestamp, row))
        : attribute('start', at(columns.start, row)) + attribute('end', at(columns.end, row)),
    inElement(row) {
      const listed = at(columns.spells, row);
      const moment = asMoments ? null : at(columns.timestamp, row);
      const spells = listed !== null ? spellsOf(String(listed)) : moment !== null && [[moment, moment] as Spell];
      return spells ? `<spells>${spells.map(spellTag).join('')}</spells>` : '';
    },
  };
}
