import { searchNodes } from '../../core/analysis/search';
import { adjacencyOf, degreeOf, neighboursOf, type Adjacency } from '../../core/graph/adjacency';
import { valueAt, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import { hexOf } from '../../core/scene/colour/colour';
import { nodeNamesOf } from '../../core/scene/model/node-labels';
import type { Legend, LegendEntry } from '../../core/scene/model/scene';
import type { WebPageData } from '../../core/scene/web-page';
import type { NamedNode, SearchHits } from '../../workspace/protocol';
import { cellText } from '../controls/cell-text';

/** Answers, in the page itself, what the explorer would ask its workspace. */
export class PageGraph {
  private readonly graph: Graph;
  private readonly names: Column | undefined;
  private links?: Adjacency;

  constructor(private readonly data: WebPageData) {
    const { scene, ids, columns } = data;
    const { ends, directed } = scene.edges;
    const edgeCount = ends.length / 2;
    const [sources, targets] = [0, 1].map((end) => new Uint32Array(edgeCount).map((_, edge) => ends[2 * edge + end]));
    const nodeCount = scene.nodes.colours.length;
    this.graph = { nodeCount, edgeCount, ids, sources, targets, directed, nodeColumns: columns, edgeColumns: [] };
    this.names = scene.nodes.labels.column ?? (scene.nodes.labels.ids ? undefined : nodeNamesOf(this.graph).column);
  }

  named(node: number): NamedNode {
    const id = idAt(this.graph.ids, node);
    return { node, id, label: (this.names && textIn(this.names, node)) || id };
  }

  search(query: string, limit: number): SearchHits {
    const { hits, total } = searchNodes(this.graph, query, { limit, labels: this.names, adjacency: this.adjacency });
    return { hits: hits.map((hit) => ({ ...hit, ...this.named(hit.node) })), total };
  }

  /** Those that have a value. */
  attributesOf(node: number): { name: string; text: string }[] {
    return this.graph.nodeColumns
      .map((column) => ({ name: column.name, text: textIn(column, node) }))
      .filter(({ text }) => text !== '');
  }

  /** Best connected first. */
  neighboursOf(node: number): Uint32Array {
    const { adjacency } = this;
    return neighboursOf(adjacency, node)
      .slice()
      .sort((a, b) => degreeOf(adjacency, b) - degreeOf(adjacency, a) || a - b);
  }

  /** The nodes in a category of the legend, or at the ends of its edges. Its attribute need not be in the page. */
  membersOf({ subject }: Legend, { value, colour }: LegendEntry): Uint32Array {
    const { nodes, edges, groups } = this.data.scene;
    const { ends, colours } = edges;
    if (subject === 'edges') {
      return Uint32Array.from(
        new Set(ends.filter((_, end) => typeof colours !== 'number' && hexOf(colours[end >> 1]) === colour)),
      );
    }
    const group = value === null ? -1 : (groups?.values.indexOf(value) ?? -1);
    return nodes.order.filter((node) =>
      groups && group >= 0 ? groups.ofNode[node] === group : hexOf(nodes.colours[node]) === colour,
    );
  }

  private get adjacency(): Adjacency {
    return (this.links ??= adjacencyOf(this.graph));
  }
}

function textIn(column: Column, node: number): string {
  return cellText({ type: column.type, time: column.time?.format }, valueAt(column, node) ?? null);
}
