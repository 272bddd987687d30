<script setup lang="ts">
import { CHANCE_METHOD, useChanceTest } from './chance-test';

const test = useChanceTest();
</script>

<template>
  <p v-if="test.result" :class="test.result.stronger ? 'hint' : 'notice'" :title="CHANCE_METHOD">
    {{ test.result.stronger ? 'Stronger' : 'No stronger' }} than chance: modularity
    {{ test.result.modularity.toFixed(2) }}{{ test.against }}.
  </p>
</template>
