import type { Subject } from '../../core/analysis/filter';
import { InputError } from '../../core/errors';
import { findColumn, type Column } from '../../core/graph/columns';
import { fewMoves } from '../../core/scene/model/moves';
import { checkNodes, layerOf } from '../../engine/edits';
import { noteGarbage } from '../threads/garbage';
import { withFaded } from '../../core/scene/build/fading';
import type { Input, Result } from '../protocol';
import type { FilteredGraph } from '../worker/node-queries';
import { revisionOf } from './revision';
import type { Session, UnfadedScene } from './session';
import { withColouredNamesSettled } from './settled-names';

/** Compare shows two layers at once. */
const MOST_VIEWS = 2;

/** What is on show at this moment. It never waits for a filter, so that hover and search do not. */
export function filteredGraphOf({ document, filtering }: Session): FilteredGraph {
  return { graph: document.graph, shown: filtering.shown, label: document.appearance.nodes.label };
}

export function positionsOf(session: Session, { layerId, held }: Input<'positions'>): Result<'positions'> {
  const positions = session.passes.takePositions(layerOf(session.document, layerId));
  const before = session.sentPositions.find((sent) => revisionOf(sent) === held);
  const moves = before && fewMoves(before, positions);
  session.sentPositions = [positions, ...session.sentPositions.filter((sent) => sent !== before)].slice(0, MOST_VIEWS);
  return { graphId: revisionOf(session), revision: revisionOf(positions), ...(moves ? { moves } : { positions }) };
}

export async function sceneOf(session: Session, input: Input<'scene'>): Promise<Result<'scene'>> {
  const { scene, faded, ...rest } = await unfadedSceneOf(session, input);
  return { ...rest, scene: withFaded(scene, faded) };
}

export async function unfadedSceneOf(session: Session, { theme, mostEdges }: Input<'scene'>): Promise<UnfadedScene> {
  await session.filtering.settled();
  const { document, sceneRevision: revision, jobs } = session;
  return session.lastScene.get([revision, theme, mostEdges], async () => {
    const filtered = filteredGraphOf(session);
    const scene = await jobs.viewQueue.run('scene', {
      ...filtered,
      graph: await withColouredNamesSettled(session),
      appearance: document.appearance,
      theme,
      mostEdges,
      key: `${revisionOf(document.graph)} ${revisionOf(document.appearance)}`,
    });
    noteGarbage(scene.edges.ends.byteLength + 3 * scene.nodes.colours.byteLength);
    return { graphId: revisionOf(session), revision, scene, faded: filtered.shown.visibility?.faded };
  });
}

export async function tablePage(session: Session, input: Input<'tablePage'>): Promise<Result<'tablePage'>> {
  const { subject, offset, limit } = input;
  const order = await tableOrder(session, input);
  const items = Array.from(order.subarray(offset, offset + limit));
  const rows = await session.jobs.quickQueue.run('tableRows', { graph: session.document.graph, subject, items });
  return { total: order.length, rows };
}

export async function tableOffset(session: Session, input: Input<'tableOffset'>): Promise<number | null> {
  return session.jobs.quickQueue.run('tableOffset', { order: await tableOrder(session, input), item: input.item });
}

async function tableOrder(session: Session, input: Input<'tablePage' | 'tableOffset'>): Promise<Uint32Array> {
  const { subject, sort, descending, only } = input;
  await session.filtering.settled();
  checkNodes(session.document, only ?? []);
  return session.lastOrder[subject].get([session.dataRevision, JSON.stringify([sort, descending, only])], () => {
    return session.jobs.viewQueue.run('tableOrder', { ...filteredGraphOf(session), subject, sort, descending, only });
  });
}

export function columnOf({ document: { graph } }: Session, input: { subject: Subject; column: string }): Column {
  const column = findColumn(input.subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, input.column);
  if (!column) throw new InputError(`The ${input.subject} have no attribute "${input.column}".`);
  return column;
}
