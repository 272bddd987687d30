import type { ColumnOrigin } from '../../core/analysis/column-origin';
import type { Filter } from '../../core/analysis/filter';
import type { Derivation } from '../../core/document/derivation';
import type { LayerOrigin, LayerStatus } from '../../core/document/document';
import type { Column, TimeFormat } from '../../core/graph/columns';
import type { Forces } from '../../core/layout/options';
import type { PassResult } from '../../core/layout/pass';
import type { Scores } from '../../core/metrics/scores';
import type { PassKind } from '../../core/passes/pass-table';
import type { Appearance } from '../../core/scene/model/appearance';
import type { Camera } from '../../core/scene/model/camera';

/** A file that the user chose. The renderer knows it by this key and never names a path. */
export interface ChosenFile {
  key: string;
  name: string;
}

export interface RecentFile extends ChosenFile {
  folder: string;
}

export interface ColumnSummary {
  name: string;
  type: Column['type'];
  /** Present for a column of times, or with the type `json` of spells. */
  time?: TimeFormat;
  /** Absent for one that came with the file. */
  origin?: ColumnOrigin;
}

export interface GraphSummary {
  /** Changes when another graph is opened, and only then. */
  id: number;
  /** Changes whenever node indices come to mean other nodes: on opening, and with an edit or undo of the nodes. */
  numbering: number;
  /** Changes with any change of the nodes, the edges or their attributes. */
  revision: number;
  name: string;
  nodeCount: number;
  edgeCount: number;
  directed: boolean | 'mixed';
  nodeColumns: ColumnSummary[];
  edgeColumns: ColumnSummary[];
  /** The attribute from which the nodes have their names, if that is not their ids. */
  nameColumn?: string;
  /** Whether there is an attribute `label` that holds names. Data for machine learning keeps classes there. */
  labelsAreNames: boolean;
  /** What the file brought, for the appearance rules of kind `file`. */
  fromFile: { nodeColours: boolean; edgeColours: boolean; nodeSizes: boolean; edgeSizes: boolean };
  /** Those that cannot take what the filters leave. */
  unsuitedPasses: PassKind[];
  /** Whether ForceAtlas2 is not among them. */
  suitsForceAtlas2: boolean;
}

export interface LayerSummary {
  id: number;
  parentId: number | null;
  name: string;
  origin: LayerOrigin;
  status: LayerStatus;
  weighted: boolean;
  /** Those that a pass on it builds on, where they are known. */
  forces?: Forces;
  /** See `Layer`. */
  radius?: number;
  /** Changes whenever `positions` has something newer to give, as it does for each frame of a running pass. */
  revision: number;
  running: boolean;
  /** Of what the filters leave. Absent until they are worked out, which happens by itself. */
  scores?: Scores;
}

export type JobKind =
  'open' | 'layout' | 'tune' | 'analysis' | 'scores' | 'filter' | 'edit' | 'save' | 'export' | 'diagnostics';

export interface JobSummary {
  id: number;
  kind: JobKind;
  title: string;
  phase: string;
  fraction: number;
  paused: boolean;
}

export interface ConvergencePoint {
  /** Of the pass, from 0 to 1. */
  fraction: number;
  stress: number;
  np1: number;
}

export interface ReportSummary {
  format: string;
  /** What was repaired or left out. */
  notices: string[];
  /** To preview and open again with other columns. */
  files: ChosenFile[];
}

/** All that the window shows, apart from bulk arrays. A key is sent only when its value changes. */
export interface WorkspaceState {
  graph: GraphSummary | null;
  /** For a collapsed or projected graph, the one that it was made from. `depth` is 1 where that came from a file. */
  source?: { name: string; step: Derivation; depth: number } | null;
  /** Parents come before their children. */
  layers: LayerSummary[];
  activeLayerId: number | null;
  appearance: Appearance | null;
  filters: readonly Filter[];
  pinned: readonly number[];
  /** Where to look when `graph.id` changes; `null` frames the graph. `setCamera` is not echoed here. */
  startCamera: Camera | null;
  /** What the filters leave. */
  shown: { nodeCount: number; edgeCount: number };
  /** Changes whenever `scene` would answer differently. */
  sceneRevision: number;
  /** Changes with the columns or with what the filters leave: tables, histograms and the inspector are then stale. */
  dataRevision: number;
  /** What undo and redo would act on, such as "Rename layer". */
  history: { undo: string | null; redo: string | null };
  /** Whether the user changed something that is in no project file. */
  unsaved: boolean;
  /** Oldest first. */
  jobs: JobSummary[];
  /** Where the latest pass really ran. */
  compute: Pick<PassResult, 'backend' | 'threads' | 'seconds'> | null;
  /** Of the running pass, or else the latest. */
  convergence: { layerId: number; points: ConvergencePoint[] } | null;
  report: ReportSummary | null;
  recent: RecentFile[];
  /** Unsaved work that a crash left behind. */
  recovery: { name: string; savedAt: number } | null;
}
