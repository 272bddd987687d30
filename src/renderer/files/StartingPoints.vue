<script setup lang="ts">
import { File } from 'lucide-vue-next';
import { SAMPLE_NAMES, SAMPLES } from '../../core/samples/sample-table';
import { workspace } from '../connection';
import { counted } from '../controls/numbers';
import { useFiles } from '../state/files';

const emit = defineEmits<{ chosen: [] }>();
const { state } = workspace;
const files = useFiles();

function start(open: () => Promise<void>): Promise<void> {
  emit('chosen');
  return open();
}
</script>

<template>
  <section v-if="state.recent.length > 0" class="stack" aria-label="Recent files">
    <h2>Recent files</h2>
    <ul>
      <li v-for="file in state.recent" :key="file.key">
        <button type="button" class="list-row" @click="start(() => files.open([file]))">
          <File aria-hidden="true" />
          <span class="clip file">{{ file.name }}</span>
          <span class="grow clip hint">{{ file.folder }}</span>
        </button>
      </li>
    </ul>
  </section>
  <section class="stack" aria-label="Samples">
    <h2>Samples</h2>
    <ul class="samples">
      <li v-for="name in SAMPLE_NAMES" :key="name">
        <button type="button" class="card sample" @click="start(() => files.openSample(name))">
          <b>{{ SAMPLES[name].title }}</b>
          <span class="grow hint">{{ SAMPLES[name].description }}</span>
          <span class="figures size">{{ counted(SAMPLES[name].nodes, 'node') }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.file,
b {
  font-weight: 500;
}

.samples {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  gap: 10px;
}

.sample {
  display: flex;
  flex-direction: column;
  gap: 3px;
  width: 100%;
  height: 100%;
  padding: 12px 14px;
}

.sample:hover {
  border-color: var(--accent);
}

.size {
  margin-top: 4px;
  color: var(--accent-text);
  font-size: 12px;
}
</style>
