import { defineStore } from 'pinia';
import { computed } from 'vue';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import { useTheme } from '../theme/store';

export const useScene = defineStore('scene', () => {
  const { state, call } = workspace;
  const themes = useTheme();
  const answer = useAnswer(
    () => state.graph && { graphId: state.graph.id, revision: state.sceneRevision, theme: themes.theme },
    ({ theme }) => call.scene({ theme }),
  );
  const scene = computed(() => (answer.value && answer.value.graphId === state.graph?.id ? answer.value.scene : null));

  return { scene };
});
