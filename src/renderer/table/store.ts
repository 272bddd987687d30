import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { Input } from '../../workspace/protocol';
import { useSelection } from '../state/selection';
import { usePanels } from '../state/panels';
import { columnsOf, onNewGraph } from '../sync/graph';

export type TableSort = NonNullable<Input<'tablePage'>['sort']>;

/** Every request for a page names the selected nodes, so they must stay few enough to send. */
const MOST_SINGLED_OUT = 100_000;

export const useTable = defineStore('table', () => {
  const selection = useSelection();
  const subject = ref<Subject>('nodes');
  const chosenSort = shallowRef<{ key: TableSort; descending: boolean } | null>(null);
  const onlySelected = ref(false);

  const canSingleOut = computed(() => selection.count > 0 && selection.count <= MOST_SINGLED_OUT);
  const only = computed(() => (onlySelected.value && canSingleOut.value ? Array.from(selection.nodes) : undefined));
  /** Undo can take away the column that is sorted by. */
  const sort = computed(() => {
    const key = chosenSort.value?.key;
    const gone = typeof key === 'object' && !columnsOf(subject.value).some(({ name }) => name === key.column);
    return gone ? null : chosenSort.value;
  });
  const listing = computed(() => ({
    subject: subject.value,
    sort: sort.value?.key,
    descending: sort.value?.descending,
    only: only.value,
  }));

  function directionOf(key: TableSort): 'ascending' | 'descending' | undefined {
    if (JSON.stringify(sort.value?.key) !== JSON.stringify(key)) return undefined;
    return sort.value?.descending ? 'descending' : 'ascending';
  }

  /** Ascending, then descending, then the file's order again. */
  function cycleSort(key: TableSort): void {
    const direction = directionOf(key);
    chosenSort.value = direction === 'descending' ? null : { key, descending: direction === 'ascending' };
  }

  function showEdgesOfSelection(): void {
    subject.value = 'edges';
    onlySelected.value = true;
    usePanels().open.table = true;
  }

  watch(subject, () => (chosenSort.value = null), { flush: 'sync' });
  onNewGraph(() => {
    chosenSort.value = null;
    onlySelected.value = false;
  });

  return { subject, onlySelected, canSingleOut, listing, directionOf, cycleSort, showEdgesOfSelection };
});
