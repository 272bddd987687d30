import type { GraphDocument } from '../../core/document/document';
import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import { sameTopology, type Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import { applyEdit } from '../../engine/editing/apply-edit';
import type { Edit, EditOutcome } from '../../engine/editing/edit';
import type { JoinChoices, JoinPlan } from '../../engine/editing/join-files';
import { noteGarbage } from '../threads/garbage';
import { differenceFrom, type Difference } from '../threads/kept-parts';

/** The readers are loaded only for a join. */
const joining = (): Promise<typeof import('../../engine/editing/join-files')> =>
  import('../../engine/editing/join-files');

export type Change = Edit | { kind: 'join'; path: string; choices: JoinChoices };

export interface EditAnswer {
  outcome: EditOutcome;
  changes: boolean;
  /** Absent for a trial. */
  document?: Difference<GraphDocument>;
  /** Of the new graph, if its nodes or edges are others. */
  adjacency?: Adjacency;
}

export async function edit(
  { document, change, isTrial }: { document: GraphDocument; change: Change; isTrial?: boolean },
  monitor: Monitor,
): Promise<EditAnswer> {
  noteGarbage(2 * document.graph.sources.byteLength);
  const { document: changed, ...outcome } =
    change.kind === 'join'
      ? await (await joining()).joinFile(document, change.path, change.choices, monitor)
      : applyEdit(document, change);
  const changes = changed !== document;
  if (isTrial) return { outcome, changes };
  const adjacency = sameTopology(document.graph, changed.graph) ? undefined : adjacencyOf(changed.graph);
  return { outcome, changes, document: differenceFrom(document, changed), adjacency };
}

export async function planJoin({ graph, path }: { graph: Graph; path: string }): Promise<JoinPlan> {
  return (await joining()).planJoin(graph, path);
}
