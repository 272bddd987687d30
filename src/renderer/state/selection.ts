import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { SelectionMode } from '../canvas/canvas-contract';
import { workspace } from '../connection';
import { usePath } from './path';
import { useScene } from './scene';
import { useView } from './view';
import { onRenumbered } from '../sync/graph';
import { useFollowedNodes } from './followed-nodes';
import { combine, membership } from './node-sets';

export const useSelection = defineStore('selection', () => {
  const { state, call } = workspace;
  const view = useView();
  const picture = useScene();
  const nodes = useFollowedNodes();
  const hovered = ref<number | null>(null);
  const route = usePath();
  const path = computed(() => route.nodes);

  const nodeCount = (): number => state.graph?.nodeCount ?? 0;
  const count = computed(() => nodes.value.length);
  const marks = computed(() => membership(nodes.value, nodeCount()));
  const allPinned = computed(() => {
    if (count.value === 0 || count.value > state.pinned.length) return false;
    const pinned = membership(state.pinned, nodeCount());
    return nodes.value.every((node) => pinned[node] === 1);
  });

  function select(chosen: ArrayLike<number>, mode: SelectionMode = 'replace'): void {
    nodes.value = combine(nodes.value, new Uint32Array(chosen), mode, nodeCount());
    route.ends = null;
  }

  function goTo(node: number, mode: SelectionMode = 'replace'): void {
    select([node], mode);
    hovered.value = null;
    view.canvas?.flyTo(nodes.value);
  }

  async function addNeighbours(): Promise<void> {
    const around = await call.neighbourhood({ nodes: Array.from(nodes.value), limit: nodeCount() });
    select(around.nodes, 'add');
  }

  function findPath(from: number, to: number): void {
    select([from, to]);
    route.ends = { from, to };
  }

  function togglePins(): Promise<void> {
    return call.setPinned({ nodes: Array.from(nodes.value), pinned: !allPinned.value });
  }

  /** What a filter hides cannot be seen to be selected, so it is let go. */
  function dropHidden(colours: Uint32Array | undefined): void {
    if (!colours) return;
    const hidden = (node: number): boolean => colours[node] === 0;
    if (nodes.value.some(hidden)) select(nodes.value.filter((node) => !hidden(node)));
  }

  watch(() => picture.scene?.nodes.colours, dropHidden);
  onRenumbered(() => (hovered.value = null));

  return { nodes, hovered, path, count, marks, allPinned, select, goTo, addNeighbours, findPath, togglePins };
});
