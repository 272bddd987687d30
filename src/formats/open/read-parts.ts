import { InputError } from '../../core/errors';
import type { Graph } from '../../core/graph/graph';
import type { ImportOptions } from '../../core/graph/import-options';
import type { Monitor } from '../../core/monitor';
import { ImportReport } from '../import-report';
import { nameOfFile } from '../input/byte-stream';
import { contentsOf, type FileContent } from '../input/contents';
import { inFile, LineError } from '../line-error';
import { endingOf, partsOf, tableOptionsFor, type Part } from './parts';
import { OPENABLE_ENDINGS } from '../readers';
import type { TablePlan } from '../tables/guess/plan';

/** The graph in one file, entry or sheet. */
export interface PartGraph {
  readonly name: string;
  readonly format: string;
  readonly graph: Graph;
  readonly notices: readonly string[];
  /** What shows that this is the data: its format, its columns' names, or only its shape. */
  readonly evidence: 'format' | 'names' | 'shape';
  readonly isNodeTable: boolean;
  /** How a table was read. */
  readonly plan?: TablePlan;
  readonly isPartial?: boolean;
}

export interface FileParts {
  readonly parts: readonly PartGraph[];
  readonly leftOut: readonly string[];
}

export interface ReadJob {
  readonly options: ImportOptions;
  readonly isOnlyFile: boolean;
  /** For a preview, which stops early in a long table. */
  readonly isTrial: boolean;
  /** The one table to read, by name, where the others were read before. */
  readonly onlyTable?: string;
  readonly monitor: Monitor;
}

interface Failure {
  readonly name: string;
  readonly error: InputError;
  /** Whether it may be a description, or a sheet of notes. */
  readonly mayBeNotes: boolean;
}

async function readPart(part: Part, job: ReadJob, isOnlyTable: boolean, report: ImportReport): Promise<PartGraph> {
  if ('format' in part) {
    const { format, source } = part;
    const graph = await format.read(source);
    const isNodeTable = !!format.listsNodesOnly;
    const evidence = isNodeTable ? 'names' : 'format';
    return { name: source.name, format: format.name, graph, notices: report.notices, evidence, isNodeTable };
  }
  const { table } = part;
  const { readTable } = await import('../tables/read/read-table');
  const options = tableOptionsFor(table.name, job.options);
  const read = await readTable({ table, options, isOnlyTable, isTrial: job.isTrial }, report);
  const { kind, isNamed } = read.plan;
  return {
    ...read,
    name: table.name,
    format: table.format,
    notices: report.notices,
    evidence: isNamed ? 'names' : 'shape',
    isNodeTable: kind === 'nodes' || (kind === 'both' && read.graph.edgeCount === 0),
  };
}

async function readContent(content: FileContent, job: ReadJob): Promise<(PartGraph | Failure)[]> {
  const failure = (error: unknown, name: string, mayBeNotes: boolean): Failure => {
    if (error instanceof InputError) return { name, error: inFile(error, name) as InputError, mayBeNotes };
    throw error;
  };
  const ending = endingOf(content.name);
  const mayBeNotes = ending === 'txt' || !OPENABLE_ENDINGS.includes(ending);
  let report = new ImportReport();
  const parts = await partsOf(content, job.options, report).catch((error: unknown) =>
    failure(error, content.name, mayBeNotes),
  );
  if (!Array.isArray(parts)) return [parts];
  const results: (PartGraph | Failure)[] = [];
  for (const part of parts) {
    if (job.onlyTable !== undefined && !('table' in part && part.table.name === job.onlyTable)) continue;
    try {
      results.push(await readPart(part, job, job.isOnlyFile && !content.inArchive && parts.length === 1, report));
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

/** Reads all that one file holds. */
export async function readParts(path: string, job: ReadJob): Promise<FileParts> {
  const results: (PartGraph | Failure)[] = [];
  try {
    for await (const content of contentsOf(path, job.monitor)) {
      if (job.onlyTable !== undefined && !job.onlyTable.startsWith(content.name)) continue;
      results.push(...(await readContent(content, job)));
      if (results.some((result) => 'error' in result && !result.mayBeNotes)) break;
    }
    if (results.length === 0) throw new InputError('the archive holds no graph.');
  } catch (error) {
    throw inFile(error, nameOfFile(path));
  }
  const failures = results.filter((result) => 'error' in result);
  const parts = results.filter((result) => 'graph' in result);
  const hasEdges = parts.some((part) => !part.isNodeTable);
  const fatal =
    failures.find((failure) => !failure.mayBeNotes) ??
    (hasEdges ? undefined : failures.find(({ error }) => parts.length === 0 || /, line \d/.test(error.message)));
  if (fatal) throw fatal.error;
  return { parts, leftOut: failures.map(({ error }) => `Left out ${error.message}`) };
}
