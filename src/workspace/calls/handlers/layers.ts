import { checkNodes, layerOf, withLayerChanged, withoutLayer, withPinned } from '../../../engine/edits';
import { addLayer, moveNodes, rerunLayer } from '../../session/layer-changes';
import { positionsOf, sceneOf } from '../../session/views';
import type { LAYER_INPUTS } from '../../protocol/calls/layers';
import type { Handlers } from './handler';

export const LAYER_HANDLERS: Handlers<keyof typeof LAYER_INPUTS> = {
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
  setCamera: ({ session }, { camera }) => void (session.camera = camera),
  positions: ({ session }, input) => positionsOf(session, input),
  scene: ({ session }, input) => sceneOf(session, input),
  neighbourhood: async ({ session, jobs }, input) => {
    checkNodes(session.document, input.nodes);
    return { nodes: await jobs.quickQueue.run('neighbourhood', { ...input, shown: session.filtering.shown }) };
  },
};
