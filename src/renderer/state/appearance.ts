import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { ANALYSES } from '../../core/analysis/analysis-table';
import type { Subject } from '../../core/analysis/filter';
import type { Value } from '../../core/graph/columns';
import type {
  Appearance,
  ColourRule,
  EdgeAppearance,
  LabelAppearance,
  NodeAppearance,
} from '../../core/scene/model/appearance';
import { workspace } from '../connection';
import { useMessages } from '../messages/store';
import { useDraft } from '../sync/draft';
import { onNewGraph } from '../sync/graph';
import { MOST_NAMED, namesOf } from './node-names';
import { useScene } from './scene';
import { useSelection } from './selection';

/** Past this many edges, nodes in many colours drown the colours of the edges. */
const CROWDED_EDGES = 3000;
const QUIET_NODES = { colour: '#7d8590', scale: 0.7 };

export const useAppearance = defineStore('appearance', () => {
  const { state, call } = workspace;
  const selection = useSelection();
  const picture = useScene();
  const draft = useDraft(
    () => state.appearance as Appearance,
    (appearance, gesture) => call.setAppearance({ appearance, gesture }),
  );
  const { current } = draft;
  const legendOpen = useLocalStorage('legend', true);
  /** Whether the legend goes on past the largest categories. */
  const wholeLegend = ref(false);

  const canLabelSelection = computed(() => selection.count > 0 && selection.count <= MOST_NAMED);
  const selectionLabelled = computed(() => {
    const always = new Set(picture.scene?.labelling?.always);
    return canLabelSelection.value && selection.nodes.every((node) => always.has(node));
  });

  function withRules(subject: Subject, changes: Partial<NodeAppearance & EdgeAppearance>): Appearance {
    return { ...current.value, [subject]: { ...current.value[subject], ...changes } };
  }

  function withLabels(changes: LabelAppearance): Appearance {
    return { ...current.value, labels: { ...current.value.labels, ...changes } };
  }

  /** Nodes that still have the communities' colours, which nobody chose, step back for edges coloured by a value. */
  async function colourEdges(colour: ColourRule): Promise<void> {
    const { colour: own, size } = current.value.nodes;
    const coloured = withRules('edges', { colour });
    const byCommunity = own.kind === 'category' && !own.chosen && own.column === ANALYSES.community.column;
    const starts = 'column' in colour && !('column' in current.value.edges.colour);
    if (!starts || !byCommunity || state.shown.edgeCount <= CROWDED_EDGES) return draft.set(coloured);
    const quiet: Partial<NodeAppearance> = {
      colour: { kind: 'fixed', colour: QUIET_NODES.colour },
      size: { ...size, scale: Math.min(size.scale, QUIET_NODES.scale) },
    };
    await draft.set({ ...coloured, nodes: { ...coloured.nodes, ...quiet } });
    const action = { label: 'Bring them back', run: () => draft.set(withRules('nodes', { colour: own, size })) };
    useMessages().tell('The nodes are now grey and smaller, so that the colours of the edges show.', action);
  }

  /** Part of a gesture, since a colour picker reports every move. */
  async function chooseColour(subject: Subject, value: Value | null, colour: string): Promise<void> {
    const rule = current.value[subject].colour;
    if (!('column' in rule)) return;
    const others = (rule.kind === 'category' && rule.chosen?.filter((chosen) => chosen.value !== value)) || [];
    const chosen = [...others, { value, colour }];
    await draft.drag(withRules(subject, { colour: { kind: 'category', column: rule.column, chosen } }));
  }

  async function toggleAlwaysLabelled(): Promise<void> {
    const adding = !selectionLabelled.value;
    const ids = (await namesOf(Array.from(selection.nodes))).map(({ id }) => id);
    const others = (current.value.labels?.always ?? []).filter((id) => !ids.includes(id));
    await draft.set(withLabels({ always: adding ? [...others, ...ids] : others }));
  }

  onNewGraph(() => (wholeLegend.value = false));

  return {
    ...draft,
    ...{ legendOpen, wholeLegend, canLabelSelection, selectionLabelled },
    ...{ withRules, withLabels, colourEdges, chooseColour, toggleAlwaysLabelled },
  };
});
