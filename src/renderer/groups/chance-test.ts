import { defineStore } from 'pinia';
import { computed } from 'vue';
import { workspace } from '../connection';
import { useGroups } from '../state/groups';
import { useAnswer } from '../sync/answer';
import { columnCalled } from '../sync/graph';

export const CHANCE_METHOD =
  'Modularity is the share of edges within communities, less the share expected from the degrees. ' +
  'A rewired graph keeps every degree and shuffles the edges, and the same method finds communities in it too.';

/** How the communities on show compare with those of a rewired graph. */
export const useChanceTest = defineStore('chance-test', () => {
  const { state, call } = workspace;
  const groups = useGroups();
  const question = computed(() => {
    const column = groups.column === undefined ? undefined : columnCalled('nodes', groups.column);
    if (column?.origin?.analysis !== 'community') return null;
    return { column: column.name, key: JSON.stringify([state.graph?.numbering, column]) };
  });
  const answer = useAnswer(
    () => question.value,
    async ({ column, key }) => ({ key, test: await call.testCommunities({ column }) }),
  );
  const result = computed(() => (answer.value && answer.value.key === question.value?.key ? answer.value.test : null));
  const against = computed(() =>
    result.value?.byChance === undefined ? '' : `, against ${result.value.byChance.toFixed(2)} when rewired`,
  );
  return { result, against };
});
