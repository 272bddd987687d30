import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { workspace } from '../connection';
import { onNewGraph } from '../sync/graph';
import { useLayers } from './layers';

/** The layer that is shown beside the active one. */
export const useCompare = defineStore('compare', () => {
  const layers = useLayers();
  const layerId = ref<number | null>(null);
  const layer = computed(() => layers.find(layerId.value));

  function toggle(): void {
    const other = layers.parent ?? workspace.state.layers.filter((each) => each !== layers.active).at(-1);
    layerId.value = layer.value || !other ? null : other.id;
  }

  // Choosing the layer that is on the other side swaps the two, rather than showing it twice.
  watch(
    () => layers.active?.id,
    (active, before) => {
      if (active === layerId.value) layerId.value = layers.find(before)?.id ?? null;
    },
  );
  onNewGraph(() => (layerId.value = null));

  return { layerId, layer, toggle };
});
