import type { NamedNode } from '../../workspace/protocol';
import { workspace } from '../connection';
import { counted } from '../controls/numbers';
import { useMessages } from '../messages/store';

/** The longest list of names. */
export const MOST_NAMED = 1000;

export function namesOf(nodes: number[]): Promise<NamedNode[]> {
  return workspace.call.nodeNames({ nodes: nodes.slice(0, MOST_NAMED) });
}

export async function copyIds(nodes: number[]): Promise<void> {
  const named = await namesOf(nodes);
  await navigator.clipboard.writeText(named.map(({ id }) => id).join('\n'));
  useMessages().tell(`Copied ${counted(named.length, 'id')}.`);
}
