import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { sameTopology } from '../../core/graph/graph';
import type { EditOutcome } from '../../engine/editing/edit';
import type { Job } from '../jobs/jobs';
import { withKeptParts } from '../threads/kept-parts';
import type { Change, EditAnswer } from '../worker/edit';
import { changeDocument } from './document-change';
import { numberingOf } from './numberings';
import type { Session } from './session';

const OVERTAKEN = 'The nodes or edges changed before this edit could be made, so it was not.';

function labelOf(change: Change): string {
  switch (change.kind) {
    case 'set-values':
      return `Edit ${change.column}`;
    case 'add-column':
      return `Add ${change.column}`;
    case 'rename-column':
      return `Rename ${change.column}`;
    case 'retype-column':
      return `Change the type of ${change.column}`;
    case 'delete-column':
      return `Delete ${change.column}`;
    case 'delete':
      return `Delete ${Array.isArray(change.items) && change.items.length === 1 ? change.subject.slice(0, -1) : change.subject}`;
    case 'merge-repeated-edges':
      return 'Merge edges';
    case 'join':
      return 'Join a table';
    default:
      return 'Merge nodes';
  }
}

/** Reading a file can take long, and scenes must not wait for it. */
function run({ jobs }: Session, document: GraphDocument, change: Change, job?: Job): Promise<EditAnswer> {
  const input = { document, change, isTrial: !job };
  return change.kind === 'join' ? jobs.alone('edit', input, job) : jobs.viewQueue.run('edit', input, job);
}

export async function previewChange(session: Session, change: Change): Promise<EditOutcome & { changes: boolean }> {
  const { outcome, changes } = await run(session, session.document, change);
  return { ...outcome, changes };
}

export interface Assurances {
  /** The `graph.numbering` to which its indices refer. */
  numbering?: number;
  /** Whether it may be made although its outcome has a `loss`. */
  acceptsLoss?: boolean;
}

export async function makeChange(
  session: Session,
  change: Change,
  { numbering, acceptsLoss }: Assurances,
): Promise<EditOutcome> {
  const { graph } = session.document;
  const hasIndices = 'items' in change || 'nodes' in change || 'fill' in change;
  if (hasIndices && numbering !== undefined && numbering !== numberingOf(graph)) throw new InputError(OVERTAKEN);
  let outcome!: EditOutcome;
  await changeDocument(session, labelOf(change), async (document, job) => {
    if (hasIndices && !sameTopology(graph, document.graph)) throw new InputError(OVERTAKEN);
    const answer = await run(session, document, change, job);
    outcome = answer.outcome;
    if (outcome.loss && !acceptsLoss) throw new InputError(`${outcome.loss} Nothing was changed.`);
    const changed = answer.document ? withKeptParts(document, answer.document) : document;
    if (answer.adjacency) session.filtering.adopt(changed.graph, { adjacency: answer.adjacency });
    return changed;
  });
  return outcome;
}
