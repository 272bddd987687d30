import type { Subject } from '../../core/analysis/filter';
import { sortOrder } from '../../core/analysis/sort-order';
import { valueAt } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { nodeFinder } from '../../core/graph/id-builder';
import { idAt, type IdTable } from '../../core/graph/ids';
import { listedItems } from '../../engine/editing/items';
import type { Input, TableRow } from '../protocol';
import type { FilteredGraph } from './node-queries';

type TableQuery = FilteredGraph & Pick<Input<'tablePage'>, 'subject' | 'sort' | 'descending' | 'only'>;

export function tableOrder(request: TableQuery): Uint32Array {
  const { graph, shown, subject, sort = 'index', descending, only } = request;
  return sortOrder(graph, subject, sort, descending, listedItems(graph, subject, shown.visibility, only));
}

export function tableRows({ graph, subject, items }: { graph: Graph; subject: Subject; items: number[] }): TableRow[] {
  const columns = subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns;
  return items.map((item) => {
    const nodes = subject === 'nodes' ? [item] : [graph.sources[item], graph.targets[item]];
    const ids = nodes.map((node) => idAt(graph.ids, node));
    return { item, nodes, ids, cells: columns.map((column) => valueAt(column, item) ?? null) };
  });
}

export function tableOffset({ order, item }: { order: Uint32Array; item: number }): number | null {
  const offset = order.indexOf(item);
  return offset < 0 ? null : offset;
}

export function followNodes({ ids, nodes, graph }: { ids: IdTable; nodes: number[]; graph: Graph }): Uint32Array {
  const find = nodeFinder(graph);
  return Uint32Array.from(nodes.map((node) => find(idAt(ids, node))).filter((node) => node >= 0));
}
