<script setup lang="ts">
import { useTheme } from '../theme/store';

useTheme();
</script>

<template>
  <main><h1>Heavytail</h1></main>
</template>
