<script setup lang="ts">
import { computed } from 'vue';
import { checkModel, forcesAt, modelNotice } from '../../core/layout/options';
import LineChart from '../charts/LineChart.vue';
import NumberBox from '../controls/NumberBox.vue';
import PanelSection from '../panels/PanelSection.vue';
import RangeSlider from '../controls/RangeSlider.vue';
import { FORCE_SLIDERS, shareOf, valueAtShare, type ForceSlider } from './sliders';
import { useForces } from '../state/forces';

const DISTANCES = Array.from({ length: 81 }, (_, step) => step / 20);

const forces = useForces();
const notice = computed(() => modelNotice(forces.current));
const changed = computed(() => FORCE_SLIDERS.some(({ key }) => forces.current[key] !== forces.original[key]));
const curves = computed(() => {
  const points = DISTANCES.map((distance) => forcesAt(forces.current, distance));
  return [
    { label: 'Pull', values: points.map(({ pull }) => pull) },
    { label: 'Push', values: points.map(({ push }) => push) },
  ];
});

function slide(parameter: ForceSlider, [share]: number[]): Promise<void> {
  return forces.drag({ ...forces.current, [parameter.key]: valueAtShare(parameter, share) });
}

function enter({ key }: ForceSlider, value: number): Promise<void> {
  const model = { ...forces.current, [key]: value };
  checkModel(model);
  return forces.set(model);
}
</script>

<template>
  <PanelSection title="Forces">
    <template #actions>
      <button v-if="changed" class="button quiet small link" @click="forces.set(forces.original)">Reset</button>
    </template>
    <div v-for="parameter in FORCE_SLIDERS" :key="parameter.key">
      <div class="row">
        <label class="grow" :for="parameter.key">
          <b class="symbol">{{ parameter.symbol }}</b> {{ parameter.title }}
        </label>
        <NumberBox
          :id="parameter.key"
          class="value"
          :value="forces.current[parameter.key]"
          @change="enter(parameter, $event)"
        />
      </div>
      <RangeSlider
        :model-value="[shareOf(parameter, forces.current[parameter.key])]"
        :labels="[parameter.title]"
        :texts="[String(forces.current[parameter.key])]"
        :min="0"
        :max="1"
        :step="0.01"
        @update:model-value="slide(parameter, $event)"
        @commit="forces.release()"
      />
      <p class="hint">{{ parameter.effect }}</p>
    </div>
    <p v-if="notice" class="notice" role="status">{{ notice }}</p>
    <LineChart title="Force by distance" :xs="DISTANCES" :lines="curves" :x-max="4" />
  </PanelSection>
</template>

<style scoped>
.symbol {
  display: inline-block;
  width: 12px;
  color: var(--accent-text);
  font-weight: 600;
}

.value {
  --control: 24px;
  width: 68px;
  text-align: right;
}
</style>
