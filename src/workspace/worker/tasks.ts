import { ANALYSIS_TASKS } from './tasks/analyses';
import { DATA_TASKS } from './tasks/data';
import { DIAGNOSTIC_TASKS } from './tasks/diagnostics';
import { EXPORT_TASKS } from './tasks/exports';
import { FILE_TASKS } from './tasks/files';
import { LAYER_TASKS } from './tasks/layers';
import { NODE_TASKS } from './tasks/nodes';

/** All that a worker can be asked to do. Each loads when it is first used, so that a thread starts quickly. */
export const TASKS = {
  ...ANALYSIS_TASKS,
  ...DATA_TASKS,
  ...DIAGNOSTIC_TASKS,
  ...EXPORT_TASKS,
  ...FILE_TASKS,
  ...LAYER_TASKS,
  ...NODE_TASKS,
  misleading: async () => (await import('../../engine/misleading')).misleadingIn,
};

type Tasks = typeof TASKS;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Awaited<ReturnType<Tasks[Name]>>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Awaited<ReturnType<Tasks[Name]>>>>;
