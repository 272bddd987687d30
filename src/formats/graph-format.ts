import type { Graph } from '../core/graph/graph';
import type { ImportOptions } from '../core/graph/import-options';
import type { ImportReport } from './import-report';

/** One text file, unpacked and decoded, as a reader gets it. */
export interface Source {
  /** The file's name, for messages. */
  readonly name: string;
  /** Up to its first 64 KB. */
  readonly head: string;
  /**
   * All of it, once, as valid UTF-8 with no byte-order mark, in chunks that end between characters and may be kept.
   * Lines end in LF or CRLF. Taking a chunk reports progress, and throws `Cancelled` if the user has stopped the job.
   */
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly options: ImportOptions;
  readonly report: ImportReport;
}

export interface GraphFormat {
  readonly name: string;
  /** In lower case, with no dot. They decide only where no format recognises the content. */
  readonly endings: readonly string[];
  /** Whether it says nothing of edges, and so is joined to a graph as a node table is. */
  readonly listsNodesOnly?: boolean;
  /** The file's own `ending` is for the formats that have no signature. */
  recognises(head: string, ending?: string): boolean;
  /** Throws a `LineError`, or an `InputError` with a reason in lower case; the caller adds the file's name. */
  read(source: Source): Promise<Graph>;
}
