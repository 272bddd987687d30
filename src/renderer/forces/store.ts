import { promiseTimeout } from '@vueuse/core';
import { defineStore } from 'pinia';
import { DEFAULT_MODEL, type ForceModel } from '../../core/layout/options';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useLayers } from '../layers/store';
import { useDraft } from '../sync/draft';

/** Each request restarts the pass, so it is given time to show something before the next. */
const RESTART_MS = 150;

export const useForces = defineStore('forces', () => {
  const { call } = workspace;
  const layers = useLayers();

  /** A layer with no forces of its own shows those of its nearest ancestor. */
  function modelOf(layer: LayerSummary | undefined): ForceModel {
    if (!layer) return DEFAULT_MODEL;
    if (!('alpha' in layer.origin)) return modelOf(layers.find(layer.parentId));
    const { alpha, beta, gamma } = layer.origin;
    return { alpha, beta, gamma };
  }

  /** Only a Custom layer is changed in place. Any other gets one, so that it stays as it was. */
  async function apply(model: ForceModel, gesture: string): Promise<void> {
    const request = { pass: { kind: 'custom', ...model } as const, backend: layers.backend, gesture };
    if (layers.active?.origin.kind === 'custom') await call.rerunLayer({ ...request, layerId: layers.active.id });
    else await call.addLayer(request);
    await promiseTimeout(RESTART_MS);
  }

  return useDraft(() => modelOf(layers.active), apply);
});
