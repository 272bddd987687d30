import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { checkSuits } from '../../core/passes/run-chosen-pass';
import { activeLayerOf, checkNodes, layerOf, withNodesMoved, withPinned } from '../../engine/edits';
import { isWaiting, passOf, withPassQueued, withRerunQueued } from '../../engine/recipes';
import type { Input } from '../protocol';
import type { PassRequest } from './pass-runner';
import type { Session } from './session';

export function addLayer(session: Session, { pass, parentId, backend, gesture }: Input<'addLayer'>): number {
  const { document, passes } = session;
  const { positions } = passes.present(layerOf(document, parentId ?? document.activeLayerId));
  const added = withPassQueued(document, pass, { parentId, positions });
  const { id, name } = activeLayerOf(added);
  commitRequest(session, `Add ${name}`, added, { backend, before: null }, gesture);
  return id;
}

export function rerunLayer(session: Session, { layerId, pass, backend, gesture }: Input<'rerunLayer'>): void {
  const { document, passes } = session;
  const layer = layerOf(document, layerId);
  const before = isWaiting(layer) ? passes.requests.get(layer.origin)?.before : layer;
  const queued = withRerunQueued(document, layerId, pass, passes.present(layer).positions);
  commitRequest(session, `Re-run ${layer.name}`, queued, { backend, before }, gesture);
}

export function moveNodes({ document, history }: Session, { layerId, nodes, to, pin }: Input<'moveNodes'>): void {
  const layer = layerOf(document, layerId ?? document.activeLayerId);
  checkNodes(document, nodes);
  if (isWaiting(layer)) throw new InputError(`Let ${layer.name} finish, or stop it, to move nodes.`);
  const moved = withNodesMoved(document, layer.id, nodes, to);
  history.commit(nodes.length === 1 ? 'Move node' : 'Move nodes', pin ? withPinned(moved, nodes, true) : moved);
}

/** Commits a document whose active layer has just been queued. */
function commitRequest(
  { passes, history, filtering }: Session,
  label: string,
  document: GraphDocument,
  request: PassRequest,
  gesture?: string,
): void {
  const pass = passOf(activeLayerOf(document));
  if (!filtering.busy) checkSuits(pass, filtering.shown.adjacency);
  passes.requests.set(pass, request);
  const step = history.commit(label, document, gesture);
  // A gesture's step also holds the runs before this one, so it stays whatever comes of this one.
  if (gesture === undefined) request.step = step;
}
