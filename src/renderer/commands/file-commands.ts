import { Download, FileText, FolderOpen, Save, Shapes } from 'lucide-vue-next';
import { workspace } from '../connection';
import { useFiles } from '../state/files';
import { useDialogs } from '../state/dialogs';
import type { Command } from './command';

export const FILE_COMMANDS = {
  open: {
    label: 'Open…',
    group: 'open',
    keys: ['CmdOrCtrl+O'],
    icon: FolderOpen,
    always: true,
    run: () => useFiles().choose(),
  },
  samples: {
    label: 'Samples and recent files…',
    group: 'open',
    keys: ['CmdOrCtrl+Shift+O'],
    icon: Shapes,
    always: true,
    run: () => useDialogs().show('samples'),
  },
  report: {
    label: 'Import report',
    group: 'open',
    icon: FileText,
    enabled: () => workspace.state.report !== null,
    run: () => useDialogs().show('report'),
  },
  save: { label: 'Save', group: 'save', keys: ['CmdOrCtrl+S'], icon: Save, run: () => useFiles().save(false) },
  'save-as': { label: 'Save as…', group: 'save', keys: ['CmdOrCtrl+Shift+S'], run: () => useFiles().save(true) },
  export: {
    label: 'Export…',
    group: 'save',
    keys: ['CmdOrCtrl+E'],
    icon: Download,
    run: () => useDialogs().show('export'),
  },
} satisfies Record<string, Command>;
