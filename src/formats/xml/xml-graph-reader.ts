import type { Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import type { Source } from '../graph-format';
import { DeclaredNodes } from '../records/declared-nodes';
import { withStandardColumns } from '../records/standard-columns';
import { Span } from '../scanning/span';
import { Fields, settle } from './fields';
import type { Tag } from './tag';
import { XmlScanner, type XmlHandler } from './xml-scanner';

/** A node or an edge whose element is open. */
export interface Item {
  readonly isNode: boolean;
  readonly row: number;
  readonly fields: Fields;
}

/** The attribute that names the group, or the parent, that a node is in. */
export const PARENT = 'parent';

/** What GEXF and GraphML share: nodes that may nest, edges, and declared attributes with defaults. */
export abstract class XmlGraphReader implements XmlHandler {
  protected readonly builder = new GraphBuilder();
  protected readonly xml: XmlScanner;
  protected readonly nodeFields: Fields;
  protected readonly edgeFields: Fields;
  protected item: Item | undefined;
  private readonly outerItems: (Item | undefined)[] = [];
  private readonly nodes: DeclaredNodes;
  private hasGraph = false;
  private hasEmptyId = false;

  constructor(
    root: string,
    private readonly source: Source,
  ) {
    this.xml = new XmlScanner(root, this);
    this.nodes = new DeclaredNodes(this.builder, source.report, this.xml);
    this.nodeFields = new Fields(this.builder.nodes, source.report);
    this.edgeFields = new Fields(this.builder.edges, source.report);
  }

  abstract open(name: string, tag: Tag): void;
  abstract close(name: string): void;

  async read(): Promise<Graph> {
    await this.xml.run(this.source.chunks);
    if (!this.hasGraph) this.xml.fail('the file ends with no <graph> element.');
    this.nodes.reportUndeclared();
    const graph = this.builder.finish(this.source.report.notice);
    return withStandardColumns({
      ...graph,
      nodeColumns: settle(graph.nodeColumns, graph.nodeCount),
      edgeColumns: settle(graph.edgeColumns, graph.edgeCount),
    });
  }

  protected notice(text: string): void {
    this.source.report.notice(text, this.xml.line);
  }

  protected leaveOut(notice: string): void {
    this.notice(notice);
    this.xml.skipElement();
  }

  /** Returns whether this graph is the file's first. Any other is skipped. */
  protected openGraph(directed: boolean): boolean {
    if (this.hasGraph) {
      this.leaveOut('The file holds more than one graph, and only the first was read.');
      return false;
    }
    this.builder.directed = directed;
    return (this.hasGraph = true);
  }

  /** Undefined for a node that is left out. pandas and NetworkX make one with an empty id of a missing value. */
  protected openNode(tag: Tag): Item | undefined {
    if (tag.get('id')?.isEmpty) {
      this.hasEmptyId = true;
      return void this.leaveOut('A node with an empty id was left out.');
    }
    const node = { isNode: true, row: this.nodes.declare(tag.get('id')), fields: this.nodeFields };
    if (this.item?.isNode) node.fields.inline(PARENT).set(node.row, Span.of(this.builder.ids.idAt(this.item.row)));
    return this.enter(node);
  }

  protected openEdge(tag: Tag): Item | undefined {
    if (this.hasEmptyId && (tag.get('source')?.isEmpty || tag.get('target')?.isEmpty))
      return void this.leaveOut('An edge of the node with an empty id was left out.');
    const row = this.nodes.connect(tag.get('source'), tag.get('target'), tag.get('id'));
    return this.enter({ isNode: false, row, fields: this.edgeFields });
  }

  protected setDirected(edge: number, directed: boolean): void {
    if (directed !== this.builder.directed) this.builder.setDirected(edge, directed);
  }

  protected closeItem(): void {
    this.item?.fields.applyDefaults(this.item.row);
    this.item = this.outerItems.pop();
  }

  private enter(item: Item): Item {
    this.outerItems.push(this.item);
    return (this.item = item);
  }
}
