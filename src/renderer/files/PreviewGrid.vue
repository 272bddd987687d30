<script setup lang="ts">
import { computed } from 'vue';
import { ROLES, type Role, type TableOptions, type TablePreview } from '../../core/graph/import-options';
import { choicesFrom, type Choice } from '../controls/choice';
import SelectBox from '../controls/SelectBox.vue';
import { ROLE_NAMES } from './import-choices';

const MOST_ROWS = 7;
const MOST_COLUMNS = 200;

const props = defineProps<{ preview: TablePreview }>();
const emit = defineEmits<{ correct: [changes: TableOptions] }>();

const names = computed(() => props.preview.columnNames.slice(0, MOST_COLUMNS));
const roles = computed<readonly Role[]>(() => ROLES[props.preview.options.kind]);
const choices = computed<Choice<Role | null>[]>(() => [
  ...choicesFrom(roles.value, ROLE_NAMES),
  { value: null, label: 'Attribute' },
]);

function roleOf(column: string): Role | null {
  return roles.value.find((role) => props.preview.options.columns[role] === column) ?? null;
}

/** The column that had the role becomes an attribute, but source and target swap, as one without the other is no use. */
function assign(column: string, role: Role | null): void {
  const columns = { ...props.preview.options.columns };
  const former = roleOf(column);
  const isEnd = (each: Role | null): boolean => each === 'source' || each === 'target';
  if (former) columns[former] = role && isEnd(role) && isEnd(former) ? (columns[role] ?? '') : '';
  if (role) columns[role] = column;
  emit('correct', { kind: props.preview.options.kind, columns });
}
</script>

<template>
  <div class="card frame" tabindex="0" role="group" aria-label="First rows">
    <table>
      <thead>
        <tr>
          <th v-for="name in names" :key="name" :class="{ used: roleOf(name) }">
            <SelectBox
              v-if="roles.length > 0"
              :model-value="roleOf(name)"
              :choices
              :aria-label="`Use ${name} as`"
              @update:model-value="assign(name, $event)"
            />
            <div class="clip name">{{ name }}</div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, i) in preview.rows.slice(0, MOST_ROWS)" :key="i">
          <td v-for="(name, column) in names" :key="name" class="clip">{{ row[column] }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  min-height: 120px;
  overflow: auto;
}

table {
  min-width: 100%;
  border-collapse: collapse;
}

th,
td {
  min-width: 130px;
  max-width: 240px;
  padding: 4px 10px;
  text-align: left;
}

th {
  padding-top: 10px;
  font-weight: 400;
}

td {
  border-top: 1px solid var(--line);
}

select {
  max-width: 150px;
}

.used select {
  border-color: transparent;
  background-color: var(--accent-soft);
  color: var(--accent-text);
  font-weight: 600;
}

.name {
  margin-top: 6px;
  font-weight: 600;
}
</style>
