import type { GraphDocument } from '../../core/document/document';
import { allKept } from '../../core/editing/combine';
import { joinTable } from '../../core/editing/join-table';
import { InputError } from '../../core/errors';
import { valueAt } from '../../core/graph/columns';
import { sameNodes, type Graph } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import type { ImportOptions, TablePreview } from '../../core/graph/import-options';
import type { Monitor } from '../../core/monitor';
import { withTimesRecognised } from '../../core/time/recognise-times';
import { previewTables } from '../../formats/preview-tables';
import { readGraph } from '../../formats/read-graph';
import { freeName } from '../../formats/records/free-name';
import { withGraphChanged } from '../renumber-document';
import { columnIn } from './column-edits';
import { countOf, quotedList, type Edited } from './edit';

export interface JoinChoices {
  /** What a table's rows are, and the column that names the node, or the two that name an edge's ends. */
  table?: { kind: 'nodes'; id: string } | { kind: 'edges'; source: string; target: string };
  /** Whether its first row names the columns. By default that is guessed, as for any file. */
  header?: boolean;
  /** The node attribute that those are matched with. By default it is the id. */
  key?: string;
  /** Whether what matches no node becomes one. */
  addsNodes: boolean;
  /** Whether a node attribute of the same name takes the new values, rather than get a twin. */
  replaces: boolean;
}

export interface JoinPlan {
  /** Empty for a file that is no table. */
  columnNames: string[];
  choices: JoinChoices;
}

/** A table lists edges between these nodes if this share of each of its ends matches. */
const MATCHING_ENDS = 0.25;
/** Shorter whole numbers match by chance, as row numbers do with ages, so they count only where the names agree. */
const TELLING_DIGITS = 5;

/** Guesses how a file joins the graph: by the column and the attribute that have the most values in common. */
export async function planJoin(graph: Graph, path: string): Promise<JoinPlan> {
  const [preview] = await previewTables([path]);
  if (!preview) return { columnNames: [], choices: { addsNodes: true, replaces: false } };
  if (!startsWithHeader(graph, preview)) return planOf(graph, preview);
  const [headed] = await previewTables([path], { table: { header: true } });
  return planOf(graph, headed);
}

/** A table of words gives no sign of its header, but here the graph does: that row names no node, and others do. */
function startsWithHeader(graph: Graph, preview: TablePreview): boolean {
  const [first, ...rest] = preview.rows;
  if (preview.options.header || !first?.every((cell) => /\p{L}/u.test(cell))) return false;
  const matchesAny = (rows: string[][]): boolean =>
    matchesOf(graph, { ...preview, rows }).some(({ shares }) => shares.some((share) => share > 0));
  return !matchesAny([first]) && matchesAny(rest);
}

function planOf(graph: Graph, preview: TablePreview): JoinPlan {
  const plain = { header: preview.options.header, addsNodes: true, replaces: false };
  const { columnNames, options } = preview;
  const matches = matchesOf(graph, preview);
  const { source, target } = options.columns;
  if (options.kind === 'edges' && source && target) {
    const shareOfEnds = ({ shares }: Match): number =>
      Math.min(...[source, target].map((end) => shares[columnNames.indexOf(end)]));
    const best = bestOf(matches, shareOfEnds);
    const isNamed = /^(source|from)$/i.test(source) && /^(target|to)$/i.test(target);
    if (isNamed || shareOfEnds(best) >= MATCHING_ENDS) {
      return { columnNames, choices: { ...plain, key: best.key, table: { kind: 'edges', source, target } } };
    }
  }
  // A key tells the rows apart. Among equals, the first column and the id are the likeliest.
  const telling = columnNames.map((_, column) => new Set(preview.rows.map((row) => row[column])).size);
  const scoresOf = ({ shares }: Match): number[] => shares.map((share, column) => share * telling[column]);
  const best = bestOf(matches, (match) => Math.max(...scoresOf(match)));
  const id = columnNames[scoresOf(best).indexOf(Math.max(...scoresOf(best)))];
  return { columnNames, choices: { ...plain, addsNodes: false, key: best.key, table: { kind: 'nodes', id } } };
}

interface Match {
  key?: string;
  /** For each of the table's columns, the share of its first rows whose value some node has. */
  shares: number[];
}

function bestOf(matches: Match[], scoreOf: (match: Match) => number): Match {
  return matches.reduce((best, match) => (scoreOf(match) > scoreOf(best) ? match : best));
}

function matchesOf(graph: Graph, { rows, columnNames }: TablePreview): Match[] {
  const sampled = new Set(rows.flat().filter(Boolean));
  const keys = graph.nodeColumns.filter((column) => ['text', 'integer'].includes(column.type) && !('origin' in column));
  return [undefined, ...keys].map((key) => {
    const found = new Set<string>();
    for (let node = 0; node < graph.nodeCount; node++) {
      const text = key ? String(valueAt(key, node) ?? '') : idAt(graph.ids, node);
      if (sampled.has(text)) found.add(text);
    }
    const shares = columnNames.map((name, column) => {
      const shortest = key?.type === 'integer' && key.name.toLowerCase() !== name.toLowerCase() ? TELLING_DIGITS : 0;
      return rows.filter((row) => found.has(row[column]) && row[column].length >= shortest).length / (rows.length || 1);
    });
    return { key: key?.name, shares };
  });
}

/** Every column but the keys is an attribute here, also one that would give a new graph its places or colours. */
export function importOptionsFor({ table, header }: JoinChoices): ImportOptions {
  if (!table) return {};
  const { kind, ...keys } = table;
  const look = kind === 'nodes' ? { x: '', y: '', label: '' } : {};
  return { table: { kind, header, twoMode: false, columns: { size: '', colour: '', ...look, ...keys } } };
}

export async function joinFile(
  document: GraphDocument,
  path: string,
  choices: JoinChoices,
  monitor: Monitor,
): Promise<Edited> {
  const { graph } = document;
  const read = await readGraph([path], importOptionsFor(choices), monitor);
  const other = withTimesRecognised(read.graph);
  const key = choices.key === undefined ? undefined : columnIn(graph, 'nodes', choices.key);
  const { graph: joined, matched, stray, columns } = joinTable(graph, other, { ...choices, key, nameBeside: freeName });
  if (matched === 0 && !choices.addsNodes) {
    throw new InputError(
      `Nothing in the table matches the nodes' ${choices.key ?? 'id'}${stray ? `: it starts with "${stray}"` : ''}.`,
    );
  }
  const strays = other.nodeCount - matched;
  const summary = [
    `${matched.toLocaleString('en')} of its ${countOf(other.nodeCount, 'key')} found among the nodes.`,
    strays > 0 &&
      `${strays.toLocaleString('en')} not found, such as "${stray}", ${choices.addsNodes ? 'added as nodes' : 'left out'}.`,
    joined.edgeCount > graph.edgeCount && `${countOf(joined.edgeCount - graph.edgeCount, 'edge')} added.`,
    columns.length > 0 && `The nodes get ${quotedList(columns)}.`,
    ...read.notices.filter((notice) => notice.includes('repeats an id')),
  ];
  const changed = sameNodes(graph, joined)
    ? { ...document, graph: joined }
    : withGraphChanged(document, joined, allKept(graph.nodeCount));
  return { document: changed, summary: summary.filter(Boolean).join(' ') };
}
