<script setup lang="ts">
import { computed } from 'vue';
import { ROLES, type Role, type TableOptions, type TablePreview } from '../../core/graph/import-options';
import { choicesFrom, type Choice } from '../controls/choice';
import SelectBox from '../controls/SelectBox.vue';
import { ROLE_NAMES } from './import-choices';

const MOST_ROWS = 5;
const MOST_COLUMNS = 200;

const props = defineProps<{ preview: TablePreview; chosen?: TableOptions['columns'] }>();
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
  if (isEnd(role)) columns.ends = '';
  const { kind, rowIds } = props.preview.options;
  emit('correct', { kind, columns, rowIds: role === 'id' ? undefined : rowIds });
}

/** A column keeps its role. One that has none may get one from its new name, unless the user has given that away. */
function rename(column: number, input: HTMLInputElement): void {
  const { columnNames, options } = props.preview;
  const [former, name] = [columnNames[column], input.value.trim()];
  if (name === '' || columnNames.includes(name)) return void (input.value = former);
  const names = columnNames.map((_, at) => (at === column ? name : (options.names?.[at] ?? '')));
  const given = Object.entries(options.columns).filter(([, own]) => own !== '');
  const columns = Object.fromEntries(given.map(([role, own]) => [role, own === former ? name : own]));
  emit('correct', { kind: options.kind, names, columns: { ...props.chosen, ...columns } });
}
</script>

<template>
  <div class="card frame" tabindex="0" role="group" aria-label="First rows">
    <table>
      <thead>
        <tr>
          <th v-for="(name, column) in names" :key="column" :aria-label="name" :class="{ used: roleOf(name) }">
            <SelectBox
              v-if="roles.length > 0"
              :model-value="roleOf(name)"
              :choices
              :aria-label="`Use ${name} as`"
              @update:model-value="assign(name, $event)"
            />
            <input
              class="name"
              :value="name"
              :aria-label="`Name of ${name}`"
              title="Type to rename this column"
              :readonly="roles.length === 0"
              spellcheck="false"
              @change="rename(column, $event.target as HTMLInputElement)"
              @keydown.enter.prevent="($event.target as HTMLInputElement).blur()"
            />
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
  display: block;
  width: 100%;
  height: 24px;
  margin-top: 4px;
  padding: 0;
  border: 0;
  border-radius: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 600;
  text-overflow: ellipsis;
}

.name:not([readonly]) {
  border-bottom: 1px dashed var(--line-strong);
}
</style>
