import { shallowRef, watch, type ShallowRef } from 'vue';
import { workspace } from '../connection';

const MOST_REMEMBERED = 20;

/**
 * A set of nodes that follows edits of the graph by their ids, and is emptied when another graph opens. An undo or redo
 * brings back the set as it was, unless it has been changed since.
 */
export function useFollowedNodes(): ShallowRef<Uint32Array> {
  const { state, call } = workspace;
  const nodes = shallowRef<Uint32Array>(new Uint32Array());
  const remembered = new Map<number, Uint32Array>();
  /** The set as it was last put here, and not by the user. */
  let followed = nodes.value;

  async function follow(from: number, to: number): Promise<void> {
    const before = nodes.value;
    const earlier = before === followed || before.length === 0 ? remembered.get(to) : undefined;
    remembered.delete(from);
    remembered.set(from, before);
    for (const old of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(old);
    const meanwhile = (followed = nodes.value = earlier ?? new Uint32Array());
    if (earlier || before.length === 0) return;
    const found = await call.followNodes({ numbering: from, nodes: Array.from(before) });
    if (nodes.value === meanwhile && found.numbering === state.graph?.numbering) followed = nodes.value = found.nodes;
  }

  watch(
    () => state.graph,
    (graph, before) => {
      if (graph && graph.id === before?.id) {
        return graph.numbering === before.numbering ? undefined : follow(before.numbering, graph.numbering);
      }
      remembered.clear();
      nodes.value = new Uint32Array();
    },
    { flush: 'sync' },
  );
  return nodes;
}
