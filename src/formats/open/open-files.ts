import { InputError } from '../../core/errors';
import { findColumn, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import type { ImportOptions, TableOptions } from '../../core/graph/import-options';
import { joinGraphs } from '../../core/graph/join';
import { portion, type Monitor } from '../../core/monitor';
import { asTime } from '../../core/time/time-column';
import { canBeReadAgain, STANDARD_INPUT } from '../input/byte-stream';
import { chooseParts, partsWithEdges } from './choose-parts';
import { headerFileOf } from './header-files';
import { inIdSpaces, withPlainIds } from './id-spaces';
import { joinedNotice, joinKeyOf, unjoinedNotice } from './join-keys';
import { tableOptionsFor } from './parts';
import { readParts, type FileParts, type PartGraph, type ReadJob } from './read-parts';
import { resultWarnings } from './result-warnings';

export interface OpenedFiles {
  graph: Graph;
  format: string;
  notices: string[];
  /** The options given, and those that were found to make the tables join. */
  options: ImportOptions;
  isPartial: boolean;
}

function withTableOptions(options: ImportOptions, name: string, more: TableOptions): ImportOptions {
  const own = tableOptionsFor(name, options);
  return {
    ...options,
    tables: { ...options.tables, [name]: { ...own, ...more, columns: { ...own.columns, ...more.columns } } },
  };
}

async function readAgain(path: string, job: ReadJob): Promise<PartGraph | undefined> {
  try {
    return (await readParts(path, job)).parts[0];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function replacePart(file: FileParts, part: PartGraph, others: readonly PartGraph[]): FileParts {
  return { ...file, parts: file.parts.flatMap((own) => (own === part ? others : own)) };
}

/** Reads again each table whose header is in another file, and returns the options that came of it. */
async function applyHeaderFiles(paths: readonly string[], files: FileParts[], job: ReadJob): Promise<ImportOptions> {
  let { options } = job;
  const all = files.flatMap(({ parts }) => parts);
  for (const [at, path] of paths.entries()) {
    for (const table of files[at].parts) {
      const header = tableOptionsFor(table.name, options).names ? undefined : headerFileOf(table, all);
      if (!header || !(await canBeReadAgain(path))) continue;
      options = withTableOptions(options, table.name, header.options);
      const [reread] = (await readParts(path, { ...job, options, onlyTable: table.name })).parts;
      const notices = [`The names of its columns were taken from ${header.part.name}.`, ...reread.notices];
      files[at] = replacePart(files[at], table, [{ ...reread, notices }]);
      files.forEach((file, other) => (files[other] = replacePart(file, header.part, [])));
    }
  }
  return options;
}

/** Reads again each table that would join the edges by another column, and returns the options that came of it. */
async function mendJoins(paths: readonly string[], files: FileParts[], job: ReadJob): Promise<ImportOptions> {
  let { options } = job;
  for (const [at, path] of paths.entries()) {
    for (const table of files[at].parts) {
      const others = files.flatMap(({ parts }) => {
        const rest = parts.filter((part) => part !== table);
        return [...partsWithEdges(rest), ...rest.filter((part) => part.isNodeTable)];
      });
      const key = joinKeyOf(table, tableOptionsFor(table.name, options), [table, ...others]);
      if (!key) continue;
      let mended: PartGraph = { ...table, notices: [...table.notices, unjoinedNotice(key)] };
      if (await canBeReadAgain(path)) {
        const tried = withTableOptions(options, table.name, key.options);
        const reread = await readAgain(path, { ...job, options: tried, onlyTable: table.name });
        if (!reread || !key.holdsFor(reread)) continue;
        mended = { ...reread, notices: [joinedNotice(key), ...reread.notices] };
        options = tried;
      }
      files[at] = replacePart(files[at], table, [mended]);
    }
  }
  return options;
}

/** Node tables come first, so that the order of the files does not matter; but over a graph file, their values hold. */
function joinOrder({ isNodeTable, evidence }: PartGraph): number {
  return evidence === 'format' ? 0 : isNodeTable ? 1 : 2;
}

/** An attribute that one of the files gave as times stays so. */
function joinParts(graphs: Graph[]): Graph {
  const joined = joinGraphs(graphs);
  const timed = (list: 'nodeColumns' | 'edgeColumns'): Column[] =>
    joined[list].map((column) => {
      const time = graphs.map((graph) => findColumn(graph[list], column.name)?.time).find(Boolean);
      return time && column.type !== 'boolean' ? asTime(column, time.format, time.isLifetime) : column;
    });
  return { ...joined, nodeColumns: timed('nodeColumns'), edgeColumns: timed('edgeColumns') };
}

/** Reads the files and joins what they hold. A trial reads only the top of a long table. */
export async function openFiles(
  paths: readonly string[],
  given: ImportOptions,
  monitor: Monitor,
  isTrial: boolean,
): Promise<OpenedFiles> {
  if (paths.length === 0) throw new InputError('No file was given.');
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new InputError('Standard input can be read only once.');
  const job = { options: given, isOnlyFile: paths.length === 1, isTrial };
  const files: FileParts[] = [];
  for (const [at, path] of paths.entries())
    files.push(
      await readParts(path, { ...job, monitor: portion(monitor, at / paths.length, (at + 1) / paths.length) }),
    );
  const again = { ...job, monitor: portion(monitor, 1, 1) };
  const options = await mendJoins(paths, files, { ...again, options: await applyHeaderFiles(paths, files, again) });
  const chosen = files.map(chooseParts);
  const parts = inIdSpaces(chosen.flatMap((file) => file.parts).sort((a, b) => joinOrder(a) - joinOrder(b)));
  const joined = parts.length === 1 ? parts[0].graph : joinParts(parts.map((part) => part.graph));
  const graph = withPlainIds(joined, parts);
  const isPartial = parts.some((part) => part.isPartial);
  return {
    graph: options.directed === undefined ? graph : { ...graph, directed: options.directed },
    format: [...new Set(parts.map((part) => part.format))].join(' + '),
    notices: [
      ...parts.flatMap(({ name, notices }) => notices.map((text) => (parts.length > 1 ? `${name}: ${text}` : text))),
      ...chosen.flatMap((file) => file.leftOut),
      ...(isPartial ? [] : resultWarnings(parts, joined)),
    ],
    options,
    isPartial,
  };
}
