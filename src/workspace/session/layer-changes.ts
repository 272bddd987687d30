import type { GraphDocument, LayerOrigin } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { DEFAULT_MODEL } from '../../core/layout/options';
import { checkPass } from '../../core/layout/perform';
import { layerOf, withLayer, withLayerChanged, withNodesMoved, withPinned } from '../../engine/edits';
import { layerName } from '../../engine/layer-name';
import { checkForceAtlas2 } from '../../core/passes/force-atlas-limit';
import type { Input } from '../protocol';
import type { Plan } from './pass-runner';
import type { Session } from './session';

export function addLayer(session: Session, { pass, parentId, backend, gesture }: Input<'addLayer'>): number {
  checkOrigin(session, pass);
  return branch(session, pass, { backend }, { parentId, gesture });
}

export function autoTune(session: Session, { backend, ...tune }: Input<'autoTune'>): void {
  branch(session, { kind: 'custom', ...DEFAULT_MODEL }, { tune, backend }, { title: 'Auto-tune' });
}

export function rerunLayer(session: Session, { layerId, pass, backend, gesture }: Input<'rerunLayer'>): void {
  const { document, passes } = session;
  const layer = layerOf(document, layerId);
  const origin = { ...(pass ?? layer.origin) };
  checkOrigin(session, origin);
  const superseded = passes.plans.get(layer.origin);
  const plan = { backend, before: superseded ? superseded.before : layer };
  const keptItsName = layer.name === layerName(layer.origin, document.graph);
  const name = keptItsName ? layerName(origin, document.graph) : layer.name;
  const changed = withLayerChanged(document, layerId, {
    origin,
    name,
    forces: undefined,
    positions: passes.positionsOf(layer),
  });
  commitPlan(session, `Re-run ${layer.name}`, { ...changed, activeLayerId: layerId }, origin, plan, gesture);
}

export function moveNodes(session: Session, { layerId, nodes, to, pin }: Input<'moveNodes'>): void {
  const { document } = session;
  const layer = layerOf(document, layerId ?? document.activeLayerId);
  session.checkNodes(nodes);
  if (session.passes.isWaiting(layer)) throw new InputError(`Let ${layer.name} finish, or stop it, to move nodes.`);
  const moved = withNodesMoved(document, layer.id, nodes, to);
  session.history.commit(nodes.length === 1 ? 'Move node' : 'Move nodes', pin ? withPinned(moved, nodes, true) : moved);
}

function branch(
  session: Session,
  origin: LayerOrigin,
  plan: Plan,
  options: { parentId?: number; title?: string; gesture?: string },
): number {
  const { document, passes } = session;
  const from = layerOf(document, options.parentId ?? document.activeLayerId);
  const parentId = origin.kind === 'layout' ? null : from.id;
  const added = withLayer(document, { parentId, origin, positions: passes.positionsOf(from) }, options.title);
  const { id, name } = layerOf(added, added.activeLayerId);
  commitPlan(session, `Add ${name}`, added, origin, plan, options.gesture);
  return id;
}

function commitPlan(
  { passes, history }: Session,
  label: string,
  document: GraphDocument,
  origin: LayerOrigin,
  plan: Plan,
  gesture?: string,
): void {
  passes.plans.set(origin, plan);
  const step = history.commit(label, document, gesture);
  // A gesture's step also holds the runs before this one, so it stays whatever comes of this one.
  if (gesture === undefined) plan.step = step;
}

function checkOrigin(session: Session, origin: LayerOrigin): void {
  if (origin.kind === 'file')
    throw new InputError('These positions came from the file, so there is nothing to re-run.');
  if (origin.kind === 'force-atlas-2') return checkForceAtlas2(session.filtering.shown.adjacency);
  if (origin.kind === 'focus') session.checkNodes(origin.nodes);
  checkPass(origin);
}
