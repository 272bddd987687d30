<script setup lang="ts">
import { computed } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { formatCount } from '../controls/numbers';
import PanelSection from '../panels/PanelSection.vue';
import { useGroups } from '../state/groups';

const groups = useGroups();
const inWords = new Intl.ListFormat('en');
const kinds = computed(() => (groups.kinds ?? []).map(({ value, count }) => `${value} (${formatCount(count)})`));
</script>

<template>
  <PanelSection v-if="kinds.length > 0 && !groups.collapse" title="Kinds of node">
    <div class="row">
      <p class="hint grow">Edges run between {{ inWords.format(kinds) }}.</p>
      <CommandButton id="project" look="outlined" />
    </div>
  </PanelSection>
</template>
