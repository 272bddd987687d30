import { until } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { BackendChoice } from '../../core/layout/options';
import { movesAfar } from '../../core/passes/pass-table';
import type { Input, LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useSelection } from './selection';
import { useView } from './view';

export type NewPass = Input<'addLayer'>['pass'];

export const useLayers = defineStore('layers', () => {
  const { state, call } = workspace;
  const view = useView();
  /** Chosen with a new layout, and kept for the passes that follow. */
  const backend = ref<BackendChoice>('auto');
  const renamingId = ref<number | null>(null);

  function find(id: number | null | undefined): LayerSummary | undefined {
    return state.layers.find((layer) => layer.id === id);
  }

  const active = computed(() => find(state.activeLayerId));
  const parent = computed(() => find(active.value?.parentId));
  const focused = computed(() => active.value?.origin.kind === 'focus' && parent.value !== undefined);

  /** A layout of its own has another extent, so the camera goes back to framing it. */
  async function add(pass: NewPass, parentId?: number): Promise<number> {
    const id = await call.addLayer({ pass, parentId, backend: backend.value });
    if (movesAfar(pass.kind)) view.canvas?.fit();
    return id;
  }

  function rerun(layerId: number): Promise<void> {
    return call.rerunLayer({ layerId, backend: backend.value });
  }

  /** The same focus a second time runs its layer again, rather than adding a twin. */
  async function startFocus(nodes: number[], parentId: number | undefined): Promise<number> {
    const isSame = ({ origin }: LayerSummary): boolean => origin.kind === 'focus' && `${origin.nodes}` === `${nodes}`;
    const twin = state.layers.find((layer) => layer.parentId === parentId && isSame(layer));
    if (!twin) return add({ kind: 'focus', nodes }, parentId);
    await rerun(twin.id);
    return twin.id;
  }

  /** A new focus takes the place of the one on show, so that distortions do not pile up. */
  async function focusOn(nodes: ArrayLike<number>): Promise<void> {
    const selection = useSelection();
    // Selecting the same nodes again would have a large graph lit and drawn anew.
    if (selection.path.length > 0 || `${selection.nodes}` !== `${nodes}`) selection.select(nodes);
    const pass = (): Promise<void> => gatherAround(nodes);
    await (nodes.length === 1 && view.canvas ? view.canvas.previewFocus(nodes[0], pass) : pass());
  }

  async function gatherAround(nodes: ArrayLike<number>): Promise<void> {
    const id = await startFocus(Array.from(nodes), (focused.value ? parent : active).value?.id);
    const arrived = (): boolean => !active.value?.running && view.revision === active.value?.revision;
    await until(() => state.activeLayerId !== id || arrived()).toBe(true);
    if (state.activeLayerId === id) view.canvas?.flyTo(nodes);
  }

  async function leaveFocus(): Promise<void> {
    if (parent.value) await call.showLayer({ layerId: parent.value.id });
  }

  return { backend, renamingId, active, parent, focused, find, add, rerun, focusOn, leaveFocus };
});
