<script setup lang="ts">
import ModalDialog from '../controls/ModalDialog.vue';
import StartingPoints from './StartingPoints.vue';

const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <ModalDialog title="Samples and recent files" description="Choose one to open it." wide @close="emit('close')">
    <StartingPoints @chosen="emit('close')" />
    <template #actions><button type="button" class="button" @click="emit('close')">Cancel</button></template>
  </ModalDialog>
</template>
