import {
  Copy,
  Funnel,
  FunnelX,
  Pin,
  PinOff,
  Redo2,
  Route,
  Search,
  SquareDashed,
  Undo2,
  Waypoints,
  X,
} from 'lucide-vue-next';
import { workspace } from '../connection';
import { useFilters } from '../state/filters';
import { copyIds, MOST_NAMED } from '../state/node-names';
import { useSelection } from '../state/selection';
import { useScene } from '../state/scene';
import type { Command } from './command';

const { state, call } = workspace;
const hasSelection = (): boolean => useSelection().count > 0;

export const EDIT_COMMANDS = {
  undo: {
    label: 'Undo',
    group: 'history',
    keys: ['CmdOrCtrl+Z'],
    icon: Undo2,
    get hint() {
      return state.history.undo ?? undefined;
    },
    enabled: () => state.history.undo !== null,
    run: () => call.undo(),
  },
  redo: {
    label: 'Redo',
    group: 'history',
    keys: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'],
    icon: Redo2,
    get hint() {
      return state.history.redo ?? undefined;
    },
    enabled: () => state.history.redo !== null,
    run: () => call.redo(),
  },
  search: {
    label: 'Search nodes',
    group: 'select',
    keys: ['CmdOrCtrl+F', '/'],
    icon: Search,
    run: () => document.getElementById('search')?.focus(),
  },
  'select-all': {
    label: 'Select all',
    group: 'select',
    keys: ['CmdOrCtrl+A'],
    icon: SquareDashed,
    run: () => useSelection().select(useScene().scene?.nodes.order ?? []),
  },
  'select-neighbours': {
    label: 'Select neighbours',
    group: 'select',
    keys: ['N'],
    icon: Waypoints,
    enabled: hasSelection,
    run: () => useSelection().addNeighbours(),
  },
  'select-none': {
    label: 'Clear selection',
    group: 'select',
    keys: ['Esc'],
    icon: X,
    enabled: hasSelection,
    run: () => useSelection().select([]),
  },
  path: {
    label: 'Shortest path',
    group: 'nodes',
    keys: ['S'],
    icon: Route,
    hint: 'Between the two selected nodes',
    enabled: () => useSelection().count === 2,
    run: () => useSelection().findPath(useSelection().nodes[0], useSelection().nodes[1]),
  },
  pin: {
    label: 'Pin',
    group: 'nodes',
    keys: ['P'],
    icon: Pin,
    hint: 'Layouts leave pinned nodes where they are',
    enabled: () => hasSelection() && !useSelection().allPinned,
    run: () => useSelection().togglePins(),
  },
  unpin: {
    label: 'Unpin',
    group: 'nodes',
    keys: ['P'],
    icon: PinOff,
    enabled: () => useSelection().allPinned,
    run: () => useSelection().togglePins(),
  },
  copy: {
    label: 'Copy ids',
    group: 'nodes',
    keys: ['CmdOrCtrl+C'],
    icon: Copy,
    enabled: () => hasSelection() && useSelection().count <= MOST_NAMED,
    run: () => copyIds(Array.from(useSelection().nodes)),
  },
  'filter-neighbourhood': {
    label: 'Show only the neighbourhood',
    group: 'filters',
    keys: ['Shift+N'],
    icon: Funnel,
    enabled: hasSelection,
    run: () => useFilters().addNeighbourhood(Array.from(useSelection().nodes)),
  },
  'clear-filters': {
    label: 'Remove all filters',
    group: 'filters',
    icon: FunnelX,
    enabled: () => state.filters.length > 0,
    run: () => useFilters().set([]),
  },
} satisfies Record<string, Command>;
