<script setup lang="ts">
import type { Positions } from '../../core/graph/graph';
import type { Camera, Viewport } from '../../core/scene/camera';
import type { Scene } from '../../core/scene/scene';

defineProps<{ scene: Scene | null; positions: Positions | null; camera: Camera | null; viewport: Viewport }>();
defineEmits<{ 'update:camera': [camera: Camera] }>();
</script>

<template>
  <canvas class="minimap" />
</template>
