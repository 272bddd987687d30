import { findColumn, type Column } from '../../graph/columns';
import { LABEL, type Graph } from '../../graph/graph';
import { textCount } from '../../graph/text-list';
import type { LabelRule } from './appearance';
import type { LabelSource } from './scene';

/** Such as `page_name` or `displayName`. */
const ENDS_AS_NAME = /[\W_](label|name|title)$|[a-z](Label|Name|Title)$/;

export function nodeLabelsOf(graph: Graph, rule: LabelRule): LabelSource {
  const { nodeColumns, ids } = graph;
  if (rule.kind === 'none') return {};
  if (rule.kind === 'id') return { ids };
  if (rule.kind === 'auto') return { column: findColumn(nodeColumns, LABEL) ?? nameColumnOf(graph), ids };
  return { column: findColumn(nodeColumns, rule.column) };
}

/** What lists and sentences call nodes: their labels on the map, but never nothing. */
export function nodeNamesOf(graph: Graph, rule: LabelRule = { kind: 'auto' }): LabelSource {
  return { ...nodeLabelsOf(graph, rule.kind === 'none' ? { kind: 'auto' } : rule), ids: graph.ids };
}

/** Many tools write ids such as n0, and keep what people call a node in a column of its own. */
function nameColumnOf({ nodeColumns, nodeCount }: Graph): Column | undefined {
  const texts = nodeColumns.filter(({ type }) => type === 'text');
  return (
    texts.find(({ name }) => /^(label|name)$/i.test(name)) ??
    texts.find(({ name }) => /^title$/i.test(name)) ??
    // A `country_name` names something else, and so repeats.
    texts.find((column) => ENDS_AS_NAME.test(column.name) && tellsApart(column, nodeCount))
  );
}

/** Whether a column has texts enough to name most nodes, and not just to sort them into classes. */
export function tellsApart(column: Column, nodeCount: number): boolean {
  return 'texts' in column && textCount(column.texts) > nodeCount / 2;
}
