import { promiseTimeout } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { DEFAULT_FORCES, type ForceModel, type Forces } from '../../core/layout/options';
import { workspace } from '../connection';
import { useLayers } from './layers';
import { useDraft } from '../sync/draft';

/** Each request restarts the pass, so it is given time to show something before the next. */
const RESTART_MS = 150;

export const useForces = defineStore('forces', () => {
  const { call, state } = workspace;
  const layers = useLayers();

  const forcesOf = (layerId: number | null): Forces => layers.find(layerId)?.forces ?? DEFAULT_FORCES;

  /** What Reset goes back to: the forces of the layout that the layer on show stems from. */
  const original = computed(() => {
    let layer = layers.active;
    while (layer && layer.parentId !== null) layer = layers.find(layer.parentId);
    return forcesOf(layer?.id ?? null);
  });

  /** Only a Custom layer is changed in place. Any other gets one, so that it stays as it was. */
  async function apply({ alpha, beta, gamma }: ForceModel, gesture: string): Promise<void> {
    const request = { pass: { kind: 'custom', alpha, beta, gamma } as const, backend: layers.backend, gesture };
    if (layers.active?.origin.kind === 'custom') await call.rerunLayer({ ...request, layerId: layers.active.id });
    else await call.addLayer(request);
    await promiseTimeout(RESTART_MS);
  }

  return { ...useDraft<Forces>(() => forcesOf(state.activeLayerId), apply), original };
});
