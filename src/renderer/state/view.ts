import { useLocalStorage, watchDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Camera } from '../../core/scene/model/camera';
import type { CanvasHandle, CanvasTool } from '../canvas/canvas-contract';
import { workspace } from '../connection';

const CAMERA_REST_MS = 400;

export const useView = defineStore('view', () => {
  const { state, call } = workspace;
  const camera = shallowRef<Camera | null>(state.startCamera);
  /** The active layer's canvas. */
  const canvas = shallowRef<CanvasHandle | null>(null);
  /** Of the positions that it has been given. */
  const revision = ref<number>();
  const tool = ref<CanvasTool>('pan');
  const minimap = useLocalStorage('minimap', true);

  async function storeCamera(): Promise<void> {
    if (state.graph && workspace.status.value === 'open') await call.setCamera({ camera: camera.value });
  }

  watchDebounced(camera, storeCamera, { debounce: CAMERA_REST_MS });
  watch(
    () => state.graph?.id,
    () => (camera.value = state.startCamera),
  );

  return { camera, canvas, revision, tool, minimap, storeCamera };
});
