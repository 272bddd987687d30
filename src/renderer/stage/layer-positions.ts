import { until } from '@vueuse/core';
import { computed, type ComputedRef } from 'vue';
import type { Positions } from '../../core/graph/graph';
import { withMoves } from '../../core/scene/model/moves';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';

/** Whole frames of a running pass are fetched this many times their own cost apart, unless that cost is slight. */
const FRAME_SPACING = 10;
const SLIGHT_BYTES = 2 ** 20;
const LONGEST_GAP_MS = 1200;

interface Fetched {
  graphId: number;
  revision: number;
  positions: Positions;
}

/** The newest positions of a layer. Those of the layer before stay until they arrive, to be animated from. */
export function useLayerPositions(layer: () => LayerSummary): ComputedRef<Fetched | null> {
  const { state, call } = workspace;
  let held: Fetched | undefined;
  let next = { layerId: -1, at: 0 };

  async function fetchPositions(layerId: number): Promise<Fetched> {
    const timeout = layerId === next.layerId ? next.at - performance.now() : 0;
    if (timeout > 0) await until(() => layer().id === layerId && layer().running).toBe(false, { timeout });
    const started = performance.now();
    const { graphId, revision, positions, moves } = await call.positions({ layerId, held: held?.revision });
    const costly = positions !== undefined && positions.byteLength > SLIGHT_BYTES;
    const gap = costly ? Math.min(LONGEST_GAP_MS, FRAME_SPACING * (performance.now() - started)) : 0;
    next = { layerId, at: performance.now() + gap };
    return (held = {
      graphId,
      revision,
      positions: held && moves ? withMoves(held.positions, moves) : (positions as Positions),
    });
  }

  const answer = useAnswer(
    () => ({ graphId: state.graph?.id, layerId: layer().id, revision: layer().revision }),
    ({ layerId }) => fetchPositions(layerId),
  );
  return computed(() => (answer.value && answer.value.graphId === state.graph?.id ? answer.value : null));
}
