<script setup lang="ts">
import { Expand, Shrink } from 'lucide-vue-next';
import { hexOf } from '../../core/scene/colour/colour';
import type { GroupEntry } from '../../workspace/protocol';
import IconButton from '../controls/IconButton.vue';
import { formatCount } from '../controls/numbers';
import { useGroups } from '../state/groups';
import { useScene } from '../state/scene';

defineProps<{ rows: readonly GroupEntry[] }>();
const groups = useGroups();
const picture = useScene();
</script>

<template>
  <ul class="rows" aria-label="Groups">
    <li v-for="{ value, name, size, leader } in rows" :key="String(value)" class="row item">
      <button
        class="list-row grow"
        :title="name"
        :aria-current="groups.selected?.value === value"
        @click="groups.select(value)"
      >
        <span
          v-if="groups.collapse || picture.scene?.groups?.column === groups.column"
          class="swatch"
          :style="{ background: hexOf(picture.scene?.nodes.colours[leader] ?? 0) }"
        />
        <span class="grow clip">{{ name }}</span>
        <span class="hint figures">{{ formatCount(size) }}</span>
      </button>
      <IconButton
        v-if="groups.collapse"
        class="small"
        :icon="groups.isOpen(value) ? Shrink : Expand"
        :label="`${groups.isOpen(value) ? 'Close' : 'Open'} ${name}`"
        @click="groups.toggleOpen(value)"
      />
    </li>
  </ul>
</template>

<style scoped>
.rows {
  max-height: 143px;
  margin: 0 -6px;
  overflow-y: auto;
}

.item {
  gap: 0;
  content-visibility: auto;
  contain-intrinsic-height: 26px;
}

[aria-current='true'] {
  background: var(--accent-soft);
}
</style>
