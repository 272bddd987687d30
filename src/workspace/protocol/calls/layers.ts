import * as v from 'valibot';
import { backend, camera, count, finite, gesture, nodes, pass, theme } from '../schemas';
import type { Positions } from '../../../core/graph/graph';
import type { Moves } from '../../../core/scene/model/moves';
import type { Scene } from '../../../core/scene/model/scene';

const layer = { layerId: count };

export interface Neighbourhood {
  /** Each once, without the nodes asked about. */
  nodes: Uint32Array;
}

export const LAYER_INPUTS = {
  /** Runs a pass on a layer (by default the active one) and shows the result as it forms. A layout has no parent. */
  addLayer: v.object({ pass, parentId: v.optional(count), backend, gesture }),
  /** Runs a layer again from its parent, with a new pass if one is given. The newest request wins. */
  rerunLayer: v.object({ ...layer, pass: v.optional(pass), backend, gesture }),
  renameLayer: v.object({ ...layer, name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(200)) }),
  /** Its children pass to its parent. The last layer cannot be deleted. */
  deleteLayer: v.object(layer),
  showLayer: v.object(layer),
  /** `balance` runs from 0, all for distances, to 1, all for neighbourhoods. Stopping adds the best so far. */
  autoTune: v.object({
    balance: v.pipe(finite, v.minValue(0), v.maxValue(1)),
    seconds: v.pipe(finite, v.minValue(1)),
    backend,
  }),
  /** At the end of a drag. `to` holds x and y for each of the nodes. */
  moveNodes: v.object({ layerId: v.optional(count), nodes, to: v.array(finite), pin: v.optional(v.boolean()) }),
  setPinned: v.object({ nodes, pinned: v.boolean() }),
  /** Kept for the project file. No step of undo. */
  setCamera: v.object({ camera: v.nullable(camera) }),
  /** The newest there are. A running pass makes a frame only once the one before was fetched. */
  /** `held` is the revision of positions that the caller has, so that it can be sent only what has moved. */
  positions: v.object({ ...layer, held: v.optional(count) }),
  /** With `mostEdges`, a graph that has more gives a sample of them. */
  scene: v.object({ theme, mostEdges: v.optional(count) }),
  /** What to light up around these nodes, of what the filters leave. */
  neighbourhood: v.object({ nodes, limit: v.optional(count) }),
};

export interface LayerResults {
  /** The new layer's id, as soon as its pass has begun. */
  addLayer: number;
  /** Either all the positions, or the moves from those that the caller holds. */
  positions: { graphId: number; revision: number; positions?: Positions; moves?: Moves };
  scene: { graphId: number; revision: number; scene: Scene };
  neighbourhood: Neighbourhood;
}
