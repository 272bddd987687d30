<script setup lang="ts">
import { useObjectUrl } from '@vueuse/core';
import { computed } from 'vue';

const props = defineProps<{ png?: Uint8Array; busy: boolean }>();
const address = useObjectUrl(computed(() => props.png && new Blob([props.png.slice()], { type: 'image/png' })));
</script>

<template>
  <figure :aria-busy="busy">
    <img v-if="address" :src="address" alt="Preview" />
    <span v-if="busy" class="card hint busy">Drawing…</span>
  </figure>
</template>

<style scoped>
figure {
  position: relative;
  min-height: 200px;
  border-radius: 8px;
  background: var(--hover);
}

/* The chequers show through a transparent background. */
img {
  position: absolute;
  inset: 0;
  max-width: calc(100% - 24px);
  max-height: calc(100% - 24px);
  margin: auto;
  background: repeating-conic-gradient(#9994 0 25%, transparent 0 50%) 0 0 / 14px 14px;
  box-shadow: var(--shadow-small);
}

.busy {
  position: absolute;
  right: 8px;
  bottom: 8px;
  padding: 2px 8px;
}
</style>
