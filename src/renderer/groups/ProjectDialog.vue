<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { ProjectionSize } from '../../core/groups/projection';
import type { Result } from '../../workspace/protocol';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NumberBox from '../controls/NumberBox.vue';
import { counted } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import { useAnswer } from '../sync/answer';

const props = defineProps<{ kinds: Result<'nodeKinds'> }>();
const emit = defineEmits<{ close: [] }>();
const { call } = workspace;

const choices = computed(() =>
  props.kinds.map(({ value, count }, at) => ({ value: at, label: `${value} (${counted(count, 'node')})` })),
);
/** The rarer kind, such as people among their events, is the likelier to be wanted. */
const chosen = ref(props.kinds.length - 1);
/** Until the user gives one, the workspace proposes a threshold. */
const typed = ref<number>();
const withStrays = ref(true);
watch(chosen, () => (typed.value = undefined));

const request = computed(() => {
  const { column, value } = props.kinds[chosen.value];
  return { column, value, minShared: typed.value, withStrays: withStrays.value };
});
const answer = useAnswer(
  () => request.value,
  async (asked) => ({ asked, size: await call.projectionSize(asked) }),
);
const size = computed(() => (answer.value?.asked === request.value ? answer.value.size : null));

const strays = computed(() => {
  const { count = 0, first = '' } = answer.value?.size.strays ?? {};
  if (count === 0) return undefined;
  return count === 1 ? `${first}, which has` : `${counted(count, 'node')} such as ${first}, which have`;
});

function edgesIn({ edges, estimated }: ProjectionSize): string {
  return `${estimated ? 'about ' : ''}${counted(edges, 'edge')}`;
}

async function project(): Promise<void> {
  const minShared = size.value?.fits ? size.value.minShared : undefined;
  if (minShared === undefined) return;
  const projecting = call.project({ ...request.value, minShared });
  emit('close');
  await projecting;
}
</script>

<template>
  <ModalDialog
    title="Project onto one kind of node"
    description="Two nodes are joined if they share neighbours, and the edge's weight counts them."
    @close="emit('close')"
    @submit="project"
  >
    <div class="stack fields">
      <FormField v-slot="{ id }" label="Keep"><SelectBox :id v-model="chosen" :choices /></FormField>
      <FormField v-slot="{ id }" label="Shared at least" hint="A higher number keeps only the stronger links.">
        <NumberBox :id :value="typed ?? size?.minShared ?? 1" :min="1" whole @change="typed = $event" />
      </FormField>
    </div>
    <CheckBox v-if="strays" v-model="withStrays">
      <span>Include {{ strays }} no {{ request.column }} but only neighbours of the other kind</span>
    </CheckBox>
    <p role="status" class="size" :class="{ notice: size && !size.fits }">
      <template v-if="!size">Counting…</template>
      <template v-else>
        The result has {{ counted(size.nodes, 'node') }} and {{ edgesIn(size) }}.
        <template v-if="!size.fits">That is too many: raise the number.</template>
        <template v-else-if="size.minShared > 1"
          >With no threshold it would have {{ edgesIn(size.unlimited) }}.</template
        >
      </template>
    </p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button type="submit" class="button primary" :disabled="!size?.fits">Project</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.fields {
  --label-width: 110px;
}

.size {
  min-height: 2.9em;
}
</style>
