import type { GraphDocument } from '../../core/document/document';
import type { Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import type { ParameterTable, ParameterValues } from '../../core/parameters';
import type { Appearance } from '../../core/scene/model/appearance';
import type { PictureInput } from '../../core/scene/picture-options';

export interface WriterInput {
  /** Its positions, colours and sizes are the ones written, so the caller puts a layout's and a scene's in their place. */
  graph: Graph;
  /** Given where the graph was styled by it. GEXF, GraphML and JSON then put sizes in the unit of the positions. */
  appearance?: Appearance;
  /** Given where the nodes do not overlap at their sizes, which must then stay: the radius of a typical one. */
  separatedRadius?: number;
  /** Needed by a project file. */
  document?: GraphDocument;
  /** Needed by a picture. */
  picture?: PictureInput;
}

/** A file from start to end. Text is written as UTF-8, and may come a row at a time: it is gathered into blocks. */
export type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export type Writer = (input: WriterInput, monitor: Monitor, values: ParameterValues) => Pieces;

/** What a file holds, which decides what has to be worked out for it. */
export type OutputContent = 'node table' | 'edge table' | 'graph' | 'picture' | 'project';

/** Its place in the export dialog, its form and its flags all follow from this. */
export interface OutputFormat {
  /** Chooses between formats that share an ending. */
  id: string;
  name: string;
  /** In lower case, with no leading dot. */
  endings: readonly string[];
  content: OutputContent;
  /** Whether it is a picture to explore, which has no size in pixels and can hold attributes. */
  interactive?: boolean;
  /** Their values reach the writer, and for a picture its options too. */
  parameters?: ParameterTable;
  load(): Promise<Writer>;
  /** The file's size in bytes, where that is worth knowing beforehand. */
  estimate?(input: WriterInput): Promise<number | null>;
}

const ROWS_PER_REPORT = 8192;

/** Reports a writer's progress now and then. `row` counts nodes and edges together, of `rows` in all. */
export function reportRow(monitor: Monitor, row: number, rows: number): void {
  if (row % ROWS_PER_REPORT === 0) monitor.progress('Writing', row / rows);
}
