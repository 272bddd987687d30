import { computedAsync } from '@vueuse/core';
import { computed, type ComputedRef } from 'vue';
import { loadBaseMap, projectionOfLayer } from '../../core/document/layer-map';
import type { MapProjection } from '../../core/place/map-projection';
import type { Scene } from '../../core/scene/model/scene';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useMisleading } from '../state/misleading';
import { useScene } from '../state/scene';

/** The scene with what one layer adds to it. It is the same object for as long as it looks the same. */
export function useLayerScene(layer: () => LayerSummary): ComputedRef<Scene | null> {
  const shared = useScene();
  const radius = computed(() => layer().radius);
  const projection = computed<MapProjection | undefined>((before) => {
    const now = projectionOfLayer(workspace.state.layers, layer().id);
    return now?.name === before?.name && now?.meridian === before?.meridian ? before : now;
  });
  const map = computedAsync(() => projection.value && loadBaseMap(projection.value), undefined, { shallow: true });
  const overlay = useMisleading();
  const outlines = computed(() => overlay.foundIn(layer())?.outlines);
  const added = (scene: Scene): Scene => {
    const parts = { mostRadius: radius.value, map: map.value, misleading: outlines.value };
    return Object.values(parts).some(Boolean) ? { ...scene, ...parts } : scene;
  };
  return computed(() => shared.scene && added(shared.scene));
}
