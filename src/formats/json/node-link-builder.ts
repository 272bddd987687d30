import { InputError } from '../../core/errors';
import { EDGE_ID, type Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { GrowingArray } from '../../core/graph/growing-array';
import type { ImportReport } from '../import-report';
import { DeclaredNodes } from '../records/declared-nodes';
import { withLookFromColumns } from '../records/look-columns';
import { withStandardColumns, withValueAsWeight } from '../records/standard-columns';
import { idOf, numberOf, setAttributes, take, type Entries, type Structured } from '../records/structured';
import { Span } from '../scanning/span';
import { EdgeEnds } from './edge-ends';
import { attributesOf, takeEnds, takeId } from './json-records';

/** Makes a graph from the nodes and edges of any of the node-link dialects, in either order. */
export class NodeLinkBuilder {
  private readonly builder = new GraphBuilder();
  private readonly nodes: DeclaredNodes;
  private readonly ends = new EdgeEnds();
  private readonly listed = new GrowingArray(Uint32Array);
  private readonly id = new Span();
  private haveIds = false;
  private yPoints: 'up' | 'down' = 'up';

  constructor(
    private readonly report: ImportReport,
    place: { readonly line: number },
  ) {
    this.nodes = new DeclaredNodes(this.builder, report, place);
  }

  /** `key` is the node's own, where the nodes are an object and not a list. */
  addNode(record: Entries, key?: string): void {
    const id = idOf(takeId(record)) ?? key;
    this.haveIds ||= id !== undefined;
    const node = this.nodes.declare(this.id.setText(id ?? this.madeUpId(record)));
    this.listed.set(this.listed.length, node);
    // A velocity shows that D3 made the positions, for a screen.
    if (record.has('vy')) this.yPoints = 'down';
    const position = record.get('position');
    if (position instanceof Map && position.has('x')) {
      // Cytoscape's y points down.
      this.builder.setPosition(node, numberOf(position.get('x')), 0 - numberOf(position.get('y')));
      record.delete('position');
    }
    for (const entries of attributesOf(record)) setAttributes(this.builder.nodes, node, entries);
  }

  addEdge(record: Entries): void {
    const [source, target] = takeEnds(record);
    const edge = this.ends.add(this.checkedEnd(source, 'source'), this.checkedEnd(target, 'target'));
    const id = idOf(takeId(record));
    if (id !== undefined) this.builder.edges.column(EDGE_ID).setText(edge, id);
    if (typeof record.get('undirected') === 'boolean') this.builder.setDirected(edge, !take(record, 'undirected'));
    if (typeof record.get('directed') === 'boolean') this.builder.setDirected(edge, take(record, 'directed') === true);
    for (const entries of attributesOf(record)) {
      // Neo4j's relationships have an id, and may have a property of that name too.
      if (id !== undefined && entries.has(EDGE_ID)) entries.set(`${EDGE_ID} (2)`, take(entries, EDGE_ID) ?? null);
      setAttributes(this.builder.edges, edge, entries);
    }
  }

  /** NetworkX's adjacency form lists an undirected edge from both of its ends. */
  addNeighbours(place: number, neighbours: Structured[], directed: boolean): void {
    if (place >= this.listed.length)
      throw new InputError('"adjacency" has more entries than there are nodes before it.');
    const { ids } = this.builder;
    const node = this.listed.at(place);
    for (const neighbour of neighbours) {
      const record: Entries = neighbour instanceof Map ? neighbour : new Map([['id', neighbour]]);
      const target = idOf(takeId(record)) ?? '';
      const other = ids.find(target);
      if (directed || other < 0 || other >= node)
        this.addEdge(record.set('source', ids.idAt(node)).set('target', target));
    }
  }

  finish(directed: boolean): Graph {
    const { builder, report } = this;
    builder.directed = directed;
    this.ends.connect(builder, this.listed.finish(), this.haveIds, report);
    if (this.listed.length > 0) this.nodes.reportUndeclared();
    const graph = withValueAsWeight(withStandardColumns(builder.finish(report.notice)), report);
    return withLookFromColumns(graph, this.yPoints);
  }

  /** D3's nodes often have only a name, which need not be unique, and its links count places or give those names. */
  private madeUpId(record: Entries): string {
    const place = this.listed.length;
    const name = idOf(record.get('name') ?? record.get('label')) || String(place);
    return this.builder.ids.find(name) < 0 ? name : `${name} (node ${place})`;
  }

  private checkedEnd(end: Structured | undefined, role: string): Structured {
    if (end !== undefined && end !== null && end !== '') return end;
    throw new InputError(`edge number ${this.ends.count + 1} has ${end === '' ? 'an empty' : 'no'} ${role}.`);
  }
}
