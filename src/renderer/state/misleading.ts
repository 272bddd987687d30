import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { LayerSummary, Result } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import { dataVersion, onNewGraph } from '../sync/graph';
import { useCompare } from './compare';
import { useLayers } from './layers';

/** The overlay of where the picture misleads. While it is on, it follows the layers that are on show. */
export const useMisleading = defineStore('misleading', () => {
  const on = ref(false);
  const [layers, compare] = [useLayers(), useCompare()];
  const versionOf = ({ id, revision }: LayerSummary): string => `${id} ${revision} ${dataVersion()}`;
  const answers = [() => layers.active, () => compare.layer].map((shown) =>
    useAnswer(
      () => {
        const layer = shown();
        return on.value && layer && !layer.running ? { layerId: layer.id, version: versionOf(layer) } : null;
      },
      async ({ layerId, version }) => ({ version, found: await workspace.call.misleading({ layerId }) }),
    ),
  );

  function foundIn(layer: LayerSummary): Result<'misleading'> | undefined {
    return answers.find(({ value }) => value?.version === versionOf(layer))?.value?.found;
  }

  onNewGraph(() => (on.value = false));
  return { on, found: computed(() => layers.active && foundIn(layers.active)), foundIn };
});
