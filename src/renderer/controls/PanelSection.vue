<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { ChevronRight } from 'lucide-vue-next';
import { CollapsibleContent, CollapsibleRoot, CollapsibleTrigger } from 'reka-ui';

const props = defineProps<{ title: string; startsClosed?: boolean }>();
const open = useLocalStorage(`section.${props.title}`, !props.startsClosed);

defineExpose({ reveal: () => (open.value = true) });
</script>

<template>
  <CollapsibleRoot v-model:open="open" as="section" class="section" :aria-label="title">
    <div class="row head">
      <h2 class="grow">
        <CollapsibleTrigger class="row title">
          <ChevronRight class="chevron" :class="{ open }" aria-hidden="true" />{{ title }}
        </CollapsibleTrigger>
      </h2>
      <slot name="actions" />
    </div>
    <CollapsibleContent>
      <div class="stack body"><slot /></div>
    </CollapsibleContent>
  </CollapsibleRoot>
</template>

<style scoped>
.section {
  border-bottom: 1px solid var(--line);
}

.head {
  padding: 0 8px;
}

.title {
  gap: 4px;
  width: 100%;
  height: 38px;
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
