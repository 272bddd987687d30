import type { WorkspaceState } from '../../workspace/protocol';

/** Whether a layout or an analysis needs the processor, so that a new graph's scene can stay a sample of its edges. */
export function isWorking({ jobs, layers }: Pick<WorkspaceState, 'jobs' | 'layers'>): boolean {
  if (jobs.some(({ paused }) => paused)) return false;
  return layers.some(({ running }) => running) || jobs.some(({ kind }) => kind === 'analysis');
}
