// What names a column follows it when it is renamed, retyped or deleted.
import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import { originOf } from '../../core/analysis/column-origin';
import type { Filter, Subject } from '../../core/analysis/filter';
import type { GraphDocument, Layer } from '../../core/document/document';
import { isNumeric, type Column, type Value } from '../../core/graph/columns';
import type { ParameterTable } from '../../core/parameters';
import { PASSES } from '../../core/passes/pass-table';
import type { Appearance, ColourRule, NodeAppearance } from '../../core/scene/model/appearance';
import { isTime } from '../../core/time/time-column';

export interface ColumnChange {
  subject: Subject;
  before: Column;
  /** Absent if it is deleted. */
  after?: Column;
  /** What each value has become. */
  convert?(value: Value): Value | undefined;
}

/** A rule or a filter that the column can no longer serve gives way to the nearest that it can, or goes. */
export function withColumnFollowed(document: GraphDocument, change: ColumnChange): GraphDocument {
  const { graph } = document;
  const nodeColumns = graph.nodeColumns.map((column) => followedOrigin(column, change));
  return {
    ...document,
    graph: { ...graph, nodeColumns },
    appearance: followedAppearance(document.appearance, change),
    filters: followedFilters(document.filters, change),
    layers: document.layers.map((layer) => followedLayer(layer, change)),
  };
}

/** `undefined` for a value that no longer exists. */
function followedValue(value: Value | null, { convert }: ColumnChange): Value | null | undefined {
  return value === null || !convert ? value : convert(value);
}

function followedAppearance(appearance: Appearance, change: ColumnChange): Appearance {
  const { subject, before, after } = change;
  const rules: NodeAppearance = { ...appearance[subject] };
  const namesIt = <Rule extends object>(rule?: Rule): rule is Extract<Rule, { column: string }> =>
    rule !== undefined && 'column' in rule && rule.column === before.name;
  const { colour, size, label, shape } = rules;
  if (namesIt(colour)) rules.colour = followedColour(colour, change);
  if (namesIt(size))
    rules.size = after && isNumeric(after) ? { ...size, column: after.name } : { kind: 'fixed', scale: size.scale };
  if (namesIt(label)) rules.label = after ? { ...label, column: after.name } : { kind: 'auto' };
  if (namesIt(shape)) rules.shape = after && { ...shape, column: after.name };
  return { ...appearance, [subject]: rules };
}

function followedColour(rule: Extract<ColourRule, { column: string }>, change: ColumnChange): ColourRule {
  const { after } = change;
  if (!after) return { kind: 'auto' };
  const column = after.name;
  if (rule.kind === 'ramp')
    return isNumeric(after) || isTime(after) ? { ...rule, column } : { kind: 'category', column };
  const chosen = rule.chosen?.flatMap((choice) => {
    const value = followedValue(choice.value, change);
    return value === undefined ? [] : [{ ...choice, value }];
  });
  return { ...rule, column, ...(chosen && { chosen }) };
}

function followedFilters(filters: readonly Filter[], change: ColumnChange): Filter[] {
  return filters.flatMap((filter) => followedFilter(filter, change) ?? []);
}

function followedFilter(filter: Filter, change: ColumnChange): Filter | undefined {
  const { subject, before, after } = change;
  const keepsTime = after?.time?.format === before.time?.format;
  if (filter.kind === 'time') {
    const parts = Object.entries(filter[subject] ?? {});
    if (!parts.some(([, name]) => name === before.name)) return filter;
    if (!after || !keepsTime) return undefined;
    return {
      ...filter,
      [subject]: Object.fromEntries(parts.map(([part, name]) => [part, name === before.name ? after.name : name])),
    };
  }
  if (!('column' in filter) || filter.subject !== subject || filter.column !== before.name) return filter;
  if (!after) return undefined;
  if (filter.kind === 'range') {
    const keepsNumbers = isNumeric(before) ? isNumeric(after) : after.type === before.type && keepsTime;
    return keepsNumbers ? { ...filter, column: after.name } : undefined;
  }
  const values = filter.values.map((value) => followedValue(value, change)).filter((value) => value !== undefined);
  return { ...filter, column: after.name, values: [...new Set(values)] };
}

/** The names of the parameters that name the column. */
function parametersNaming(table: ParameterTable, values: object, { subject, before }: ColumnChange): string[] {
  return Object.entries(values)
    .filter(([name, value]) => {
      const parameter = table[name];
      return parameter?.type === 'column' && parameter.subject === subject && value === before.name;
    })
    .map(([name]) => name);
}

function renamedIn<Values extends object>(values: Values, names: string[], column: string): Values {
  return { ...values, ...Object.fromEntries(names.map((name) => [name, column])) };
}

/** A layer whose pass needed the column keeps its positions, but can no longer run. */
function followedLayer(layer: Layer, change: ColumnChange): Layer {
  const { origin, inputs } = layer;
  const { after } = change;
  const followed = { ...layer, inputs: { ...inputs, filters: followedFilters(inputs.filters, change) } };
  const names = origin.kind === 'file' ? [] : parametersNaming(PASSES[origin.kind].parameters, origin, change);
  if (names.length === 0) return followed;
  if (after && isNumeric(after)) return { ...followed, origin: renamedIn(origin, names, after.name) };
  return { ...followed, origin: { kind: 'file' }, status: 'done' };
}

/** An analysis whose column is deleted goes on naming it, which says what its values came from. */
function followedOrigin(column: Column, change: ColumnChange): Column {
  const origin = originOf(column);
  const table = origin && ANALYSES[origin.analysis as AnalysisName]?.parameters;
  const names = table ? parametersNaming(table, origin.parameters, change) : [];
  if (!origin || !change.after || names.length === 0) return column;
  return Object.assign(
    { ...column },
    { origin: { ...origin, parameters: renamedIn(origin.parameters, names, change.after.name) } },
  );
}
