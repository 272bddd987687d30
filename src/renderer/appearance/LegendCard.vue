<script setup lang="ts">
import { ChevronDown, ChevronUp } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { Legend, LegendEntry, Scene } from '../../core/scene/model/scene';
import { formatCount } from '../controls/numbers';
import CategoryLegend from './CategoryLegend.vue';
import RampLegend from './RampLegend.vue';
import ShapeSwatch from './ShapeSwatch.vue';
import SizeSteps from './SizeSteps.vue';

/** It uses no store, so that an exported page can show it too. */
const props = defineProps<{
  scene: Scene;
  /** Whether colours can be chosen and ranges picked. */
  editable?: boolean;
  /** What a click on a category does. */
  hint: string;
  isPicked: (legend: Legend, entry: LegendEntry) => boolean;
  /** Whether categories with nothing on show are listed, to be brought back. */
  offersHidden?: (legend: Legend) => boolean;
}>();
const open = defineModel<boolean>('open', { required: true });
const whole = defineModel<boolean>('whole', { required: true });
defineEmits<{
  pick: [legend: Legend, entry: LegendEntry, hide: boolean];
  pickRange: [legend: Legend, min: number, max: number];
  colour: [legend: Legend, entry: LegendEntry, colour: string];
  coloured: [];
}>();

const titleOf = (subject: Subject, name: string): string => (subject === 'edges' ? `Edges: ${name}` : name);
/** Sizes alone are worth the room only where they were chosen for the nodes. */
const firstTitle = computed(() => {
  const { legends, shapeLegend, sizeLegends } = props.scene;
  if (legends.length > 0) return titleOf(legends[0].subject, legends[0].column);
  return shapeLegend || sizeLegends?.some(({ subject, usual }) => subject === 'nodes' && !usual) ? 'Legend' : undefined;
});
</script>

<template>
  <section v-if="firstTitle !== undefined" class="card floating legend" aria-label="Legend">
    <button class="list-row" :aria-expanded="open" @click="open = !open">
      <span class="grow clip title">{{ firstTitle }}</span>
      <component :is="open ? ChevronDown : ChevronUp" class="hint" aria-hidden="true" />
    </button>
    <template v-if="open">
      <template v-for="(legend, at) in scene.legends" :key="`${legend.subject} ${legend.column}`">
        <p v-if="at > 0" class="clip title part">{{ titleOf(legend.subject, legend.column) }}</p>
        <CategoryLegend
          v-if="legend.kind === 'category'"
          v-model:whole="whole"
          :legend
          :editable
          :hint
          :with-hidden="offersHidden?.(legend)"
          :is-picked="(entry) => isPicked(legend, entry)"
          @pick="(entry, hide) => $emit('pick', legend, entry, hide)"
          @colour="(entry, colour) => $emit('colour', legend, entry, colour)"
          @coloured="$emit('coloured')"
        />
        <RampLegend v-else :legend :editable @pick="(min, max) => $emit('pickRange', legend, min, max)" />
      </template>
      <template v-if="scene.shapeLegend">
        <p class="clip title part">{{ scene.shapeLegend.title }}</p>
        <p v-for="{ label, shape, shown } in scene.shapeLegend.entries" :key="shape" class="row shape">
          <ShapeSwatch :shape class="hint" />
          <span class="grow clip" :title="label">{{ label }}</span>
          <span class="hint figures">{{ formatCount(shown) }}</span>
        </p>
      </template>
      <SizeSteps
        v-for="legend in scene.sizeLegends"
        :key="legend.subject"
        class="part"
        :legend
        :name="titleOf(legend.subject, legend.title)"
      />
    </template>
  </section>
</template>

<style scoped>
.legend {
  min-width: 132px;
  max-width: 200px;
  padding: 4px;
  overflow-y: auto;
  font-size: 12px;
}

.title {
  font-weight: 600;
}

.part {
  padding: 5px 6px 2px;
}

.shape {
  padding: 1px 6px 1px 4px;
}
</style>
