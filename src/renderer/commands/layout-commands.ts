import { Columns2, LocateOff, Pause, Square } from 'lucide-vue-next';
import { workspace } from '../connection';
import { useCompare } from '../state/compare';
import { useLayers } from '../state/layers';
import { leadingJob } from '../state/jobs';
import type { Command } from './command';
import { passCommands } from './pass-commands';

const { state, call } = workspace;

async function pauseOrResume(): Promise<void> {
  const job = leadingJob();
  if (job) await call.pauseJob({ jobId: job.id, paused: !job.paused });
}

async function stop(): Promise<void> {
  const job = leadingJob();
  if (job) await call.stopJob({ jobId: job.id });
}

export const LAYOUT_COMMANDS = {
  ...passCommands('refine'),
  ...passCommands('focus'),
  'leave-focus': {
    label: 'Leave focus',
    group: 'focus',
    keys: ['Esc'],
    icon: LocateOff,
    enabled: () => useLayers().focused,
    run: () => useLayers().leaveFocus(),
  },
  ...passCommands('layout'),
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
