<script setup lang="ts">
import { computed } from 'vue';
import CheckBox from '../controls/CheckBox.vue';
import { useScene } from '../state/scene';
import { columnsOf } from '../sync/graph';

const chosen = defineModel<string[]>({ required: true });
const picture = useScene();
const names = computed(() => columnsOf('nodes').map(({ name }) => name));
const labels = computed(() => picture.scene?.nodes.labels.column?.name);

function toggle(name: string, wanted: boolean): void {
  chosen.value = names.value.filter((other) => (other === name ? wanted : chosen.value.includes(other)));
}
</script>

<template>
  <div v-if="names.length > 0" class="stack" role="group" aria-label="Attributes in the page">
    <div class="row">
      <h3 class="grow">Attributes in the page</h3>
      <button type="button" class="link" @click="chosen = names">All</button>
      <button type="button" class="link" @click="chosen = []">None</button>
    </div>
    <div class="names">
      <CheckBox
        v-for="name in names"
        :key="name"
        :model-value="name === labels || chosen.includes(name)"
        :disabled="name === labels"
        @update:model-value="toggle(name, $event)"
      >
        <span class="clip" :title="name">{{ name }}</span>
      </CheckBox>
    </div>
    <p class="hint">Ids, labels and the legend always go in. Nothing that the filters hide does.</p>
  </div>
</template>

<style scoped>
.names {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 4px 8px;
  max-height: 132px;
  overflow-y: auto;
}
</style>
