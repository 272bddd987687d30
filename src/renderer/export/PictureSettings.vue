<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { computed, watchEffect } from 'vue';
import type { Theme } from '../../core/scene/model/appearance';
import { LARGEST_PICTURE, SVG_EDGE_FORMS, type PictureOptions } from '../../core/scene/model/picture-options';
import CheckBox from '../controls/CheckBox.vue';
import { choicesFrom } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import NumberBox from '../controls/NumberBox.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useView } from '../state/view';

const SMALLEST_PICTURE = 16;
const AREAS = choicesFrom(['whole', 'view'], { whole: 'The whole graph', view: 'What the window shows' });
const THEMES = choicesFrom<Theme>(['light', 'dark'], { light: 'For a light page', dark: 'For a dark page' });
const EDGE_FORMS = choicesFrom(SVG_EDGE_FORMS, {
  auto: 'Lines, or an image if very many',
  vector: 'Lines that can be edited',
  image: 'One image, for a small file',
});

defineProps<{ vector: boolean }>();
const theme = defineModel<Theme>('theme', { required: true });
const emit = defineEmits<{ change: [options: PictureOptions] }>();
const view = useView().canvas?.view();
const settings = useLocalStorage('export.picture', {
  area: 'whole' as 'whole' | 'view',
  edges: 'auto' as (typeof SVG_EDGE_FORMS)[number],
  width: 2400,
  height: 1800,
  legend: true,
  transparent: false,
});

/** A view keeps its shape, so its two sides go together. */
const aspect = computed(() =>
  settings.value.area === 'view' && view ? view.viewport.width / view.viewport.height : 0,
);
const size = computed(() => {
  if (!aspect.value) return { width: settings.value.width, height: settings.value.height };
  const width = Math.min(settings.value.width, LARGEST_PICTURE, Math.floor(LARGEST_PICTURE * aspect.value));
  return { width, height: Math.max(1, Math.round(width / aspect.value)) };
});

function setHeight(height: number): void {
  if (aspect.value) settings.value.width = Math.min(LARGEST_PICTURE, Math.max(1, Math.round(height * aspect.value)));
  else settings.value.height = height;
}

watchEffect(() => {
  const { edges, legend, transparent } = settings.value;
  emit('change', { ...size.value, edges, legend, transparent, view: aspect.value ? view : undefined });
});
</script>

<template>
  <FormField v-slot="{ id }" label="Area"><SelectBox :id v-model="settings.area" :choices="AREAS" /></FormField>
  <FormField v-slot="{ id }" label="Size">
    <NumberBox
      :id
      aria-label="Width"
      :value="size.width"
      :min="SMALLEST_PICTURE"
      :max="LARGEST_PICTURE"
      whole
      @change="settings.width = $event"
    />
    ×
    <NumberBox
      aria-label="Height"
      :value="size.height"
      :min="SMALLEST_PICTURE"
      :max="LARGEST_PICTURE"
      whole
      @change="setHeight"
    />
    pixels
  </FormField>
  <FormField v-slot="{ id }" label="Colours"><SelectBox :id v-model="theme" :choices="THEMES" /></FormField>
  <FormField v-if="vector" v-slot="{ id }" label="Edges as">
    <SelectBox :id v-model="settings.edges" :choices="EDGE_FORMS" />
  </FormField>
  <div class="row extras">
    <CheckBox v-model="settings.legend">Legend</CheckBox>
    <CheckBox v-model="settings.transparent">Transparent background</CheckBox>
  </div>
</template>

<style scoped>
.extras {
  gap: 20px;
  padding-left: calc(var(--label-width) + 8px);
}
</style>
