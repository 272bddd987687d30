import {
  Atom,
  Columns2,
  Expand,
  LocateFixed,
  LocateOff,
  Network,
  Pause,
  Shrink,
  SlidersHorizontal,
  Square,
  WandSparkles,
} from 'lucide-vue-next';
import { MOST_FOCI } from '../../core/layout/focus/most-foci';
import { workspace } from '../connection';
import { useForces } from '../state/forces';
import { useCompare } from '../state/compare';
import { useLayers } from '../state/layers';
import { useSelection } from '../state/selection';
import { useDialogs } from '../state/dialogs';
import { leadingJob } from '../state/jobs';
import { usePanels } from '../state/panels';
import type { Command } from './command';

const { state, call } = workspace;
const hasPicture = (): boolean => state.activeLayerId !== null && state.shown.nodeCount > 0;

async function addCustomLayer(): Promise<void> {
  await usePanels().revealSection('Forces');
  await useLayers().add({ kind: 'custom', ...useForces().current });
}

async function pauseOrResume(): Promise<void> {
  const job = leadingJob();
  if (job) await call.pauseJob({ jobId: job.id, paused: !job.paused });
}

async function stop(): Promise<void> {
  const job = leadingJob();
  if (job) await call.stopJob({ jobId: job.id });
}

export const LAYOUT_COMMANDS = {
  even: {
    label: 'Even out',
    group: 'refine',
    keys: ['E'],
    icon: Expand,
    hint: 'Spread crowded nodes apart',
    enabled: hasPicture,
    run: () => useLayers().add({ kind: 'even' }),
  },
  clusters: {
    label: 'Reveal clusters',
    group: 'refine',
    keys: ['R'],
    icon: Shrink,
    hint: 'Draw groups together to show the skeleton',
    enabled: hasPicture,
    run: () => useLayers().add({ kind: 'clusters' }),
  },
  custom: {
    label: 'Custom',
    group: 'refine',
    icon: SlidersHorizontal,
    hint: 'Set the forces yourself',
    enabled: hasPicture,
    run: addCustomLayer,
  },
  'auto-tune': {
    label: 'Auto-tune…',
    group: 'refine',
    icon: WandSparkles,
    hint: 'Search for the forces that score best',
    enabled: hasPicture,
    run: () => useDialogs().show('auto-tune'),
  },
  focus: {
    label: 'Focus here',
    group: 'focus',
    keys: ['F'],
    icon: LocateFixed,
    hint: 'Gather the neighbours of the selected nodes',
    enabled: () => hasPicture() && useSelection().count > 0 && useSelection().count <= MOST_FOCI,
    run: () => useLayers().focusOn(useSelection().nodes),
  },
  'leave-focus': {
    label: 'Leave focus',
    group: 'focus',
    keys: ['Esc'],
    icon: LocateOff,
    enabled: () => useLayers().focused,
    run: () => useLayers().leaveFocus(),
  },
  layout: {
    label: 'New layout…',
    group: 'layout',
    keys: ['Shift+L'],
    icon: Network,
    hint: 'Start afresh, by any method',
    enabled: () => state.shown.nodeCount > 0,
    run: () => useDialogs().show('layout'),
  },
  'force-atlas-2': {
    label: 'ForceAtlas2',
    group: 'layout',
    icon: Atom,
    get hint() {
      return state.graph?.suitsForceAtlas2 ? 'Gephi’s layout, for comparison' : 'Too slow at this size: filter first';
    },
    enabled: () => hasPicture() && state.graph?.suitsForceAtlas2 === true,
    run: () => useLayers().addLayout({ kind: 'force-atlas-2' }),
  },
  compare: {
    label: 'Compare',
    group: 'layout',
    keys: ['C'],
    icon: Columns2,
    get hint() {
      return state.layers.length > 1 ? 'Two layers side by side' : 'Add a second layer first';
    },
    enabled: () => state.layers.length > 1 || useCompare().layer !== undefined,
    checked: () => useCompare().layer !== undefined,
    run: () => useCompare().toggle(),
  },
  pause: {
    get label() {
      return leadingJob()?.paused ? 'Resume' : 'Pause';
    },
    group: 'job',
    keys: ['.'],
    icon: Pause,
    always: true,
    enabled: () => leadingJob() !== undefined,
    run: pauseOrResume,
  },
  stop: {
    label: 'Stop',
    group: 'job',
    keys: ['CmdOrCtrl+.'],
    icon: Square,
    always: true,
    enabled: () => leadingJob() !== undefined,
    run: stop,
  },
} satisfies Record<string, Command>;
