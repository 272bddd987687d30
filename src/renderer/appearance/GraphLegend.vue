<script setup lang="ts">
import { useElementSize, useParentElement } from '@vueuse/core';
import { computed, ref } from 'vue';
import { useAppearance } from '../state/appearance';
import { useCompare } from '../state/compare';
import { filterOn } from '../state/filter-picking';
import { useFilters } from '../state/filters';
import { useLayers } from '../state/layers';
import { useScene } from '../state/scene';
import LegendCard from './LegendCard.vue';

/** In a view smaller than this the legend would cover the graph, so it starts folded. So it does beside a focus's labels. */
const ROOMY = { width: 500, height: 420 };

const picture = useScene();
const filters = useFilters();
const appearance = useAppearance();
const compare = useCompare();
const layers = useLayers();
const corner = useParentElement();
const stage = useElementSize(() => corner.value?.parentElement, { width: Infinity, height: Infinity });
const cramped = computed(
  () =>
    layers.focused || stage.height.value < ROOMY.height || stage.width.value / (compare.layer ? 2 : 1) < ROOMY.width,
);
const openWhenCramped = ref(false);
const open = computed({
  get: () => (cramped.value ? openWhenCramped.value : appearance.legendOpen),
  set: (value) => (cramped.value ? (openWhenCramped.value = value) : (appearance.legendOpen = value)),
});
</script>

<template>
  <LegendCard
    v-if="picture.scene"
    v-model:open="open"
    v-model:whole="appearance.wholeLegend"
    :scene="picture.scene"
    editable
    hint="Click to show only these, and again to undo. Alt+click hides them."
    :is-picked="(legend, { value }) => filters.singlesOut(legend, value)"
    :offers-hidden="(legend) => filterOn(filters.current, 'category', legend) !== undefined"
    @pick="(legend, { value }, hide) => filters.pickCategory(legend, value, hide)"
    @pick-range="filters.pickRange"
    @colour="({ subject }, { value }, colour) => appearance.chooseColour(subject, value, colour)"
    @coloured="appearance.release"
  />
</template>
