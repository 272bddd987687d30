import type { Filter } from '../analysis/filter';
import type { Graph, Positions } from '../graph/graph';
import type { Forces } from '../layout/options';
import type { Pass } from '../layout/pass';
import type { Scores } from '../metrics/scores';
import type { Appearance } from '../scene/model/appearance';
import type { Camera } from '../scene/model/camera';

/** How a layer came by its positions: from the file, by one of our passes, or by graphology's ForceAtlas2. */
export type LayerOrigin = { kind: 'file' } | Pass | { kind: 'force-atlas-2'; iterations?: number };

export interface Layer {
  readonly id: number;
  readonly parentId: number | null;
  readonly name: string;
  readonly origin: LayerOrigin;
  /** Finite, for every node of the graph. */
  readonly positions: Positions;
  /** What its pass really used. */
  readonly forces?: Forces;
  readonly scores?: Scores;
}

/** All that a project file holds. Like a graph it is never changed, so a step of undo is the one before. */
export interface GraphDocument {
  readonly name: string;
  /** Computed attributes, such as communities, are columns like any other. */
  readonly graph: Graph;
  readonly layers: readonly Layer[];
  readonly activeLayerId: number | null;
  readonly pinned: readonly number[];
  readonly appearance: Appearance;
  readonly filters: readonly Filter[];
  /** `null` frames the whole graph. */
  readonly camera: Camera | null;
}
