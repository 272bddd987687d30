import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import { workspace } from '../connection';
import { useMessages } from '../messages/store';

/**
 * The workspace's answer to a question that keeps changing. One request is in flight at a time and only the newest
 * question is asked next, so a slow answer paces the asking. With no question there is no answer.
 */
export function useAnswer<Question, Answer>(
  question: () => Question | null,
  ask: (question: Question) => Promise<Answer>,
): Readonly<ShallowRef<Answer | null>> {
  const messages = useMessages();
  const answer = shallowRef<Answer | null>(null);
  let newest: Question | null = null;
  let asking = false;

  async function catchUp(): Promise<void> {
    asking = true;
    for (let asked: Question | null = null; newest !== null && newest !== asked;) {
      asked = newest;
      try {
        const result = await ask(asked);
        if (newest !== null) answer.value = result;
      } catch (error) {
        // An overtaken question may be about a layer or node that is gone.
        // One that the connection cut off is asked again when that is back.
        if (newest === asked && workspace.status.value !== 'reconnecting') messages.fail(error);
      }
    }
    asking = false;
  }

  watch(
    () => JSON.stringify([question(), workspace.status.value === 'reconnecting']),
    (_text, _before, onStale) => {
      newest = question();
      onStale(() => (newest = null));
      if (newest === null) answer.value = null;
      else if (!asking && workspace.status.value !== 'reconnecting') void catchUp();
    },
    { immediate: true },
  );
  return answer;
}

/** The same for an answer that goes by node index. It is withdrawn as soon as indices mean other nodes. */
export function useNodeAnswer<Question, Answer>(
  question: () => Question | null,
  ask: (question: Question) => Promise<Answer>,
): ComputedRef<Answer | null> {
  const present = (): number | undefined => workspace.state.graph?.numbering;
  const tagged = useAnswer(
    () => {
      const asked = question();
      return asked === null ? null : { asked, numbering: present() };
    },
    async ({ asked, numbering }) => {
      const answer = await ask(asked);
      return { answer, numbering: numbering === present() ? numbering : NaN };
    },
  );
  return computed(() => (tagged.value && tagged.value.numbering === present() ? tagged.value.answer : null));
}
