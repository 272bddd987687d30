import { LABEL } from '../../core/graph/graph';
import type { NamedNode } from '../../workspace/protocol';
import { workspace } from '../connection';
import { counted } from '../controls/numbers';
import { useMessages } from '../messages/store';
import { columnsOf } from '../sync/graph';

/** The longest page of the node table, from which names come. */
export const MOST_NAMED = 1000;

export async function namesOf(nodes: number[]): Promise<NamedNode[]> {
  const { rows } = await workspace.call.tablePage({ subject: 'nodes', only: nodes, offset: 0, limit: MOST_NAMED });
  const labels = columnsOf('nodes').findIndex(({ name }) => name === LABEL);
  return rows.map(({ item, ids: [id], cells }) => ({ node: item, id, label: String(cells[labels] ?? id) }));
}

export async function copyIds(nodes: number[]): Promise<void> {
  const named = await namesOf(nodes);
  await navigator.clipboard.writeText(named.map(({ id }) => id).join('\n'));
  useMessages().tell(`Copied ${counted(named.length, 'id')}.`);
}
