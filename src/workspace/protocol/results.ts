import type { categoriesOf, histogramOf } from '../../core/analysis/distribution';
import type { Value } from '../../core/graph/columns';
import type { Positions } from '../../core/graph/graph';
import type { TablePreview } from '../../core/graph/import-options';
import type { ParameterTable } from '../../core/parameters';
import type { Moves } from '../../core/scene/model/moves';
import type { Scene } from '../../core/scene/model/scene';
import type { OutputContent } from '../../formats/output/writer';
import type { CallName, Input } from './inputs';

export interface NamedNode {
  node: number;
  id: string;
  /** The label, or else the id. */
  label: string;
}

export interface SearchHits {
  /** `text` is what matched, in `column` or, where that is `null`, in the id. */
  hits: (NamedNode & { column: string | null; text: string })[];
  total: number;
}

export interface NodeDetails extends NamedNode {
  /** Those that have a value. */
  attributes: { name: string; value: Value }[];
  /** The number of neighbours that the filters leave. */
  degree: number;
  /** Best connected first. */
  neighbours: NamedNode[];
}

export interface Neighbourhood {
  /** Each once, without the nodes asked about. */
  nodes: Uint32Array;
}

export interface TableRow {
  /** The node or edge. */
  item: number;
  /** A node's id, or the ids of an edge's source and target. */
  ids: string[];
  /** The node itself, or the edge's source and target. */
  nodes: number[];
  /** In the order of the graph summary's columns. */
  cells: (Value | null)[];
}

export interface FormatSummary {
  id: string;
  name: string;
  ending: string;
  content: OutputContent;
  parameters: ParameterTable;
  /** Whether `estimateExport` can tell its size. */
  estimated: boolean;
}

/** What each call gives, where it gives anything. Typed arrays arrive as typed arrays. */
interface CallResults {
  /** One for each file that is a table. */
  previewTables: TablePreview[];
  /** The file's name, or `null` when the user cancels. */
  save: string | null;
  exportFile: string | null;
  exportFormats: FormatSummary[];
  /** In bytes, or `null` where the format cannot tell. */
  estimateExport: number | null;
  /** The new layer's id, as soon as its pass has begun. */
  addLayer: number;
  /** The column's name, once it is there. */
  analyse: string;
  /** Either all the positions, or the moves from those that the caller holds. */
  positions: { graphId: number; revision: number; positions?: Positions; moves?: Moves };
  scene: { graphId: number; revision: number; scene: Scene };
  neighbourhood: Neighbourhood;
  search: SearchHits;
  inspect: NodeDetails;
  /** Through what the filters leave, whatever the direction of the edges; `null` where there is none. */
  shortestPath: { nodes: NamedNode[] } | null;
  tablePage: { total: number; rows: TableRow[] };
  tableOffset: number | null;
  histogram: ReturnType<typeof histogramOf>;
  categories: ReturnType<typeof categoriesOf>;
}

export type Result<Name extends CallName> = Name extends keyof CallResults ? CallResults[Name] : void;

export type Calls = {
  [Name in CallName]: (...input: Input<Name> extends undefined ? [] : [Input<Name>]) => Promise<Result<Name>>;
};
