<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue';
import { messageOf } from '../../core/errors';
import { useMessages, type Toast } from '../messages/store';

const props = defineProps<{ label: string; text: string; save(text: string): Promise<void> }>();
const emit = defineEmits<{ close: [byKey: boolean] }>();
const box = useTemplateRef('box');
const typed = ref(props.text);
/** The text that was last turned down. */
const refused = ref<string>();
const messages = useMessages();
let complaint: Toast | undefined;
let closing = false;

function close(byKey: boolean): void {
  closing = true;
  if (complaint && byKey) messages.dismiss(complaint);
  emit('close', byKey);
}

/** A value that is turned down stays in the box to be put right, until the user leaves it. */
async function commit(byKey: boolean): Promise<void> {
  if (closing) return;
  if (typed.value === props.text || (!byKey && typed.value === refused.value)) return close(byKey);
  closing = true;
  try {
    await props.save(typed.value);
    close(byKey);
  } catch (error) {
    complaint = { level: 'error', text: messageOf(error) };
    messages.show(complaint);
    closing = false;
    refused.value = typed.value;
    if (!byKey) close(false);
  }
}

onMounted(() => {
  box.value?.focus();
  box.value?.select();
});
</script>

<template>
  <textarea
    ref="box"
    v-model="typed"
    class="input value"
    rows="1"
    spellcheck="false"
    :aria-label="label"
    :aria-invalid="typed === refused"
    @keydown.enter.exact.prevent="$event.isComposing || commit(true)"
    @keydown.esc.prevent="close(true)"
    @keydown.stop
    @click.stop
    @dblclick.stop
    @contextmenu.stop
    @blur="commit(false)"
  />
</template>

<style scoped>
/* A text area, since a plain box would drop the line breaks of a value. */
.value {
  --control: 22px;
  display: block;
  padding: 0 4px;
  overflow: hidden;
  color: inherit;
  font: inherit;
  line-height: 20px;
  white-space: pre;
  resize: none;
}
</style>
