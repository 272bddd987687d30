import { until } from '@vueuse/core';
import { computed, type ComputedRef } from 'vue';
import type { Positions } from '../../core/graph/graph';
import { withMoves } from '../../core/scene/model/moves';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useNodeAnswer } from '../sync/answer';
import { gapAfter } from './frame-pacing';

interface Fetched {
  graphId: number;
  revision: number;
  positions: Positions;
}

interface Pacing {
  /** How long the canvas took over its last frame, in milliseconds. */
  drawMs(): number;
  /** Whether the layer's pass is using the processor, as it is not while paused. */
  working(): boolean;
}

/** The newest positions of a layer. Those of the layer before stay until they arrive, to be animated from. */
export function useLayerPositions(layer: () => LayerSummary, pacing: Pacing): ComputedRef<Fetched | null> {
  const { state, call } = workspace;
  let held: Fetched | undefined;
  /** The last whole frame. A focus is watched and not waited for, so its frames are never held back. */
  let last: { layerId: number; at: number; bytes: number; fetchMs: number } | undefined;

  async function fetchPositions(layerId: number): Promise<Fetched> {
    if (last?.layerId === layerId) {
      const timeout = last.at + gapAfter({ ...last, drawMs: pacing.drawMs() }) - performance.now();
      if (timeout > 0) await until(() => layer().id === layerId && pacing.working()).toBe(false, { timeout });
    }
    const started = performance.now();
    const { graphId, revision, positions, moves } = await call.positions({ layerId, held: held?.revision });
    const at = performance.now();
    last =
      positions && layer().origin.kind !== 'focus'
        ? { layerId, at, bytes: positions.byteLength, fetchMs: at - started }
        : undefined;
    return (held = {
      graphId,
      revision,
      positions: held && moves ? withMoves(held.positions, moves) : (positions as Positions),
    });
  }

  const answer = useNodeAnswer(
    () => ({ graphId: state.graph?.id, layerId: layer().id, revision: layer().revision }),
    ({ layerId }) => fetchPositions(layerId),
  );
  return computed(() => (answer.value && answer.value.graphId === state.graph?.id ? answer.value : null));
}
