<script setup lang="ts">
import { computed } from 'vue';
import { scoreText } from '../../core/metrics/scores';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import SelectBox from '../controls/SelectBox.vue';

defineProps<{ label: string; layer: LayerSummary }>();
defineEmits<{ pick: [layerId: number] }>();

const choices = computed(() => workspace.state.layers.map(({ id, name }) => ({ value: id, label: name })));
</script>

<template>
  <div class="card floating row picker">
    <SelectBox :model-value="layer.id" :choices :aria-label="label" @update:model-value="$emit('pick', $event)" />
    <span v-if="layer.scores" class="hint figures score">NP1 {{ scoreText(layer.scores.np1, 2) }}</span>
  </div>
</template>

<style scoped>
.picker {
  position: absolute;
  top: 12px;
  left: 50%;
  width: max-content;
  max-width: calc(100% - 104px);
  padding: 2px;
  transform: translateX(-50%);
}

.picker select {
  border: 0;
  font-weight: 500;
}

.score {
  padding-right: 8px;
}
</style>
