import { basename } from 'node:path';
import { InputError } from '../../core/errors';
import { checkPictureOptions } from '../../core/scene/model/picture-options';
import type { Client, OutputTarget } from './client';
import type { Input, Result } from '../protocol';
import type { Session } from '../session/session';
import type { Workspace } from '../workspace';
import { safeFileName } from '../files/file-name';

export async function exportFormats({ jobs }: Workspace): Promise<Result<'exportFormats'>> {
  return (await jobs.quickQueue.run('formats', undefined)).outputs.filter(({ id }) => id !== 'project');
}

/** Gives the file's name, or `null` when the user cancels. */
export async function save({ session, jobs, files }: Workspace, client: Client, as = false): Promise<string | null> {
  const { projectPath } = session;
  const target = projectPath && !as ? { path: projectPath } : await chooseTarget(session, client, 'project');
  if (!target) return null;
  const { path, deliver } = target;
  await jobs.track('save', `Saving ${basename(path)}`, (job) => {
    // One at a time, so that an older state can never land on top of a newer one.
    const writing = session.saving.then(async () => {
      const step = session.passes.busy ? undefined : session.history.step;
      await jobs.alone('save', { path, document: session.snapshot() }, job);
      session.safeStep = step;
    });
    session.saving = writing.catch(() => {});
    return writing;
  });
  if (deliver) deliver();
  else files.remember((session.projectPath = path));
  session.notifier.changed();
  return basename(path);
}

export async function exportFile(
  { session, jobs }: Workspace,
  client: Client,
  input: Input<'exportFile'>,
): Promise<string | null> {
  checkPictureOptions(input.picture ?? {});
  const target = await chooseTarget(session, client, input.format);
  if (!target) return null;
  const { path } = target;
  const request = { ...input, path, document: session.snapshot() };
  await jobs.track('export', `Exporting ${basename(path)}`, (job) => jobs.alone('export', request, job));
  target.deliver?.();
  return basename(path);
}

async function chooseTarget(
  { jobs, document }: Session,
  client: Client,
  formatId: string,
): Promise<OutputTarget | undefined> {
  const format = (await jobs.quickQueue.run('formats', undefined)).outputs.find(({ id }) => id === formatId);
  if (!format) throw new InputError(`There is no format "${formatId}".`);
  const name = safeFileName(`${document.name}.${format.ending}`);
  return client.chooseTarget({ name, formatName: format.name, ending: format.ending });
}
