<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { ChevronDown, ChevronUp } from 'lucide-vue-next';
import { useScene } from '../state/scene';
import CategoryLegend from './CategoryLegend.vue';
import RampLegend from './RampLegend.vue';

const picture = useScene();
const open = useLocalStorage('legend', true);
</script>

<template>
  <section v-if="picture.scene?.legends.length" class="card floating legend" aria-label="Legend">
    <div v-for="legend in picture.scene.legends" :key="legend.subject" class="part">
      <button class="list-row" :aria-expanded="open" @click="open = !open">
        <span class="grow clip title">{{ legend.subject === 'edges' ? 'Edges: ' : '' }}{{ legend.column }}</span>
        <component :is="open ? ChevronDown : ChevronUp" class="hint" aria-hidden="true" />
      </button>
      <template v-if="open">
        <CategoryLegend v-if="legend.kind === 'category'" :legend />
        <RampLegend v-else :legend />
      </template>
    </div>
  </section>
</template>

<style scoped>
.legend {
  min-width: 132px;
  max-width: 210px;
  padding: 4px;
  overflow-y: auto;
  font-size: 12px;
}

.title {
  font-weight: 600;
}

.part + .part {
  margin-top: 4px;
}
</style>
