import { refDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, reactive, ref } from 'vue';
import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import { withDefaults, type ParameterValues } from '../../core/parameters';
import { DEFAULT_RAMP } from '../../core/scene/colour/palettes';
import type { ItemAppearance } from '../../core/scene/model/appearance';
import { WEIGHT } from '../../core/graph/graph';
import { workspace } from '../connection';
import { weightColumns } from '../state/weight-columns';
import { useAnswer } from '../sync/answer';
import { dataVersion, onNewGraph } from '../sync/graph';
import { columnOf, isComputed } from './available';

/** A slider or a playing timeline changes the filters many times a second, and its own work comes first. */
const SETTLING_MS = 250;

export type Look = 'colour' | 'size';

export const useAnalyses = defineStore('analyses', () => {
  const { state, call } = workspace;
  /** The one whose settings and results the panel shows. */
  const chosen = ref<AnalysisName | null>(null);
  /** The settings of those that are running or have failed. The others' are in their columns. */
  const tried = reactive(new Map<AnalysisName, ParameterValues>());
  const running = reactive(new Set<AnalysisName>());
  const version = refDebounced(computed(dataVersion), SETTLING_MS, { maxWait: 8 * SETTLING_MS });
  const outdated = useAnswer(
    () => (ANALYSIS_NAMES.some(isComputed) ? version.value : null),
    () => call.outdatedColumns(),
  );

  function isOutdated(name: AnalysisName): boolean {
    return outdated.value?.some((column) => column === columnOf(name)?.name) ?? false;
  }

  function settingsOf(name: AnalysisName): ParameterValues {
    const { parameters = {}, needsWeights } = ANALYSES[name];
    const columns = weightColumns();
    const first = needsWeights ? { weight: columns.includes(WEIGHT) ? WEIGHT : columns[0] } : {};
    const values: ParameterValues = withDefaults(
      parameters,
      tried.get(name) ?? columnOf(name)?.origin?.parameters ?? first,
    );
    return values.weight && !columns.includes(String(values.weight)) ? { ...values, weight: '' } : values;
  }

  async function run(name: AnalysisName, parameters = settingsOf(name), look?: Look): Promise<void> {
    if (running.has(name)) return;
    tried.set(name, parameters);
    running.add(name);
    try {
      await call.analyse({ name, parameters, hurried: true, colour: look === 'colour', size: look === 'size' });
      tried.delete(name);
    } finally {
      running.delete(name);
    }
  }

  /** Shows an analysis in the panel and on the nodes. It runs unless its values still hold. */
  async function choose(name: AnalysisName): Promise<void> {
    chosen.value = name;
    const look = ANALYSES[name].scale === 'importance' ? 'size' : 'colour';
    const column = columnOf(name)?.name;
    if (column === undefined || tried.has(name) || (await call.outdatedColumns()).includes(column)) {
      return run(name, undefined, look);
    }
    if (!shows(name, look)) await toggle(name, look);
  }

  function shows(name: AnalysisName, look: Look): boolean {
    const rule = state.appearance?.nodes[look];
    return rule !== undefined && 'column' in rule && rule.column === columnOf(name)?.name;
  }

  /** Taking it off goes back to how a graph opens: sized by degree, and coloured by community. */
  async function toggle(name: AnalysisName, look: Look): Promise<void> {
    const { appearance } = state;
    const isOn = shows(name, look);
    const source = !isOn ? name : look === 'colour' && name !== 'community' ? 'community' : undefined;
    const column = source && columnOf(source)?.name;
    if (!appearance) return;
    const { scale } = appearance.nodes.size;
    const rules: Pick<ItemAppearance, Look> = !column
      ? { size: { kind: 'degree', scale }, colour: { kind: 'auto' } }
      : {
          size: { kind: 'column', column, scale },
          colour:
            ANALYSES[source].scale === 'category'
              ? { kind: 'category', column }
              : { kind: 'ramp', column, palette: DEFAULT_RAMP },
        };
    await call.setAppearance({ appearance: { ...appearance, nodes: { ...appearance.nodes, [look]: rules[look] } } });
  }

  onNewGraph(() => {
    chosen.value = null;
    tried.clear();
  });

  return { chosen, running, isOutdated, settingsOf, run, choose, shows, toggle };
});
