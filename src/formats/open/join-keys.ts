import { idAt } from '../../core/graph/ids';
import type { TableOptions } from '../../core/graph/import-options';
import { quoted } from '../line-error';
import { toChange } from '../tables/guess/guess-notices';
import type { TablePlan } from '../tables/guess/plan';
import { isGap } from '../tables/model/cells';
import { countIds, hasNode, sharedShare, spacesOf } from './matching';
import type { PartGraph } from './read-parts';

// One table alone may not show which of its columns the edges refer to, or even that it lists nodes. The edges do.

/** Another way to read a table, by which it would join the edges. */
export interface JoinKey {
  readonly options: TableOptions;
  /** What was found, as the start of a sentence about the table. */
  readonly finding: string;
  /** Whether the table, once read so, bears the finding out. */
  holdsFor(reread: PartGraph): boolean;
}

/** Tables that have this share of their nodes in common join well, and with `JOINS` they join at all. */
const JOINS_WELL = 0.9;
const JOINS = 0.5;
/** A key may repeat a value now and then, as names do. */
const MOSTLY_UNIQUE = 0.8;

interface KeyColumn {
  column: number;
  /** The number of its distinct sampled values that are nodes of the edges. */
  matches: number;
  distinct: number;
  isKey: boolean;
  isNumbers: boolean;
}

function keyColumn({ body }: TablePlan, column: number, edges: PartGraph): KeyColumn {
  const values = body.map((row) => row.text(column)).filter((text) => !isGap(text));
  const distinct = [...new Set(values)];
  return {
    column,
    matches: distinct.filter((id) => hasNode(edges, id)).length,
    distinct: distinct.length,
    isKey: distinct.length >= MOSTLY_UNIQUE * values.length,
    isNumbers: distinct.every((text) => /^\d+$/.test(text)),
  };
}

function bestKey(keys: readonly KeyColumn[]): KeyColumn | undefined {
  return keys.filter(({ isKey, matches }) => isKey && matches > 0).sort((a, b) => b.matches - a.matches)[0];
}

/** Ends that are all numbers up to the number of rows, and reach well into them, count the rows. */
function rowNumbers(table: PartGraph, { graph, name }: PartGraph): JoinKey | undefined {
  const numbers = Array.from({ length: graph.nodeCount }, (_, node) => idAt(graph.ids, node)).map((id) =>
    /^\d+$/.test(id) ? Number(id) : NaN,
  );
  const highest = numbers.reduce((most, number) => Math.max(most, number), 0);
  const first = numbers.includes(0) ? 0 : 1;
  // Rows that repeat an id are one node so far, so their number shows only when they are read again.
  if (!(highest - first + 1 >= table.graph.nodeCount / 2 && highest <= 2 * table.graph.nodeCount)) return undefined;
  return {
    options: { kind: 'nodes', rowIds: first },
    finding: `The ends in ${name} match no column, but fit the rows, counted from ${first}`,
    holdsFor: (reread) => highest < first + reread.graph.nodeCount,
  };
}

function keyOfNodeTable(
  table: PartGraph,
  plan: TablePlan,
  edges: readonly PartGraph[],
  isOnly: boolean,
): JoinKey | undefined {
  const shareOf = (part: PartGraph): number => Math.max(...edges.map((other) => sharedShare(part, other)));
  const sampled = plan.roles.id === undefined ? [] : edges.map((other) => keyColumn(plan, plan.roles.id!, other));
  // The sample settles the usual case, which saves looking up every id of a large table.
  if (sampled.some(({ matches, distinct }) => distinct === plan.body.length && matches === distinct)) return undefined;
  const share = shareOf(table);
  if (share >= JOINS_WELL) return undefined;
  for (const other of edges) {
    const keys = plan.names.map((_, column) => keyColumn(plan, column, other));
    // Small numbers meet by chance.
    const key = bestKey(keys.filter(({ isNumbers }) => !isNumbers)) ?? (share < JOINS ? bestKey(keys) : undefined);
    if (!key || key.matches <= 1.25 * (keys[plan.roles.id ?? -1]?.matches ?? 0)) continue;
    return {
      options: { kind: 'nodes', columns: { id: plan.names[key.column] } },
      finding: `The ends in ${other.name} match the column ${quoted(plan.names[key.column])}`,
      holdsFor: (reread) => shareOf(reread) >= Math.max(JOINS, 1.25 * share),
    };
  }
  return share === 0 && isOnly && edges.length === 1 ? rowNumbers(table, edges[0]) : undefined;
}

/** A table that was taken for edges lists nodes if it has one row for each, and its other end is no node or a category. */
function keyOfEdgeTable(table: PartGraph, plan: TablePlan, edges: readonly PartGraph[]): JoinKey | undefined {
  for (const other of edges) {
    const keys = plan.names.map((_, column) => keyColumn(plan, column, other));
    const key = bestKey(
      keys.filter(({ distinct, isNumbers, column }) => distinct === plan.body.length && (!isNumbers || column === 0)),
    );
    if (!key) continue;
    const ends = [plan.roles.source, plan.roles.target].flatMap((end) =>
      end === key.column ? [] : (keys[end ?? -1] ?? []),
    );
    const areForeign = ends.every(({ matches, distinct }) => matches <= 0.1 * distinct);
    const areCategories = ends.length === 1 && ends[0].distinct <= plan.body.length / 2;
    if (!areForeign && !areCategories) continue;
    const covers = (reread: PartGraph): boolean =>
      countIds(reread.graph, (id) => hasNode(other, id)) >= JOINS_WELL * other.graph.nodeCount;
    return {
      options: { kind: 'nodes', columns: { id: plan.names[key.column] } },
      finding: `The ends in ${other.name} match the column ${quoted(plan.names[key.column])}, one to a row`,
      holdsFor: (reread) =>
        reread.graph.nodeCount >= table.graph.edgeCount &&
        (areForeign ? sharedShare(reread, other) >= JOINS : covers(reread)),
    };
  }
  return undefined;
}

/** `options` are what the user said of the table, which is never overruled. */
export function joinKeyOf(table: PartGraph, options: TableOptions, parts: readonly PartGraph[]): JoinKey | undefined {
  const { plan } = table;
  const edges = parts.filter((part) => part !== table && !part.isNodeTable);
  const isTold = options.columns?.id !== undefined && plan?.names.includes(options.columns.id);
  if (!plan || edges.length === 0 || isTold || options.rowIds !== undefined) return undefined;
  if (plan.kind === 'nodes' && spacesOf(table).length === 0) {
    return keyOfNodeTable(table, plan, edges, parts.filter((part) => part.isNodeTable).length === 1);
  }
  return plan.kind === 'edges' && !plan.isSurelyEdges ? keyOfEdgeTable(table, plan, edges) : undefined;
}

export function joinedNotice({ finding }: JoinKey): string {
  return `${finding}, so it was joined by that as a node table. ${toChange('--column id=NAME')}`;
}

/** For a table that came through a pipe, and cannot be read again. */
export function unjoinedNotice({ finding, options: { columns, rowIds } }: JoinKey): string {
  return `${finding}. To join by that, add ${columns ? `--column ${quoted(`id=${columns.id}`)}` : `--row-ids ${rowIds}`}.`;
}
