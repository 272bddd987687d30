<script setup lang="ts">
import { ArrowLeftRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import FormField from '../controls/FormField.vue';
import { counted, formatValue } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import { namesOf } from '../state/node-names';
import { usePath } from '../state/path';
import { useView } from '../state/view';
import { useNodeAnswer } from '../sync/answer';
import NodeList from './NodeList.vue';

const { state } = workspace;
const path = usePath();
const view = useView();
const ends = useNodeAnswer(
  () => path.ends,
  ({ from, to }) => namesOf([from, to]),
);
const lengths = computed(() => [
  { value: '', label: 'Fewest steps' },
  ...path.lengthColumns.map((name) => ({ value: name, label: `Least total ${name}` })),
]);
const whyNone = computed(() => {
  const { fault, otherwise } = path.answer ?? {};
  if (fault) return fault;
  if (!otherwise) return 'No path joins these two nodes through what is shown.';
  const [from, to] = ends.value?.map(({ label }) => label) ?? ['the first', 'the second'];
  const other = otherwise === 'reversed' ? 'One leads the other way.' : 'One goes against it in places.';
  return `No path leads from ${from} to ${to} along the direction of the edges. ${other}`;
});
</script>

<template>
  <div class="stack path" role="group" aria-label="Shortest path">
    <h3 v-if="path.answer?.found">
      Shortest path: {{ counted(path.nodes.length - 1, 'step')
      }}<template v-if="path.answer.length"
        >, {{ path.answer.length }} {{ formatValue(path.answer.found.length) }}</template
      >
    </h3>
    <p v-else-if="path.answer" class="notice" role="status">{{ whyNone }}</p>
    <p v-else class="hint">Looking for a path…</p>
    <NodeList v-if="path.nodes.length > 0" label="Path" :nodes="path.nodes" @pick="view.canvas?.flyTo([$event])" />
    <FormField v-if="lengths.length > 1" v-slot="{ id }" label="By">
      <SelectBox :id v-model="path.length" :choices="lengths" />
    </FormField>
    <div v-if="state.graph?.directed" class="row wrap">
      <CheckBox v-model="path.undirected" class="grow">Ignore direction</CheckBox>
      <button class="button small" @click="path.reverse()"><ArrowLeftRight aria-hidden="true" />Reverse</button>
    </div>
  </div>
</template>

<style scoped>
.path {
  --label-width: 20px;
}
</style>
