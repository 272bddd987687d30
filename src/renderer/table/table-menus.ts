import { Columns3, CopyMinus, PencilLine, Shapes, TextCursorInput, Trash2 } from 'lucide-vue-next';
import { DATA_COMMANDS } from '../commands/data-commands';
import type { MenuGroups } from '../controls/menu-entry';
import { counted } from '../controls/numbers';
import { useEditing, type EditDialog } from '../state/editing';
import { useTable } from './store';

function show(dialog: EditDialog): () => void {
  return () => (useEditing().dialog = dialog);
}

/** `count` is the number of rows that the table lists. */
export function columnMenu(column: string, count: number): MenuGroups {
  const { subject, only } = useTable().listing;
  return [
    [
      {
        label: `Set for ${count === 1 ? 'this row' : `these ${counted(count, 'row')}`}…`,
        icon: PencilLine,
        disabled: count === 0,
        run: show({ kind: 'set', subject, column, items: { only }, count }),
      },
    ],
    [
      { label: 'Rename…', icon: TextCursorInput, run: show({ kind: 'rename', subject, column }) },
      { label: 'Change the type…', icon: Shapes, run: show({ kind: 'retype', subject, column }) },
      {
        label: 'Delete the column',
        icon: Trash2,
        run: () => useEditing().make({ kind: 'delete-column', subject, column }),
      },
    ],
  ];
}

export function tableMenu(count: number): MenuGroups {
  const { subject, only } = useTable().listing;
  const noun = subject.slice(0, -1);
  return [
    [
      { label: DATA_COMMANDS['add-column'].label, icon: Columns3, run: show({ kind: 'add', subject }) },
      { ...DATA_COMMANDS.join, hint: undefined },
      { label: DATA_COMMANDS['merge-duplicates'].label, icon: CopyMinus, run: show({ kind: 'duplicates', subject }) },
    ],
    [
      {
        label: `Delete ${count === 1 ? `this ${noun}` : `these ${counted(count, noun)}`}`,
        icon: Trash2,
        disabled: count === 0,
        run: () => useEditing().make({ kind: 'delete', subject, items: { only } }),
      },
    ],
  ];
}
