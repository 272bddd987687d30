<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import { workspace } from '../connection';
import { useSelection } from '../state/selection';
import { useScene } from '../state/scene';
import { useAnswer } from '../sync/answer';
import { dataVersion, onNewGraph } from '../sync/graph';
import { MOST_HITS } from './hits';
import SearchField from './SearchField.vue';

const { state, call } = workspace;
const selection = useSelection();
const picture = useScene();
const field = useTemplateRef('field');
const asked = ref<string | null>(null);

const found = useAnswer(
  () => (asked.value === null ? null : { query: asked.value, version: dataVersion() }),
  async ({ query }) => ({ query, ...(await call.search({ query, limit: MOST_HITS })) }),
);

onNewGraph(() => field.value?.leave());
</script>

<template>
  <SearchField
    ref="field"
    :found
    :search="(query, limit) => call.search({ query, limit })"
    :colours="picture.scene?.nodes.colours"
    :disabled="!state.graph"
    @ask="asked = $event"
    @pick="selection.goTo"
    @pick-all="selection.select"
  />
</template>
