<script setup lang="ts">
import { ContextMenuContent, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import type { TableRow } from '../../workspace/protocol';
import { workspace } from '../connection';
import { cellText } from '../controls/cell-text';
import type { MenuGroups } from '../controls/menu-entry';
import MenuEntries from '../controls/MenuEntries.vue';
import ValueInput from '../editing/ValueInput.vue';
import { useSelection } from '../state/selection';
import { useView } from '../state/view';
import { useAnswer } from '../sync/answer';
import { columnsOf, holdsNumbers } from '../sync/graph';
import { useCellEditing } from './cell-editing';
import GridHeader, { type Heading } from './GridHeader.vue';
import { useRowWindow } from './row-window';
import { ROW_HEIGHT } from './scroll-scale';
import { useTable } from './store';
import { useTableRows } from './table-rows';

const ID_COLUMNS = { nodes: ['id'], edges: ['source', 'target'] } as const;

const emit = defineEmits<{ count: [total: number] }>();
const table = useTable();
const selection = useSelection();
const view = useView();
const rowCount = ref(0);
const cursor = ref(0);
const scroller = useTemplateRef('scroller');
const { columnCursor, open, moveColumnCursor, begin, save, deleteRow, menuOf } = useCellEditing();
const menu = shallowRef<MenuGroups>([]);
const idCount = computed(() => ID_COLUMNS[table.subject].length);
const { top, height, travel, scrollTo, reveal } = useRowWindow(scroller, () => rowCount.value);
const { total, rowAt } = useTableRows(() => top.value);

const headings = computed<Heading[]>(() => [
  ...ID_COLUMNS[table.subject].map((key) => ({ key, title: key })),
  ...columnsOf(table.subject).map((each) => ({
    key: { column: each.name },
    title: each.name,
    numeric: holdsNumbers(each) && !each.time,
  })),
]);
const pageRows = computed(() => Math.floor(height.value / ROW_HEIGHT));
const shown = computed(() => {
  const first = Math.floor(top.value);
  const length = Math.min(rowCount.value - first, pageRows.value + 2);
  return Array.from({ length }, (_, i) => ({ index: first + i, row: rowAt(first + i) }));
});

function textsOf(row: TableRow | undefined): string[] {
  const columns = columnsOf(table.subject);
  const texts = row ? [...row.ids, ...row.cells.map((cell, at) => cellText(columns[at], cell))] : [];
  return headings.value.map((_, column) => texts[column] ?? '');
}

function isSelected(row: TableRow | undefined): boolean {
  return row !== undefined && row.nodes.every((node) => selection.marks[node] === 1);
}

/** While the table lists only the selection, changing that would take the other rows away, so the view just goes there. */
function pick(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  cursor.value = index;
  const nodes = [...new Set(rowAt(index)?.nodes)];
  if (nodes.length === 0) return;
  const adding = shiftKey || ctrlKey || metaKey;
  if (!table.listing.only) selection.select(nodes, !adding ? 'replace' : isSelected(rowAt(index)) ? 'toggle' : 'add');
  if (!adding) view.canvas?.flyTo(nodes);
}

function moveCursor(event: KeyboardEvent): void {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -pageRows.value,
    PageDown: pageRows.value,
    Home: -Infinity,
    End: Infinity,
  };
  if (!(event.key in steps)) return;
  event.preventDefault();
  cursor.value = Math.max(0, Math.min(rowCount.value - 1, cursor.value + steps[event.key]));
  reveal(cursor.value);
}

async function moveSideways(by: number): Promise<void> {
  moveColumnCursor(by);
  await nextTick();
  scroller.value?.querySelector('.cursor .current')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Among the nodes the key deletes the selection, as it does anywhere. */
async function pressDelete(event: KeyboardEvent): Promise<void> {
  if (table.subject === 'nodes') return;
  event.preventDefault();
  if (!event.repeat) await deleteRow(rowAt(cursor.value));
}

function closeCell(byKey: boolean): void {
  open.value = null;
  if (byKey) scroller.value?.focus();
}

const selectedRow = useAnswer(
  () => (table.subject === 'nodes' && selection.count === 1 && rowCount.value > 0 ? selection.nodes[0] : null),
  (item) => workspace.call.tableOffset({ ...table.listing, item }),
);

watch(selectedRow, (row) => row !== null && reveal((cursor.value = row)));
watch(
  () => JSON.stringify(table.listing),
  () => scrollTo((cursor.value = 0)),
);
watchEffect(() => emit('count', (rowCount.value = total.value ?? 0)));
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="table.subject === 'nodes' ? 'Nodes' : 'Edges'"
    :aria-rowcount="rowCount + 1"
    :aria-activedescendant="shown.some(({ index }) => index === cursor) ? `row-${cursor}` : undefined"
    :style="{ '--row': `${ROW_HEIGHT}px`, '--columns': headings.length }"
    @keydown="moveCursor"
    @keydown.enter.space.prevent="pick(cursor, $event)"
    @keydown.left.self.prevent="moveSideways(-1)"
    @keydown.right.self.prevent="moveSideways(1)"
    @keydown.f2.prevent="begin(rowAt(cursor))"
    @keydown.delete="pressDelete"
    @pointerleave="selection.hovered = null"
  >
    <ContextMenuRoot :modal="false"
      ><ContextMenuTrigger as="div" class="view" role="rowgroup" @contextmenu.capture="menu = []">
        <GridHeader class="line" :headings :row-count />
        <div
          v-for="{ index, row } in shown"
          :id="`row-${index}`"
          :key="index"
          class="line data"
          role="row"
          :class="{ cursor: index === cursor }"
          :style="{ translate: `0 ${-Math.round((top % 1) * ROW_HEIGHT)}px` }"
          :aria-rowindex="index + 2"
          :aria-selected="isSelected(row)"
          @click="pick(index, $event)"
          @pointermove="selection.hovered = row?.nodes.length === 1 ? row.item : null"
        >
          <div
            v-for="(text, i) in textsOf(row)"
            :key="i"
            class="clip cell"
            role="gridcell"
            :class="{ numeric: headings[i].numeric, current: i - idCount === columnCursor }"
            :title="text"
            @click="columnCursor = Math.max(0, i - idCount)"
            @dblclick="begin(row, i - idCount)"
            @contextmenu="menu = menuOf(row, i - idCount)"
          >
            <ValueInput
              v-if="open && open.item === row?.item && i >= idCount && open.column === headings[i].title"
              class="typing"
              :label="open.column"
              :text="open.text"
              :save
              @close="closeCell"
            />
            <template v-else>{{ text }}</template>
          </div>
        </div>
      </ContextMenuTrigger>
      <ContextMenuPortal
        ><ContextMenuContent v-if="menu.length > 0" class="menu" :collision-padding="8" @close-auto-focus.prevent
          ><MenuEntries :groups="menu" /></ContextMenuContent></ContextMenuPortal
    ></ContextMenuRoot>
    <div :style="{ height: `${travel}px` }" />
  </div>
</template>

<style scoped>
.scroller {
  flex: 1;
  min-height: 0;
  overflow: auto;
  border-top: 1px solid var(--line);
  outline: none;
  background: var(--surface);
  overflow-anchor: none;
}

.scroller :deep(.view) {
  position: sticky;
  top: 0;
  min-width: calc(var(--columns) * 104px);
  height: 100%;
  overflow: clip;
}

.line {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(116px, 200px));
  height: var(--row);
  border-bottom: 1px solid var(--line);
}

.data {
  align-items: center;
  cursor: pointer;
}

.data:hover {
  background: var(--panel);
}

.data[aria-selected='true'] {
  background: var(--accent-soft);
}

.scroller:focus-visible .cursor {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.scroller:focus-visible .cursor .current {
  background: var(--hover);
}

.cell {
  padding: 0 12px;
  line-height: calc(var(--row) - 1px);
}

.cell:has(.typing) {
  padding: 0 4px;
}

.typing {
  outline-offset: -2px;
}

.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
