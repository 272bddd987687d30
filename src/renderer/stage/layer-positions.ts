import { computed, type ComputedRef } from 'vue';
import type { Positions } from '../../core/graph/graph';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';

/** The newest positions of a layer. Those of the layer before stay until they arrive, to be animated from. */
export function useLayerPositions(layer: () => LayerSummary): ComputedRef<Positions | null> {
  const { state, call } = workspace;
  const answer = useAnswer(
    () => ({ graphId: state.graph?.id, layerId: layer().id, revision: layer().revision }),
    ({ layerId }) => call.positions({ layerId }),
  );
  return computed(() => (answer.value && answer.value.graphId === state.graph?.id ? answer.value.positions : null));
}
