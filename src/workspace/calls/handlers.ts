import { checkNodes, layerOf, withLayerChanged, withoutLayer, withPinned } from '../../engine/edits';
import { openFiles, openSample, recover } from './opening';
import { exportFile, exportFormats, save } from './saving';
import type { Client } from './client';
import type { CallName, Input, Result } from '../protocol';
import { addAnalysis } from '../session/analyses';
import { addLayer, moveNodes, rerunLayer } from '../session/layer-changes';
import { columnOf, positionsOf, sceneOf, filteredGraphOf, tableOffset, tablePage } from '../session/views';
import type { Workspace } from '../workspace';

type Handlers = {
  [Name in CallName]: (
    workspace: Workspace,
    input: Input<Name>,
    client: Client,
  ) => Result<Name> | Promise<Result<Name>>;
};

function pathsOf({ files }: Workspace, keys: string[]): string[] {
  return keys.map((key) => files.pathOf(key));
}

/** What each call of the protocol does. Its input has been validated. */
export const HANDLERS: Handlers = {
  previewTables: (workspace, { files, options }) => {
    return workspace.jobs.alone('previewFiles', { paths: pathsOf(workspace, files), options });
  },
  open: (workspace, { files, options }) => openFiles(workspace, pathsOf(workspace, files), options),
  openSample: (workspace, { name }) => openSample(workspace, name),
  recover,
  discardRecovery: ({ autosave }) => autosave.recoveries.slice(0, 1).forEach((recovery) => autosave.forget(recovery)),
  save: (workspace, input, client) => save(workspace, client, input),
  confirmDownload: (_, { url }, client) => client.confirmDownload?.(url),
  exportFormats,
  exportFile: (workspace, input, client) => exportFile(workspace, client, input),
  estimateExport: ({ session, jobs }, input) =>
    jobs.viewQueue.run('estimate', { ...input, document: session.snapshot() }),

  addLayer: ({ session }, input) => addLayer(session, input),
  rerunLayer: ({ session }, input) => rerunLayer(session, input),
  renameLayer: ({ session: { history, document } }, { layerId, name }) => {
    history.commit('Rename layer', withLayerChanged(document, layerId, { name }));
  },
  deleteLayer: ({ session: { history, document } }, { layerId }) => {
    history.commit(`Delete ${layerOf(document, layerId).name}`, withoutLayer(document, layerId));
  },
  showLayer: ({ session: { history, document } }, { layerId }) => {
    history.amend({ ...document, activeLayerId: layerOf(document, layerId).id });
  },
  autoTune: ({ session }, { backend, ...goal }) =>
    void addLayer(session, { pass: { kind: 'auto-tune', ...goal }, backend }),
  moveNodes: ({ session }, input) => moveNodes(session, input),
  setPinned: ({ session }, { nodes, pinned }) => {
    checkNodes(session.document, nodes);
    session.history.commit(pinned ? 'Pin' : 'Unpin', withPinned(session.document, nodes, pinned));
  },

  setAppearance: ({ session: { history, document } }, { appearance, gesture }) => {
    history.commit('Change appearance', { ...document, appearance }, gesture);
  },
  setFilters: ({ session }, { filters, gesture }) => {
    for (const filter of filters) if (filter.kind === 'neighbourhood') checkNodes(session.document, filter.nodes);
    session.history.commit('Change filters', { ...session.document, filters }, gesture);
  },
  setCamera: ({ session }, { camera }) => void (session.camera = camera),
  analyse: ({ session }, input) => addAnalysis(session, input),
  undo: ({ session }) => session.history.move(-1),
  redo: ({ session }) => session.history.move(1),

  pauseJob: ({ jobs }, { jobId, paused }) => jobs.find(jobId)?.give(paused ? 'pause' : 'run'),
  stopJob: ({ jobs }, { jobId }) => jobs.find(jobId)?.give('stop'),

  positions: ({ session }, input) => positionsOf(session, input),
  scene: ({ session }, input) => sceneOf(session, input),
  neighbourhood: async ({ session, jobs }, input) => {
    checkNodes(session.document, input.nodes);
    return { nodes: await jobs.quickQueue.run('neighbourhood', { ...input, shown: session.filtering.shown }) };
  },
  search: ({ session, jobs }, input) => {
    return jobs.quickQueue.run('search', { ...input, ...filteredGraphOf(session), whole: session.filtering.whole });
  },
  inspect: ({ session, jobs }, input) => {
    checkNodes(session.document, [input.node]);
    return jobs.quickQueue.run('inspect', { ...input, ...filteredGraphOf(session) });
  },
  shortestPath: ({ session, jobs }, input) => {
    checkNodes(session.document, [input.from, input.to]);
    return jobs.viewQueue.run('path', { ...input, ...filteredGraphOf(session) });
  },
  tablePage: ({ session }, input) => tablePage(session, input),
  tableOffset: ({ session }, input) => tableOffset(session, input),
  histogram: ({ session, jobs }, input) =>
    jobs.viewQueue.run('histogram', { ...input, column: columnOf(session, input) }),
  categories: ({ session, jobs }, input) =>
    jobs.viewQueue.run('categories', { ...input, column: columnOf(session, input) }),

  setMenu: (_, { items }, client) => client.setMenu?.(items),
};
