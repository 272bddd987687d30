import { basename } from 'node:path';
import { InputError } from '../../core/errors';
import { checkPictureOptions } from '../../core/scene/picture-options';
import { activeLayerOf } from '../../engine/edits';
import { listedNames } from '../../engine/names';
import { isWaiting } from '../../engine/recipes';
import { safeFileName } from '../files/file-name';
import type { Input, Result } from '../protocol';
import type { Session } from '../session/session';
import type { Workspace } from '../workspace';
import type { Client, OutputTarget } from './client';

export async function exportFormats({ jobs }: Workspace): Promise<Result<'exportFormats'>> {
  return (await jobs.quickQueue.run('formats', undefined)).outputs.filter(({ content }) => content !== 'project');
}

/** Gives the file's name, or `null` when the user cancels. */
export async function save(
  { session, jobs, files }: Workspace,
  client: Client,
  { as, overwrite }: Input<'save'> = {},
): Promise<string | null> {
  const own = as ? undefined : session.project;
  const target: OutputTarget | undefined = own ?? (await chooseTarget(session, client, 'project'));
  if (!target) return null;
  const { path, deliver } = target;
  await jobs.track('save', `Saving ${basename(path)}`, (job) => {
    // One at a time, so that an older state can never land on top of a newer one.
    const writing = session.saving.then(async () => {
      const { step } = session.history;
      const document = session.snapshot();
      // A file that the user has just chosen was theirs to replace.
      const replacing = own && !overwrite && session.project?.path === path ? session.project : undefined;
      const stamp = await jobs.alone('save', { path, document, replacing, inputs: session.inputs }, job);
      const unfinished = document.layers.filter(isWaiting);
      const markSaved = (): void => session.markSaved(unfinished.length > 0 ? undefined : step);
      if (unfinished.length > 0) {
        const text = `${listedNames(unfinished)} had not finished, so opening this project runs that again. Save once more afterwards to keep the result.`;
        session.notifier.notify({ level: 'info', text });
      }
      if (deliver) return deliver(markSaved);
      session.project = { path, stamp };
      files.remember(path);
      markSaved();
    });
    session.saving = writing.catch(() => {});
    return writing;
  });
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
  // Stopping the filters takes them out of the document, and so out of the export.
  await session.filtering.settled();
  const request = { ...input, path, document: session.snapshot(), inputs: session.inputs };
  await jobs.track('export', `Exporting ${basename(path)}`, (job) => jobs.alone('export', request, job));
  const layer = activeLayerOf(request.document);
  if (isWaiting(layer)) {
    session.notifier.notify({
      level: 'info',
      text: `${listedNames([layer])} had not finished, and was exported as it then looked.`,
    });
  }
  target.deliver?.();
  return basename(path);
}

async function chooseTarget(
  { jobs, document, inputs }: Session,
  client: Client,
  formatId: string,
): Promise<OutputTarget | undefined> {
  const format = (await jobs.quickQueue.run('formats', undefined)).outputs.find(({ id }) => id === formatId);
  if (!format) throw new InputError(`There is no format "${formatId}".`);
  const usual = safeFileName(`${document.name}.${format.ending}`);
  const isTaken = format.content !== 'project' && inputs.some(({ path }) => basename(path) === usual);
  const name = isTaken ? safeFileName(`${document.name}-export.${format.ending}`) : usual;
  return client.chooseTarget({ name, formatName: format.name, ending: format.ending });
}
