import { computed, type ComputedRef } from 'vue';
import type { TableRow } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import { columnsOf, dataVersion } from '../sync/graph';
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
  /** Rows that were fetched under another shape have other indices or other cells, and must not be edited. */
  const shape = computed(() => {
    const { numbering, edgeCount } = workspace.state.graph ?? {};
    return JSON.stringify([numbering, edgeCount, columnsOf(table.subject).map(({ name }) => name)]);
  });
  const page = useAnswer(
    () => ({
      request: { ...table.listing, offset: offset.value, limit: 3 * BLOCK },
      version: dataVersion(),
      shape: shape.value,
    }),
    async (asked) => ({ ...asked, ...(await workspace.call.tablePage(asked.request)) }),
  );
  return {
    total: computed(() => page.value?.total),
    rowAt: (index) =>
      page.value?.shape === shape.value ? page.value.rows[index - page.value.request.offset] : undefined,
  };
}
