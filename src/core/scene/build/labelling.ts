import type { Graph } from '../../graph/graph';
import { idAt } from '../../graph/ids';
import type { LabelAppearance } from '../model/appearance';
import type { SceneLabelling } from '../model/scene';

export function labellingOf(graph: Graph, rules: LabelAppearance | undefined, shown?: Uint8Array): SceneLabelling {
  const { scale = 1, amount = 1, groupNames, always = [] } = rules ?? {};
  return { scale, amount, groupNames, always: nodesWithIds(graph, always).filter((node) => shown?.[node] !== 0) };
}

/** Ids that no node has, as after a deletion, are passed over. */
function nodesWithIds({ ids, nodeCount }: Graph, wanted: readonly string[]): number[] {
  const texts = new Set(wanted);
  if (texts.size === 0) return [];
  if (ids.kind === 'counted') {
    const nodes = [...texts].map((id) => Number(id) - ids.first);
    return nodes.filter(
      (node) => Number.isInteger(node) && node >= 0 && node < nodeCount && texts.has(idAt(ids, node)),
    );
  }
  // Decoding a million ids takes long, so only those with a fitting length and last byte are.
  const signatureOf = (length: number, last = 0): number => 256 * length + last;
  const encoder = new TextEncoder();
  const signatures = new Set(wanted.map((id) => encoder.encode(id)).map((id) => signatureOf(id.length, id.at(-1))));
  const { bytes, offsets } = ids.texts;
  const nodes: number[] = [];
  for (let node = 0; node < nodeCount; node++) {
    const length = offsets[node + 1] - offsets[node];
    const signature = signatureOf(length, length > 0 ? bytes[offsets[node + 1] - 1] : 0);
    if (signatures.has(signature) && texts.has(idAt(ids, node))) nodes.push(node);
  }
  return nodes;
}
