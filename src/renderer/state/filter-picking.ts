import type { Filter, Subject } from '../../core/analysis/filter';
import type { Value } from '../../core/graph/columns';

export type FilterOf<Kind extends Filter['kind']> = Extract<Filter, { kind: Kind }>;

export interface Attribute {
  subject: Subject;
  column: string;
}

export function filterOn<Kind extends 'range' | 'category'>(
  filters: readonly Filter[],
  kind: Kind,
  { subject, column }: Attribute,
): FilterOf<Kind> | undefined {
  return filters.find(
    (filter): filter is FilterOf<Kind> =>
      filter.enabled &&
      filter.kind === kind &&
      'column' in filter &&
      filter.subject === subject &&
      filter.column === column,
  );
}

/** Puts a filter in the place of another. Without `before` it is added, and without `after` the other is removed. */
export function replaced(filters: readonly Filter[], before: Filter | undefined, after?: Filter): Filter[] {
  const added = after ? [after] : [];
  return before ? filters.flatMap((filter) => (filter === before ? added : [filter])) : [...filters, ...added];
}

export function withValueToggled(filter: FilterOf<'category'>, value: Value | null): FilterOf<'category'> {
  const others = filter.values.filter((other) => other !== value);
  return { ...filter, values: others.length < filter.values.length ? others : [...others, value] };
}

/** A click in the legend starts a filter that keeps (or hides) one value. Later clicks add values and take them away. */
export function withCategoryPicked(
  filters: readonly Filter[],
  attribute: Attribute,
  value: Value | null,
  hide: boolean,
): Filter[] {
  const { subject, column } = attribute;
  const before = filterOn(filters, 'category', attribute);
  const start = before?.values.length ? before : { enabled: true, subject, column, values: [], exclude: hide };
  const after = withValueToggled({ ...start, kind: 'category' }, value);
  return replaced(filters, before, after.values.length > 0 ? after : undefined);
}

/** A second click on the same stretch takes the filter away. */
export function withRangePicked(filters: readonly Filter[], attribute: Attribute, min: number, max: number): Filter[] {
  const { subject, column } = attribute;
  const before = filterOn(filters, 'range', attribute);
  if (before?.min === min && before.max === max) return replaced(filters, before);
  return replaced(filters, before, { kind: 'range', enabled: true, subject, column, min, max });
}

/** Keeps these values, or hides them, and leaves all others as they are. */
export function withValuesKept(
  filter: FilterOf<'category'>,
  values: (Value | null)[],
  kept: boolean,
): FilterOf<'category'> {
  const named = new Set(values);
  const others = filter.values.filter((value) => !named.has(value));
  return { ...filter, values: kept === filter.exclude ? others : [...others, ...named] };
}
