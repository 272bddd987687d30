import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import { withHeld } from '../../core/held-arrays';
import { withFaded } from '../../core/scene/build/fading';
import type { Theme } from '../../core/scene/model/appearance';
import type { Scene } from '../../core/scene/model/scene';
import type { Result } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useNodeAnswer } from '../sync/answer';
import { useTheme } from '../theme/store';
import { isWorking } from './first-scene';
import { useView } from './view';

/** The frames of a running pass are drawn from no more edges than this. */
const FIRST_EDGES = 200_000;

export const useScene = defineStore('scene', () => {
  const { state, call } = workspace;
  const themes = useTheme();
  const view = useView();

  // A new graph's scene holds a sample of the edges until its layout and communities are done, or the user looks closer.
  const wholeFor = ref<number>();
  watchEffect(() => {
    if (!isWorking(state) || view.camera) wholeFor.value = state.graph?.id;
  });
  const mostEdges = computed(() =>
    wholeFor.value !== state.graph?.id && state.shown.edgeCount > FIRST_EDGES ? FIRST_EDGES : undefined,
  );

  let held: { key: number; scene: Scene } | undefined;

  /** As a window of time moves, most of a scene stays as it is. */
  async function fetchScene(request: { theme: Theme; mostEdges?: number }): Promise<Result<'scene'>> {
    if (!state.filters.some(({ kind }) => kind === 'time')) {
      held = undefined;
      return call.scene(request);
    }
    const { graphId, revision, key, changes, faded } = await call.sceneChanges({ ...request, held: held?.key });
    held = { key, scene: withHeld(changes, held?.scene) };
    return { graphId, revision, scene: withFaded(held.scene, faded) };
  }

  const answer = useNodeAnswer(
    () =>
      state.graph && {
        graphId: state.graph.id,
        revision: state.sceneRevision,
        theme: themes.theme,
        mostEdges: mostEdges.value,
      },
    ({ theme, mostEdges }) => fetchScene({ theme, mostEdges }),
  );
  const scene = computed(() => (answer.value && answer.value.graphId === state.graph?.id ? answer.value.scene : null));

  const isCurrent = computed(
    () => answer.value?.revision === state.sceneRevision && !state.jobs.some(({ kind }) => kind === 'filter'),
  );

  return { isCurrent, scene };
});
