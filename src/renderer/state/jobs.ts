import type { JobSummary } from '../../workspace/protocol';
import { workspace } from '../connection';

/** The job that the status bar shows and Stop acts on: the newest that the user asked for, before any scoring. */
export function leadingJob(): JobSummary | undefined {
  const { jobs } = workspace.state;
  const asked = jobs.filter(({ kind }) => kind !== 'scores');
  const major = asked.filter(({ kind }) => kind !== 'analysis' && kind !== 'filter');
  return major.at(-1) ?? asked.at(-1) ?? jobs.at(-1);
}
