import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { isQuantity } from '../../core/analysis/analysis-table';
import type { Value } from '../../core/graph/columns';
import { LABEL } from '../../core/graph/graph';
import type { GroupEntry } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer, useNodeAnswer } from '../sync/answer';
import { columnCalled, columnsOf, dataVersion } from '../sync/graph';
import { useSelection } from './selection';
import { useView } from './view';

/** The groups that the window is about, the one that is selected, and the graphs that can be made from them. */
export const useGroups = defineStore('groups', () => {
  const { state, call } = workspace;
  const selection = useSelection();
  const view = useView();

  const collapse = computed(() => (state.source?.step.kind === 'collapse' ? state.source.step : null));
  const categories = computed(() =>
    columnsOf('nodes')
      .filter((each) => each.type !== 'json' && !each.time && !isQuantity(each))
      .filter(({ name }) => name !== LABEL || !state.graph?.labelsAreNames),
  );
  const coloured = computed(() => {
    const colour = state.appearance?.nodes.colour;
    return colour?.kind === 'category' ? colour.column : undefined;
  });
  /** The user's choice, which lasts until the colours go by another category. */
  const picked = ref<string>();
  watch([coloured, () => state.graph?.id], () => (picked.value = undefined));
  const column = computed(() => {
    const communities = categories.value.find(({ origin }) => origin?.analysis === 'community');
    const wanted = collapse.value ? [collapse.value.column] : [picked.value, coloured.value, communities?.name];
    return wanted.find((name) => name !== undefined && columnCalled('nodes', name));
  });

  /** Part of any question whose answer has names in it. */
  const version = computed(() => JSON.stringify([dataVersion(), state.appearance?.nodes.label]));
  const answer = useNodeAnswer(
    () => (column.value === undefined ? null : { column: column.value, version: version.value }),
    ({ column }) => call.groups({ column }),
  );
  const list = computed(() => (answer.value?.column === column.value ? answer.value : null));

  const chosen = shallowRef<{ column: string; value: Value; nodes: Uint32Array }>();
  /** The group that is selected as a whole. In a graph of groups, a closed one is a single node. */
  const selected = computed(() => {
    const groups = list.value?.groups ?? [];
    const { value: choice } = chosen;
    if (choice?.nodes === selection.nodes && choice.column === column.value) {
      return groups.find(({ value }) => value === choice.value);
    }
    return selection.count === 1 ? closedGroupAt(selection.nodes[0]) : undefined;
  });

  function closedGroupAt(node: number): GroupEntry | undefined {
    return list.value?.groups.find(({ leader, value }) => collapse.value && leader === node && !isOpen(value));
  }

  async function select(value: Value): Promise<void> {
    const [name, numbering] = [column.value, state.graph?.numbering];
    if (name === undefined) return;
    const nodes = await call.groupMembers({ column: name, value });
    if (numbering !== state.graph?.numbering) return;
    selection.select(nodes);
    chosen.value = { column: name, value, nodes: selection.nodes };
  }

  function isOpen(value: Value): boolean {
    return collapse.value?.open.includes(value) ?? false;
  }

  async function toggleOpen(value: Value): Promise<void> {
    const others = collapse.value?.open.filter((each) => each !== value) ?? [];
    selection.select([]);
    // A view that frames the graph would move, and the group is to open in its place.
    view.camera ??= view.canvas?.view()?.camera ?? null;
    await call.setOpenGroups({ values: isOpen(value) ? others : [...others, value] });
  }

  const kinds = useAnswer(
    () =>
      state.graph && [state.graph.numbering, state.graph.edgeCount, categories.value.filter(({ origin }) => !origin)],
    () => call.nodeKinds(),
  );
  /** Whether the dialog that projects the graph is open. */
  const projecting = ref(false);

  // A derived graph has its own nodes and its own picture, whatever ids it has in common with the other.
  watch(
    () => [state.graph?.id, state.source?.depth ?? 0],
    ([id, depth], [idBefore, depthBefore]) => {
      if (id !== idBefore || depth === depthBefore) return;
      selection.select([]);
      view.camera = null;
    },
  );

  return {
    collapse,
    categories,
    picked,
    column,
    version,
    list,
    selected,
    kinds,
    projecting,
    select,
    closedGroupAt,
    isOpen,
    toggleOpen,
  };
});
