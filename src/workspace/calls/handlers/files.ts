import { openFiles, openSample, recover } from '../opening';
import { save } from '../saving';
import type { Workspace } from '../../workspace';
import type { FILE_INPUTS } from '../../protocol/calls/files';
import type { Handlers } from './handler';

function pathsOf({ files }: Workspace, keys: string[]): string[] {
  return keys.map((key) => files.pathOf(key));
}

export const FILE_HANDLERS: Handlers<keyof typeof FILE_INPUTS> = {
  previewTables: (workspace, { files, options }) => {
    return workspace.jobs.alone('previewFiles', { paths: pathsOf(workspace, files), options });
  },
  open: (workspace, { files, options }) => openFiles(workspace, pathsOf(workspace, files), options),
  openSample: (workspace, { name }) => openSample(workspace, name),
  recover,
  discardRecovery: ({ autosave }) => autosave.recoveries.slice(0, 1).forEach((recovery) => autosave.forget(recovery)),
  save: (workspace, input, client) => save(workspace, client, input),
  confirmDownload: (_, { url }, client) => client.confirmDownload?.(url),
  setMenu: (_, menu, client) => client.setMenu?.(menu),
  undo: ({ session }) => session.history.move(-1),
  redo: ({ session }) => session.history.move(1),
  pauseJob: ({ jobs }, { jobId, paused }) => jobs.find(jobId)?.give(paused ? 'pause' : 'run'),
  stopJob: ({ jobs }, { jobId }) => jobs.find(jobId)?.give('stop'),
};
