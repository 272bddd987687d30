<script setup lang="ts">
import { ChevronRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { usePanels } from '../state/panels';

const props = defineProps<{ title: string }>();
const panels = usePanels();
const open = computed(() => !panels.folded[props.title]);
</script>

<template>
  <section :id="`section-${title}`" class="section" :aria-label="title">
    <div class="row head">
      <h2 class="grow">
        <button class="row title" :aria-expanded="open" @click="panels.folded[title] = open">
          <ChevronRight class="chevron" :class="{ open }" aria-hidden="true" />{{ title }}
        </button>
      </h2>
      <slot name="actions" />
    </div>
    <div v-if="open" class="stack body"><slot /></div>
  </section>
</template>

<style scoped>
.section {
  border-bottom: 1px solid var(--line);
}

.head {
  min-height: 40px;
  padding: 0 8px;
}

.title {
  gap: 4px;
  width: 100%;
  height: 30px;
  border-radius: var(--radius);
}

.chevron {
  width: 14px;
  color: var(--muted);
  transition: rotate 0.12s;
}

.chevron.open {
  rotate: 90deg;
}

.body {
  padding: 0 12px 14px;
}
</style>
