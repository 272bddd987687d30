import { defineStore } from 'pinia';
import type { Filter } from '../../core/analysis/filter';
import type { Value } from '../../core/graph/columns';
import { workspace } from '../connection';
import { usePanels } from './panels';
import { useDraft } from '../sync/draft';
import { filterOn, withCategoryPicked, withRangePicked, type Attribute } from './filter-picking';

export const useFilters = defineStore('filters', () => {
  const { state, call } = workspace;
  const draft = useDraft(
    () => state.filters,
    (filters, gesture) => call.setFilters({ filters: [...filters], gesture }),
  );
  const { current, set } = draft;

  async function add(filter: Filter): Promise<void> {
    await set([...current.value, filter]);
    await usePanels().revealSection('Filters');
  }

  async function addRange(attribute: Attribute): Promise<void> {
    const { min, max } = await call.histogram({ ...attribute, below: current.value.length });
    await add({ kind: 'range', enabled: true, ...attribute, min, max });
  }

  function addCategory(attribute: Attribute): Promise<void> {
    return add({ kind: 'category', enabled: true, ...attribute, values: [], exclude: true });
  }

  function addNeighbourhood(nodes: number[]): Promise<void> {
    return add({ kind: 'neighbourhood', enabled: true, nodes, hops: 1 });
  }

  function singlesOut(attribute: Attribute, value: Value | null): boolean {
    const filter = filterOn(current.value, 'category', attribute);
    return filter !== undefined && !filter.exclude && filter.values.includes(value);
  }

  function pickCategory(attribute: Attribute, value: Value | null, hide: boolean): Promise<void> {
    return set(withCategoryPicked(current.value, attribute, value, hide));
  }

  function pickRange(attribute: Attribute, min: number, max: number): Promise<void> {
    return set(withRangePicked(current.value, attribute, min, max));
  }

  return { ...draft, add, addRange, addCategory, addNeighbourhood, singlesOut, pickCategory, pickRange };
});
