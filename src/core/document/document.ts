import type { Filter } from '../analysis/filter';
import type { Graph, Positions } from '../graph/graph';
import type { Forces } from '../layout/options';
import type { Scores } from '../metrics/scores';
import type { PassChoice } from '../passes/pass-table';
import type { Appearance } from '../scene/model/appearance';
import type { Camera } from '../scene/model/camera';
import type { Derivation } from './derivation';

/** How a layer came by its positions: from the file, or by a pass. */
export type LayerOrigin = { kind: 'file' } | PassChoice;

/** All that a pass works from, besides its parameters, the graph and the parent's positions. */
export interface LayerInputs {
  /** Whether heavier edges pull harder: a layout's own choice, which the layers that stem from it inherit. */
  readonly weighted: boolean;
  /** The forces that it builds on, which were its parent's. */
  readonly forces?: Forces;
  /** Those that were on. The pass moves only what they leave. */
  readonly filters: readonly Filter[];
  /** Nodes that stay where the layer has them. */
  readonly pinned?: Uint32Array;
  /** What a layer with no parent starts from. NaN where a node has no place. */
  readonly start?: Positions;
  /** Whether the nodes that `start` places stay there, and the rest are laid out around them. */
  readonly keepsPlaced?: boolean;
}

/** The same recipe on the same graph and parent gives the same positions, wherever it runs. */
export interface LayerRecipe {
  readonly origin: LayerOrigin;
  readonly inputs: LayerInputs;
}

/**
 * A `waiting` layer's pass has yet to finish, and its positions only stand in for the result. A `stopped` one keeps
 * what its pass had reached when it was stopped or failed.
 */
export const LAYER_STATUSES = ['waiting', 'stopped', 'done'] as const;
export type LayerStatus = (typeof LAYER_STATUSES)[number];

export interface Layer extends LayerRecipe {
  readonly id: number;
  readonly parentId: number | null;
  readonly name: string;
  readonly status: LayerStatus;
  /** Finite, for every node of the graph. */
  readonly positions: Positions;
  /** What its pass really used, on which its children build. */
  readonly forces?: Forces;
  /** Where its pass left no nodes overlapping, the radius of a node of size 1 up to which that holds. */
  readonly radius?: number;
  readonly scores?: Scores;
}

/** All that a project file holds. Like a graph it is never changed, so a step of undo is the one before. */
export interface GraphDocument {
  readonly name: string;
  /** Computed attributes, such as communities, are columns that hold their origin. */
  readonly graph: Graph;
  readonly layers: readonly Layer[];
  readonly activeLayerId: number | null;
  readonly pinned: readonly number[];
  readonly appearance: Appearance;
  readonly filters: readonly Filter[];
  /** `null` frames the whole graph. */
  readonly camera: Camera | null;
  /** For a collapsed or projected graph, what it was made from and how. */
  readonly source?: { readonly document: GraphDocument; readonly step: Derivation };
}
