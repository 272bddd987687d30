import { Columns3, CopyMinus, Merge, PencilLine, Table2, Trash2 } from 'lucide-vue-next';
import { useEditing } from '../state/editing';
import { useSelection } from '../state/selection';
import type { Command } from './command';

const selected = (): number[] => Array.from(useSelection().nodes);

export const DATA_COMMANDS = {
  'set-value': {
    label: 'Set a value…',
    group: 'selected data',
    icon: PencilLine,
    hint: 'Give the selected nodes a value, in any attribute or a new one',
    enabled: () => useSelection().count > 0,
    run: () =>
      (useEditing().dialog = { kind: 'set', subject: 'nodes', items: selected(), count: useSelection().count }),
  },
  merge: {
    label: 'Merge…',
    group: 'selected data',
    icon: Merge,
    hint: 'Make the selected nodes one, with the edges of all',
    enabled: () => useSelection().count > 1,
    run: () => (useEditing().dialog = { kind: 'merge', nodes: selected() }),
  },
  delete: {
    label: 'Delete',
    group: 'selected data',
    keys: ['Delete', 'Backspace'],
    icon: Trash2,
    hint: 'The selected nodes, with their edges',
    enabled: () => useSelection().count > 0,
    run: () => useEditing().make({ kind: 'delete', subject: 'nodes', items: selected() }),
  },
  'add-column': {
    label: 'Add a column…',
    group: 'data',
    icon: Columns3,
    run: () => (useEditing().dialog = { kind: 'add', subject: 'nodes' }),
  },
  'merge-duplicates': {
    label: 'Merge duplicates…',
    group: 'data',
    icon: CopyMinus,
    run: () => (useEditing().dialog = { kind: 'duplicates', subject: 'nodes' }),
  },
  join: {
    label: 'Join a table…',
    group: 'data',
    icon: Table2,
    hint: 'Add attributes or edges from another file',
    run: () => useEditing().chooseTable(),
  },
} satisfies Record<string, Command>;
