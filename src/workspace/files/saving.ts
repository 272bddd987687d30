import { basename } from 'node:path';
import { checkPictureOptions } from '../../core/scene/picture-options';
import type { OutputFormat } from '../../formats/output/writer';
import { OUTPUT_FORMATS, outputFormatFor } from '../../formats/writers';
import type { Client, TargetRequest } from '../host/client';
import type { Input, Result } from '../protocol';
import type { Session } from '../session/session';
import type { Workspace } from '../workspace';

const PROJECT = outputFormatFor('', 'project');

export function exportFormats(): Result<'exportFormats'> {
  const formats = OUTPUT_FORMATS.filter((format) => format !== PROJECT);
  return formats.map(({ id, name, endings }) => ({ id, name, ending: endings[0] }));
}

/** Gives the file's name, or `null` when the user cancels. */
export async function save({ session, jobs, files }: Workspace, client: Client, as = false): Promise<string | null> {
  const { projectPath } = session;
  const target = projectPath && !as ? { path: projectPath } : await client.chooseTarget(requestFor(session, PROJECT));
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
  session.outlet.changed();
  return basename(path);
}

export async function exportFile(
  { session, jobs }: Workspace,
  client: Client,
  input: Input<'exportFile'>,
): Promise<string | null> {
  checkPictureOptions(input.picture ?? {});
  const target = await client.chooseTarget(requestFor(session, outputFormatFor('', input.format)));
  if (!target) return null;
  const { path } = target;
  const request = { ...input, path, document: session.snapshot() };
  await jobs.track('export', `Exporting ${basename(path)}`, (job) => jobs.alone('export', request, job));
  target.deliver?.();
  return basename(path);
}

function requestFor({ document }: Session, { name, endings: [ending] }: OutputFormat): TargetRequest {
  return { name: `${document.name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')}.${ending}`, formatName: name, ending };
}
