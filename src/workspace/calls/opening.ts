import { basename, resolve } from 'node:path';
import { ANALYSES } from '../../core/analysis/analysis-table';
import { Cancelled, InputError } from '../../core/errors';
import { findColumn } from '../../core/graph/columns';
import type { ImportOptions } from '../../core/graph/import-options';
import { SAMPLES, type SampleName } from '../../core/samples/sample-table';
import { isWaiting } from '../../engine/recipes';
import type { Job } from '../jobs/jobs';
import { inBackground } from '../notifier';
import { colourByCommunity } from '../session/analyses';
import { Session } from '../session/session';
import type { Opened } from '../worker/open';
import type { Workspace } from '../workspace';

export async function openFiles(workspace: Workspace, named: string[], options?: ImportOptions): Promise<void> {
  const paths = named.map((path) => resolve(path));
  const { jobs, files } = workspace;
  const opened = await read(workspace, basename(paths[0]), (job) => jobs.alone('openFiles', { paths, options }, job));
  const session = begin(workspace, opened);
  session.report = { format: opened.format, notices: opened.notices, files: paths.map((path) => files.choose(path)) };
  session.inputs = paths.map((path) => ({ path, options }));
  if (!files.isUpload(paths[0])) session.project = opened.project;
  if (paths.length === 1) files.remember(paths[0]);
}

export async function openSample(workspace: Workspace, name: SampleName): Promise<void> {
  const { jobs } = workspace;
  begin(workspace, await read(workspace, SAMPLES[name].title, (job) => jobs.alone('openSample', { name }, job)));
}

export async function recover(workspace: Workspace): Promise<void> {
  const { jobs, autosave } = workspace;
  const [recovery] = autosave.recoveries;
  if (!recovery) throw new InputError('There is no unsaved work to bring back.');
  const paths = [recovery.path];
  const session = begin(
    workspace,
    await read(workspace, recovery.name, (job) => jobs.alone('openFiles', { paths }, job)),
  );
  const { projectPath: path, projectStamp: stamp } = recovery;
  session.project = path === undefined ? undefined : { path, stamp };
  session.markSaved(undefined);
  // The old copy goes only once there is a new one, so that a second crash loses nothing either.
  autosave.follow(session);
  await autosave.catchUp();
  if (autosave.upToDate) autosave.forget(recovery);
}

/** The open graph is not touched until the new one is whole. The newest request wins. */
function read({ jobs }: Workspace, name: string, load: (job: Job) => Promise<Opened>): Promise<Opened> {
  jobs.discard('open');
  return jobs.track('open', `Opening ${name}`, async (job) => {
    const loading = load(job);
    for (const queue of [jobs.viewQueue, jobs.passQueue, jobs.quickQueue]) queue.warm();
    const opened = await loading;
    if (job.control.ending) throw new Cancelled();
    return opened;
  });
}

function begin(workspace: Workspace, opened: Opened): Session {
  const session = new Session(opened, workspace.jobs, workspace.notifier);
  workspace.replaceSession(session);
  session.follow();
  const { layers, graph } = opened.document;
  // A project that was saved before its first layout ended has yet to be coloured.
  const isNew =
    !opened.isProject || (isWaiting(layers[0]) && !findColumn(graph.nodeColumns, ANALYSES.community.column));
  if (isNew) inBackground(workspace.notifier, colourByCommunity(session));
  return session;
}
