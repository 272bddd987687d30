import { computed, type ComputedRef } from 'vue';
import type { TableRow } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import { dataVersion } from '../sync/graph';
import { useTable } from './store';

const BLOCK = 100;

export interface TableRows {
  total: ComputedRef<number | undefined>;
  /** Nothing while the row is on its way. */
  rowAt(index: number): TableRow | undefined;
}

/** Keeps the rows around the top of the view: the block before it, its own, and the next. */
export function useTableRows(top: () => number): TableRows {
  const table = useTable();
  const offset = computed(() => BLOCK * Math.max(0, Math.floor(top() / BLOCK) - 1));
  const page = useAnswer(
    () => ({ request: { ...table.listing, offset: offset.value, limit: 3 * BLOCK }, version: dataVersion() }),
    async ({ request }) => ({ request, ...(await workspace.call.tablePage(request)) }),
  );
  return {
    total: computed(() => page.value?.total),
    rowAt: (index) => page.value?.rows[index - page.value.request.offset],
  };
}
