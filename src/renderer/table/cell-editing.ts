import { Pencil, Trash2 } from 'lucide-vue-next';
import { ref, shallowRef, watch, type Ref } from 'vue';
import type { TableRow } from '../../workspace/protocol';
import { workspace } from '../connection';
import { fullText } from '../controls/cell-text';
import type { MenuGroups } from '../controls/menu-entry';
import { useEditing } from '../state/editing';
import { columnsOf } from '../sync/graph';
import { useTable } from './store';

/** The cell whose value is being typed. */
interface OpenCell {
  item: number;
  column: string;
  text: string;
}

export interface CellEditing {
  /** Which of the attributes the keyboard is on. */
  columnCursor: Ref<number>;
  open: Ref<OpenCell | null>;
  moveColumnCursor(by: number): void;
  /** `attribute` is negative for the columns of ids, which cannot be edited. */
  begin(row: TableRow | undefined, attribute?: number): void;
  save(text: string): Promise<void>;
  deleteRow(row: TableRow | undefined): Promise<void>;
  menuOf(row: TableRow | undefined, attribute: number): MenuGroups;
}

export function useCellEditing(): CellEditing {
  const table = useTable();
  const editing = useEditing();
  const columnCursor = ref(0);
  const open = shallowRef<OpenCell | null>(null);

  function moveColumnCursor(by: number): void {
    columnCursor.value = Math.max(0, Math.min(columnsOf(table.subject).length - 1, columnCursor.value + by));
  }

  function begin(row: TableRow | undefined, attribute = columnCursor.value): void {
    const column = columnsOf(table.subject)[attribute];
    if (!row || !column) return;
    columnCursor.value = attribute;
    open.value = { item: row.item, column: column.name, text: fullText(column, row.cells[attribute]) };
  }

  async function save(text: string): Promise<void> {
    if (open.value) await editing.setValue(table.subject, open.value.item, open.value.column, text);
  }

  async function deleteRow(row: TableRow | undefined): Promise<void> {
    if (row) await editing.make({ kind: 'delete', subject: table.subject, items: [row.item] });
  }

  function menuOf(row: TableRow | undefined, attribute: number): MenuGroups {
    const edit = { label: 'Edit the value', icon: Pencil, shortcut: 'F2', disabled: attribute < 0 };
    const noun = table.subject.slice(0, -1);
    return [
      [
        // Once the menu has let go of the focus.
        { ...edit, run: () => setTimeout(() => begin(row, attribute)) },
        { label: `Delete this ${noun}`, icon: Trash2, run: () => deleteRow(row) },
      ],
    ];
  }

  watch(
    () => `${workspace.state.graph?.numbering} ${workspace.state.graph?.edgeCount}`,
    () => (open.value = null),
  );
  return { columnCursor, open, moveColumnCursor, begin, save, deleteRow, menuOf };
}
