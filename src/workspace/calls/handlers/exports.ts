import { withLayerNamesRenewed } from '../../../engine/names';
import { exportFile, exportFormats } from '../saving';
import type { EXPORT_INPUTS } from '../../protocol/calls/exports';
import type { Handlers } from './handler';

export const EXPORT_HANDLERS: Handlers<keyof typeof EXPORT_INPUTS> = {
  exportFormats,
  exportFile: (workspace, input, client) => exportFile(workspace, client, input),
  estimateExport: ({ session, jobs }, input) =>
    jobs.viewQueue.run('estimate', { ...input, document: session.snapshot() }),
  previewExport: ({ session, jobs }, input) =>
    jobs.viewQueue.run('previewExport', { ...input, document: session.snapshot() }),
  setAppearance: ({ session: { history, document } }, { appearance, gesture }) => {
    history.commit('Change appearance', withLayerNamesRenewed(document, { ...document, appearance }), gesture);
  },
};
