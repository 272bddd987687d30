<script setup lang="ts">
import { computed } from 'vue';
import type { PreviewOutcome } from '../../core/graph/import-options';
import { counted } from '../controls/numbers';

const props = defineProps<{ outcome: PreviewOutcome }>();

/** Here the way to change a guess is in plain sight, so the flags for it are left off. */
const notices = computed(() =>
  props.outcome.notices.map((text) => text.replace(/ To change that, use the preview or [^.]*\./, '')),
);
</script>

<template>
  <section class="card outcome" aria-label="Result" aria-live="polite" tabindex="0">
    <div>
      <strong>{{ counted(outcome.nodeCount, 'node') }} and {{ counted(outcome.edgeCount, 'edge') }}</strong>
      <template v-if="outcome.isPartial"> in the first rows</template>
      <ul aria-label="First edges">
        <li v-for="({ source, target, directed }, i) in outcome.edges" :key="i" class="clip">
          {{ source }} <span class="link">{{ directed ? '→' : '—' }}</span> {{ target }}
        </li>
      </ul>
    </div>
    <ul v-if="notices.length > 0" class="notes selectable" aria-label="Notes">
      <li v-for="notice in notices" :key="notice">{{ notice }}</li>
    </ul>
  </section>
</template>

<style scoped>
.outcome {
  display: flex;
  flex: none;
  gap: 20px;
  height: 124px;
  padding: 10px;
  overflow: auto;
}

.outcome > * {
  flex: 1;
  min-width: 0;
}

strong {
  font-weight: 600;
}

.link {
  margin: 0 4px;
  color: var(--accent-text);
}

.notes li + li {
  margin-top: 6px;
}
</style>
