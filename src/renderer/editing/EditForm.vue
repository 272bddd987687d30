<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { Cancelled, messageOf } from '../../core/errors';
import type { Result } from '../../workspace/protocol';
import ModalDialog from '../controls/ModalDialog.vue';
import { useEditing } from '../state/editing';
import { useAnswer } from '../sync/answer';

type Preview = Partial<Result<'previewEdit'>> & { question: string; problem?: string };

const props = defineProps<{
  title: string;
  description: string;
  action: string;
  /** What the form's fields amount to, or `null` while they are not ready. */
  request: object | null;
  /** Says what it would do. With it, the form can be sent only once that is on show. */
  preview?(): Promise<Result<'previewEdit'>>;
  make(): Promise<void>;
}>();

const editing = useEditing();
const fields = useTemplateRef('fields');
const failure = ref<string>();
const working = ref(false);
const question = computed(() => JSON.stringify(props.request));
const answer = useAnswer(
  () => (props.preview && props.request ? question.value : null),
  async (asked): Promise<Preview> => ({
    question: asked,
    ...(await props.preview?.().catch((error: unknown) => ({ problem: messageOf(error) }))),
  }),
);
const outcome = computed(() => (answer.value?.question === question.value ? answer.value : null));
const problem = computed(() => failure.value ?? outcome.value?.problem);
const isReady = computed(() => props.request !== null && !working.value && (!props.preview || outcome.value?.changes));

async function submit(): Promise<void> {
  if (!isReady.value) return;
  working.value = true;
  try {
    await props.make();
    editing.dialog = null;
  } catch (error) {
    if (!(error instanceof Cancelled)) failure.value = messageOf(error);
  } finally {
    working.value = false;
  }
}

function startTyping(): void {
  const first = fields.value?.querySelector<HTMLInputElement>('[data-first]');
  first?.focus();
  first?.select();
}

watch(question, () => (failure.value = undefined));
// After the dialog has given the focus to its button.
onMounted(() => setTimeout(startTyping));
</script>

<template>
  <ModalDialog :title :description @close="editing.dialog = null" @submit="submit">
    <div ref="fields" class="stack"><slot /></div>
    <div class="stack" :class="{ outcome: preview }" role="status">
      <p v-if="problem" class="notice selectable">{{ problem }}</p>
      <template v-else-if="outcome">
        <p v-if="outcome.summary" class="selectable">{{ outcome.summary }}</p>
        <p v-if="outcome.loss" class="notice selectable">{{ outcome.loss }}</p>
      </template>
      <p v-else-if="preview" class="hint">Looking…</p>
    </div>
    <template #actions>
      <button type="button" class="button" @click="editing.dialog = null">Cancel</button>
      <button class="button primary" :disabled="!isReady">{{ action }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.outcome {
  min-height: 40px;
  overflow-wrap: anywhere;
}
</style>
