<script setup lang="ts">
import { FolderOpen } from 'lucide-vue-next';
import { computed } from 'vue';
import logo from '../../../resources/icon.svg';
import { workspace } from '../connection';
import StartingPoints from './StartingPoints.vue';
import { useFiles } from '../state/files';

const files = useFiles();
const opening = computed(() => workspace.state.jobs.find(({ kind }) => kind === 'open'));
</script>

<template>
  <main class="welcome">
    <div class="stack page">
      <div class="stack invitation" :class="{ waiting: !opening }">
        <img :src="logo" alt="" width="60" height="60" />
        <template v-if="opening">
          <h1>{{ opening.title }}</h1>
          <progress :value="opening.fraction" aria-label="Opening" />
        </template>
        <template v-else>
          <h1>Drop a graph here</h1>
          <p class="hint formats">
            CSV, Excel, Parquet, GEXF, GraphML, GML, DOT, Pajek, JSON, Matrix Market or an edge list, zipped or not. It
            stays on this computer.
          </p>
          <button class="button primary" @click="files.choose()"><FolderOpen aria-hidden="true" />Open a file…</button>
        </template>
      </div>
      <StartingPoints v-if="!opening" />
    </div>
  </main>
</template>

<style scoped>
.welcome {
  display: flex;
  flex: 1;
  padding: 24px;
  overflow-y: auto;
}

.page {
  gap: 24px;
  width: min(900px, 100%);
  margin: auto;
}

.invitation {
  --control: 34px;
  align-items: center;
  gap: 12px;
  padding: 36px 24px;
  text-align: center;
}

.waiting {
  border: 1px dashed var(--line-strong);
  border-radius: 14px;
  background: var(--panel);
}

h1 {
  font-size: 20px;
  font-weight: 600;
  letter-spacing: -0.01em;
}

.formats {
  max-width: 520px;
  text-wrap: balance;
  font-size: 13px;
}

.primary {
  margin-top: 4px;
  padding: 0 16px;
}

progress {
  width: 260px;
}
</style>
