<script setup lang="ts">
defineProps<{ disabled?: boolean }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="row"><input v-model="checked" type="checkbox" :disabled /><slot /></label>
</template>
