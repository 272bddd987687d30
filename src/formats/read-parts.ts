import { basename } from 'node:path';
import { InputError } from '../core/errors';
import type { Graph } from '../core/graph/graph';
import { nodeFinder } from '../core/graph/id-builder';
import { idAt } from '../core/graph/ids';
import type { ImportOptions } from '../core/graph/import-options';
import type { Monitor } from '../core/monitor';
import { ImportReport } from './import-report';
import { contentsOf, type FileContent } from './input/contents';
import { inFile, LineError } from './line-error';
import { endingOf, partsOf, tableOptionsFor, type Part } from './parts';
import { OPENABLE_ENDINGS } from './readers';

/** The graph in one file, entry or sheet. */
export interface PartGraph {
  readonly name: string;
  readonly format: string;
  readonly graph: Graph;
  readonly notices: readonly string[];
  /** What shows that this is the data: its format, its columns' names, or only its shape. */
  readonly evidence: 'format' | 'names' | 'shape';
  readonly isNodeTable: boolean;
}

interface Failure {
  readonly name: string;
  readonly error: InputError;
  /** Whether it may be a description, or a sheet of notes. */
  readonly mayBeNotes: boolean;
}

async function readPart(
  part: Part,
  options: ImportOptions,
  isOnlyTable: boolean,
  report: ImportReport,
): Promise<Omit<PartGraph, 'notices'>> {
  if ('format' in part) {
    const { format, source } = part;
    return {
      name: source.name,
      format: format.name,
      graph: await format.read(source),
      evidence: 'format',
      isNodeTable: false,
    };
  }
  const { table } = part;
  const { readTable } = await import('./tables/read/read-table');
  const { graph, plan } = await readTable(
    { table, options: tableOptionsFor(table.name, options), isOnlyTable },
    report,
  );
  return {
    name: table.name,
    format: table.format,
    graph,
    evidence: plan.isNamed ? 'names' : 'shape',
    isNodeTable: plan.kind === 'nodes',
  };
}

async function readContent(
  content: FileContent,
  options: ImportOptions,
  isOnlyFile: boolean,
): Promise<(PartGraph | Failure)[]> {
  const failure = (error: unknown, name: string, mayBeNotes: boolean): Failure => {
    if (error instanceof InputError) return { name, error: inFile(error, name) as InputError, mayBeNotes };
    throw error;
  };
  const ending = endingOf(content.name);
  const mayBeNotes = ending === 'txt' || !OPENABLE_ENDINGS.includes(ending);
  let report = new ImportReport();
  const parts = await partsOf(content, options, report).catch((error: unknown) =>
    failure(error, content.name, mayBeNotes),
  );
  if (!Array.isArray(parts)) return [parts];
  const results: (PartGraph | Failure)[] = [];
  for (const part of parts) {
    try {
      const piece = await readPart(part, options, isOnlyFile && !content.inArchive && parts.length === 1, report);
      results.push({ ...piece, notices: report.notices });
    } catch (error) {
      const isSheetOfNotes = parts.length > 1 && !(error instanceof LineError);
      results.push(
        failure(
          error,
          'table' in part ? part.table.name : content.name,
          'table' in part && (mayBeNotes || isSheetOfNotes),
        ),
      );
    }
    report = new ImportReport();
  }
  return results;
}

function shareNode(table: Graph, graph: Graph): boolean {
  const find = nodeFinder(table);
  for (let node = 0; node < graph.nodeCount; node++) if (find(idAt(graph.ids, node)) >= 0) return true;
  return false;
}

/** An archive or a workbook may hold more than its graph: the surest pieces with edges are kept, and the node tables. */
function chooseFrom(pieces: readonly PartGraph[]): PartGraph[] {
  const withEdges = pieces.filter((piece) => !piece.isNodeTable);
  const whole = withEdges.filter((piece) => piece.evidence === 'format');
  const named = withEdges.filter((piece) => piece.evidence === 'names');
  const largest = (some: PartGraph[]): PartGraph[] =>
    [...some].sort((a, b) => b.graph.edgeCount - a.graph.edgeCount).slice(0, 1);
  // SuiteSparse keeps name_coord.mtx and the like beside name.mtx.
  const main = whole.filter(
    ({ name }) => !whole.some((other) => name.startsWith(`${other.name.replace(/\.\w+$/, '')}_`)),
  );
  const kept = whole.length > 0 ? largest(main) : named.length > 0 ? named : largest(withEdges);
  const tables = pieces.filter((piece) => piece.isNodeTable);
  const isSure = kept.length === 0 || (tables.length === 1 && tables[0].evidence === 'names');
  const related = isSure ? tables : tables.filter((table) => kept.some(({ graph }) => shareNode(table.graph, graph)));
  return pieces.filter((piece) => related.includes(piece) || kept.includes(piece));
}

/** Reads all that one file holds, and tells what it leaves out. */
export async function readParts(
  path: string,
  options: ImportOptions,
  isOnlyFile: boolean,
  monitor: Monitor,
): Promise<{ pieces: PartGraph[]; leftOut: string[] }> {
  const results: (PartGraph | Failure)[] = [];
  try {
    for await (const content of contentsOf(path, monitor)) {
      results.push(...(await readContent(content, options, isOnlyFile)));
      if (results.some((result) => 'error' in result && !result.mayBeNotes)) break;
    }
    if (results.length === 0) throw new InputError('the archive holds no graph.');
  } catch (error) {
    throw inFile(error, basename(path));
  }
  const failures = results.filter((result) => 'error' in result);
  const read = results.filter((result) => 'graph' in result);
  const pieces = chooseFrom(read);
  const hasEdges = pieces.some((piece) => !piece.isNodeTable);
  const fatal =
    failures.find((failure) => !failure.mayBeNotes) ??
    (hasEdges ? undefined : failures.find(({ error }) => pieces.length === 0 || /, line \d/.test(error.message)));
  if (fatal) throw fatal.error;
  const leftOut = [
    ...failures.map(({ error }) => `Left out ${error.message}`),
    ...read
      .filter((piece) => !pieces.includes(piece))
      .map(({ name }) => `Left out ${name}, which does not seem to belong to the graph.`),
  ];
  return { pieces, leftOut };
}
