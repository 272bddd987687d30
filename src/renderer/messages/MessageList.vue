<script setup lang="ts">
import { CircleAlert, Info, X } from 'lucide-vue-next';
import IconButton from '../controls/IconButton.vue';
import { useMessages, type Toast } from './store';

const messages = useMessages();

function act(message: Toast): unknown {
  messages.dismiss(message);
  return message.action?.run();
}
</script>

<template>
  <section class="stack messages" aria-label="Messages" aria-live="polite">
    <div
      v-for="message in messages.shown"
      :key="message.text"
      class="card message"
      :role="message.level === 'error' ? 'alert' : undefined"
    >
      <CircleAlert v-if="message.level === 'error'" class="bad" aria-hidden="true" />
      <Info v-else aria-hidden="true" />
      <p class="grow selectable">{{ message.text }}</p>
      <button v-if="message.action" class="link" @click="act(message)">{{ message.action.label }}</button>
      <IconButton class="small" :icon="X" label="Dismiss" @click="messages.dismiss(message)" />
    </div>
  </section>
</template>

<style scoped>
.messages {
  position: fixed;
  z-index: 25;
  bottom: 44px;
  left: 50%;
  align-items: center;
  width: min(520px, 100vw - 32px);
  pointer-events: none;
  transform: translateX(-50%);
}

.message {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 8px 8px 12px;
  box-shadow: var(--shadow);
  pointer-events: auto;
}
</style>
