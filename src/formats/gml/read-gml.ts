import { InputError } from '../../core/errors';
import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import { LABEL, type Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { checkLimit } from '../../core/graph/limits';
import { colourOfText } from '../colour-text';
import type { Source } from '../graph-format';
import { DeclaredNodes } from '../records/declared-nodes';
import { withLookFromColumns } from '../records/look-columns';
import { withStandardColumns, withValueAsWeight } from '../records/standard-columns';
import { idOf, numberOf, setAttributes, take, type Entries, type Structured } from '../records/structured';
import { Span } from '../scanning/span';
import { GmlScanner, type GmlHandler } from './gml-scanner';

/** GML does not say which way y points. These programs draw for a screen, where it points down. */
const Y_DOWN = /\bCreator\s+"?[^"\n]{0,40}(yFiles|yEd|Cytoscape|ogdf|VANTED)/i;
/** NetworkX puts this before a list of one item, to tell it from a single value. */
const LIST_START = '_networkx_list_start';
const STRUCTURE = /^(id|source|target|directed|graphics|labelgraphics)$/i;
const BOOKKEEPING = /^(creator|version|multigraph|hierarchic)$/i;

export function readGml(source: Source): Promise<Graph> {
  return new GmlReader(source).read();
}

class GmlReader implements GmlHandler {
  private readonly scanner = new GmlScanner(this);
  private readonly builder = new GraphBuilder();
  private readonly nodes: DeclaredNodes;
  private readonly isYDown: boolean;
  /** The keys that are open, in lower case. */
  private readonly path: string[] = [];
  /** The node or edge that is open, and the lists open in it. */
  private readonly building: Entries[] = [];
  private readonly spans = [new Span(), new Span(), new Span()];
  private builtValues = 0;
  private graphs = 0;
  private hasLeftOut = false;

  constructor(private readonly source: Source) {
    this.nodes = new DeclaredNodes(this.builder, source.report, this.scanner);
    this.isYDown = Y_DOWN.test(source.head);
  }

  async read(): Promise<Graph> {
    const { report, chunks } = this.source;
    await this.scanner.run(chunks);
    if (this.graphs === 0) throw new InputError('there is no "graph [ … ]" in this GML.');
    if (this.graphs > 1) report.notice('The file holds more than one graph, and only the first was read.');
    this.nodes.reportUndeclared();
    const graph = withStandardColumns(this.builder.finish(report.notice));
    return withLookFromColumns(withValueAsWeight(graph, report), 'up');
  }

  open(key: string): void {
    const name = key.toLowerCase();
    if (this.path.length === 0 && name === 'graph') this.graphs++;
    if (this.building.length > 0 || (this.isInGraph && (name === 'node' || name === 'edge'))) {
      const entries: Entries = new Map();
      if (this.building.length > 0) this.value(key, entries);
      this.building.push(entries);
    }
    this.path.push(name);
  }

  value(key: string, value: Structured): void {
    const entries = this.building.at(-1);
    if (!entries) return this.readSetting(key, value);
    // Each value takes a key, a byte and two blanks at least.
    checkLimit('tokenBytes', 4 * ++this.builtValues);
    const name = this.building.length > 1 || !STRUCTURE.test(key) ? key : key.toLowerCase();
    const earlier = entries.get(name);
    // A key that is repeated makes a list.
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier === undefined) entries.set(name, value === LIST_START ? [] : value);
    else if (name === LABEL || name === 'id') entries.set(`${name} (2)`, value);
    else entries.set(name, [earlier, value]);
  }

  close(): void {
    const name = this.path.pop();
    const record = this.building.pop();
    if (!record || this.building.length > 0) return;
    this.builtValues = 0;
    if (name === 'node') this.addNode(record);
    else this.addEdge(record);
  }

  private get isInGraph(): boolean {
    return this.graphs === 1 && this.path.length === 1 && this.path[0] === 'graph';
  }

  private readSetting(key: string, value: Structured): void {
    if (this.isInGraph && key.toLowerCase() === 'directed') this.builder.directed = isSet(value);
    else if (this.isInGraph && !this.hasLeftOut && value !== '' && !BOOKKEEPING.test(key)) {
      this.hasLeftOut = true;
      this.source.report.notice('Attributes of the graph as a whole were left out.', this.scanner.line);
    }
  }

  private addNode(record: Entries): void {
    const node = this.nodes.declare(this.spanOf(take(record, 'id') ?? record.get(LABEL) ?? record.get('name'), 0));
    const graphics = this.takeGraphics(record, this.builder.nodes, node);
    if (graphics) {
      const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((key) => numberOf(graphics.get(key)));
      this.builder.setPosition(node, x, this.isYDown ? 0 - y : y);
      // A group's box would cover its members.
      if (!record.has('isGroup')) this.builder.nodes.setSize(node, Math.min(width, height || width) / 2);
    }
    setAttributes(this.builder.nodes, node, record);
  }

  private addEdge(record: Entries): void {
    const [source, target] = [this.spanOf(take(record, 'source'), 0), this.spanOf(take(record, 'target'), 1)];
    const edge = this.nodes.connect(source, target, this.spanOf(record.get('id'), 2));
    if (record.has('directed')) this.builder.setDirected(edge, isSet(take(record, 'directed')));
    const graphics = this.takeGraphics(record, this.builder.edges, edge);
    if (graphics) this.builder.edges.setSize(edge, numberOf(graphics.get('width')));
    setAttributes(this.builder.edges, edge, record);
  }

  /** Takes the colour and yEd's label, and returns the graphics for the rest. */
  private takeGraphics(record: Entries, attributes: AttributeBuilder, row: number): Entries | undefined {
    const captions = take(record, 'labelgraphics');
    const caption = Array.isArray(captions) ? captions[0] : captions;
    if (caption instanceof Map && !record.has(LABEL)) record.set(LABEL, caption.get('text') ?? null);
    const graphics = record.get('graphics');
    if (!(graphics instanceof Map)) return undefined;
    record.delete('graphics');
    const fill = graphics.get('fill');
    const colour = typeof fill === 'string' ? colourOfText(fill) : undefined;
    if (colour !== undefined) attributes.setColour(row, colour);
    return graphics;
  }

  private spanOf(value: Structured | undefined, slot: number): Span | undefined {
    const id = idOf(value);
    return id === undefined ? undefined : this.spans[slot].setText(id);
  }
}

function isSet(value: Structured | undefined): boolean {
  return value === true || numberOf(value) > 0;
}
