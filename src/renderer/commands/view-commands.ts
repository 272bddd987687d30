import {
  ScanSearch,
  Keyboard,
  Lasso,
  Maximize,
  Minus,
  MousePointer2,
  PanelLeft,
  PanelRight,
  Plus,
  SquareDashedMousePointer,
  SunMoon,
  Table2,
} from 'lucide-vue-next';
import type { Component } from 'vue';
import type { CanvasTool } from '../canvas/canvas-contract';
import { useSelection } from '../state/selection';
import { useDialogs } from '../state/dialogs';
import { usePanels, type PanelName } from '../state/panels';
import { useView } from '../state/view';
import { useTheme } from '../theme/store';
import type { Command } from './command';

const ZOOM_STEP = 1.6;

function toolCommand(tool: CanvasTool, label: string, key: string, icon: Component): Command {
  const checked = (): boolean => useView().tool === tool;
  return { label, group: 'tools', keys: [key], icon, checked, run: () => (useView().tool = tool) };
}

function panelCommand(panel: PanelName, label: string, key: string, icon: Component): Command {
  const checked = (): boolean => usePanels().open[panel];
  return { label, group: 'panels', keys: [key], icon, checked, run: () => (usePanels().open[panel] = !checked()) };
}

export const VIEW_COMMANDS = {
  'zoom-in': {
    label: 'Zoom in',
    group: 'camera',
    keys: ['Plus', '='],
    icon: Plus,
    run: () => useView().canvas?.zoomBy(ZOOM_STEP),
  },
  'zoom-out': {
    label: 'Zoom out',
    group: 'camera',
    keys: ['-'],
    icon: Minus,
    run: () => useView().canvas?.zoomBy(1 / ZOOM_STEP),
  },
  fit: { label: 'Fit to window', group: 'camera', keys: ['0'], icon: Maximize, run: () => useView().canvas?.fit() },
  fly: {
    label: 'Zoom to selection',
    group: 'camera',
    keys: ['Z'],
    icon: ScanSearch,
    enabled: () => useSelection().count > 0,
    run: () => useView().canvas?.flyTo(useSelection().nodes),
  },
  pan: toolCommand('pan', 'Point and move', 'V', MousePointer2),
  box: toolCommand('box', 'Select with a box', 'B', SquareDashedMousePointer),
  lasso: toolCommand('lasso', 'Select with a lasso', 'L', Lasso),
  'left-panel': panelCommand('left', 'Controls', '[', PanelLeft),
  'right-panel': panelCommand('right', 'Inspector', ']', PanelRight),
  table: panelCommand('table', 'Table', 'T', Table2),
  minimap: {
    label: 'Minimap',
    group: 'panels',
    keys: ['M'],
    checked: () => useView().minimap,
    run: () => (useView().minimap = !useView().minimap),
  },
  dark: {
    label: 'Dark theme',
    group: 'theme',
    keys: ['Shift+D'],
    icon: SunMoon,
    always: true,
    checked: () => useTheme().theme === 'dark',
    run: () => (useTheme().choice = useTheme().theme === 'dark' ? 'light' : 'dark'),
  },
  'system-theme': {
    label: 'Follow the system’s theme',
    group: 'theme',
    always: true,
    checked: () => useTheme().choice === 'system',
    run: () => (useTheme().choice = useTheme().choice === 'system' ? useTheme().theme : 'system'),
  },
} satisfies Record<string, Command>;

export const HELP_COMMANDS = {
  shortcuts: {
    label: 'Keyboard shortcuts',
    group: 'help',
    keys: ['?', 'F1'],
    icon: Keyboard,
    always: true,
    run: () => useDialogs().show('shortcuts'),
  },
  diagnostics: { label: 'Diagnostics…', group: 'help', always: true, run: () => useDialogs().show('diagnostics') },
} satisfies Record<string, Command>;
