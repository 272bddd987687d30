import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Input, Result } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useNodeAnswer } from '../sync/answer';
import { dataVersion, onNewGraph, onRenumbered } from '../sync/graph';
import { useView } from './view';
import { weightColumns } from './weight-columns';

type Question = Input<'shortestPath'>;
type Ends = Pick<Question, 'from' | 'to'>;

export interface PathAnswer extends Question {
  found: Result<'shortestPath'>;
  /** Where none is found: whether one leads the other way, or only against the direction in places. */
  otherwise?: 'reversed' | 'undirected';
  /** Why the lengths cannot be used. */
  fault?: string;
}

/** The shortest path between two nodes, kept in step with the filters and with edits. */
export const usePath = defineStore('path', () => {
  const { state, call } = workspace;
  const view = useView();
  const ends = shallowRef<Ends | null>(null);
  /** An edge column, or '' to count steps. */
  const length = ref('');
  const undirected = ref(false);

  const lengthColumns = computed(weightColumns);

  async function answerTo(question: Question): Promise<PathAnswer> {
    const { from, to } = question;
    try {
      const found = await call.shortestPath(question);
      const hasDirection = state.graph?.directed && !question.undirected;
      if (found || !hasDirection) return { ...question, found };
      if (!(await call.shortestPath({ from, to, undirected: true }))) return { ...question, found };
      return {
        ...question,
        found,
        otherwise: (await call.shortestPath({ from: to, to: from })) ? 'reversed' : 'undirected',
      };
    } catch (error) {
      if (!(error instanceof Error) || error.name !== 'InputError') throw error;
      return { ...question, found: null, fault: error.message };
    }
  }

  const latest = useNodeAnswer(
    () => {
      const column = lengthColumns.value.includes(length.value) ? length.value : undefined;
      const question = ends.value && { ...ends.value, length: column, undirected: undirected.value };
      return question && { question, version: dataVersion(), label: state.appearance?.nodes.label };
    },
    ({ question }) => answerTo(question),
  );
  const answer = computed(() =>
    latest.value?.from === ends.value?.from && latest.value?.to === ends.value?.to ? latest.value : null,
  );
  const nodes = computed(() => answer.value?.found?.nodes ?? []);

  function reverse(): void {
    ends.value &&= { from: ends.value.to, to: ends.value.from };
  }

  // The view follows a new question, and stays where it is when a filter changes the answer.
  watch(
    () => answer.value && [answer.value.from, answer.value.to, answer.value.length, answer.value.undirected].join(),
    () => nodes.value.length > 0 && view.canvas?.flyTo(nodes.value.map(({ node }) => node)),
  );
  onRenumbered(() => (ends.value = null));
  onNewGraph(() => ([length.value, undirected.value] = ['', false]));

  return { ends, length, undirected, lengthColumns, answer, nodes, reverse };
});
