// Collapsing and projecting, and the way back. Each is one step of undo.
import type { CollapseStep, Derivation } from '../../core/document/derivation';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Value } from '../../core/graph/columns';
import { withGivenName } from '../../core/groups/named-groups';
import { nodeColumnNamed } from '../../engine/derived-graphs';
import { withNodeColumn } from '../../engine/edits';
import { isWaiting } from '../../engine/recipes';
import type { Job } from '../jobs/jobs';
import { inBackground } from '../notifier';
import type { Input } from '../protocol';
import { colourByCommunity } from './analyses';
import { changeDocument } from './document-change';
import type { Session } from './session';

export async function deriveGraph(session: Session, step: Derivation): Promise<void> {
  const label = step.kind === 'collapse' ? `Collapse by ${step.column}` : `Project onto ${step.value}`;
  await changeDocument(session, label, (document, job) => derived(session, document, step, job));
  if (step.kind === 'project') inBackground(session.notifier, colourByCommunity(session));
}

export function setOpenGroups(session: Session, open: Value[]): Promise<void> {
  const label = open.length > collapseOf(session.document).step.open.length ? 'Open group' : 'Close group';
  return changeDocument(session, label, (present, job) => {
    const { document, step } = collapseOf(present);
    return derived(session, document, { ...step, open }, job, present);
  });
}

export function returnToSource(session: Session): void {
  const { source } = session.document;
  if (!source) throw new InputError('This graph was not made from another.');
  const { document } = source;
  session.history.commit(`Back to ${document.name}`, document);
  // It was left before its first layout had ended, and so before it had communities.
  if (document.layers.every(isWaiting)) inBackground(session.notifier, colourByCommunity(session));
}

/** In a graph of groups the name is given in the graph behind it, so that it stays on the way back. */
export async function renameGroup(session: Session, { column, value, name }: Input<'renameGroup'>): Promise<void> {
  const renamed = (document: GraphDocument): GraphDocument =>
    withNodeColumn(document, withGivenName(nodeColumnNamed(document.graph, column), value, name));
  if (!collapsedFrom(session.document, column)) {
    return void session.history.commit('Rename group', renamed(session.document));
  }
  await changeDocument(session, 'Rename group', (present, job) => {
    const { document, step } = collapseOf(present);
    return derived(session, renamed(document), step, job, present);
  });
}

/** The document that this one is the collapse of, if it was by this column. */
export function collapsedFrom({ source }: GraphDocument, column: string | undefined): GraphDocument | undefined {
  return source?.step.kind === 'collapse' && source.step.column === column ? source.document : undefined;
}

function collapseOf({ source }: GraphDocument): { document: GraphDocument; step: CollapseStep } {
  if (source?.step.kind !== 'collapse') throw new InputError('This is not a graph of groups.');
  return { document: source.document, step: source.step };
}

async function derived(
  { jobs }: Session,
  source: GraphDocument,
  step: Derivation,
  job: Job,
  present?: GraphDocument,
): Promise<GraphDocument> {
  return { ...(await jobs.alone('derive', { source, step, present }, job)), source: { document: source, step } };
}
