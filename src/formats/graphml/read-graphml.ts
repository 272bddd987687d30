import type { Graph } from '../../core/graph/graph';
import type { Source } from '../graph-format';
import { withLookFromColumns } from '../records/look-columns';
import { WordCache } from '../scanning/word-cache';
import type { Field } from '../xml/field';
import type { Fields } from '../xml/fields';
import type { Tag } from '../xml/tag';
import { XmlGraphReader, type Item } from '../xml/xml-graph-reader';
import { YFilesDrawing } from './yfiles-drawing';

/** Attributes of a tag that serve the syntax, not the graph. */
const NOT_DATA = /^(xml|yfiles\.|parse\.)|:/;

export async function readGraphml(source: Source): Promise<Graph> {
  const graph = await new GraphmlReader(source).read();
  return withLookFromColumns(graph, 'up');
}

class GraphmlReader extends XmlGraphReader {
  private readonly drawing = new YFilesDrawing(this.builder, this.xml, (text) => this.notice(text));
  private readonly drawingKeys = new Set<string>();
  private readonly keyIds = new WordCache();
  private readonly fromOsmnx: boolean;
  private declared: { fields: Fields; field: Field }[] = [];
  /** For each open graph, whether its edges are directed. */
  private readonly edgeDefaults: boolean[] = [];
  /** The depth of the open <data> or <default>, or 0. */
  private valueDepth = 0;
  /** Where the open <data> goes; none while it holds a drawing. */
  private field: Field | undefined;

  constructor(source: Source) {
    super('graphml', source);
    this.fromOsmnx = /<key [^<>]*attr\.name="crs"/.test(source.head);
  }

  open(name: string, tag: Tag): void {
    if (this.valueDepth > 0) return this.openInsideValue(name, tag);
    switch (name) {
      case 'data':
        return this.openData(tag);
      case 'node':
        return this.readInline(this.openNode(tag), tag);
      case 'edge':
        return this.readEdge(tag);
      case 'graph':
        return this.enterGraph(tag.keyword('edgedefault'));
      case 'key':
        return this.declare(tag);
      case 'default':
        return this.openValue(undefined);
      case 'hyperedge':
        return this.leaveOut('A hyperedge was left out.');
      case 'locator':
        return this.leaveOut('A link to a graph in another file was not followed.');
      case 'port':
        return this.leaveOut('Ports were left out: edges end at their nodes.');
      default:
        if (this.xml.depth > 1) this.xml.skipElement();
    }
  }

  close(name: string): void {
    if (this.valueDepth === this.xml.depth) this.closeValue(name);
    else if (this.valueDepth > 0) this.drawing.close(name);
    else if (name === 'node' || name === 'edge') this.closeItem();
    else if (name === 'key') this.declared = [];
    else if (name === 'graph') this.edgeDefaults.pop();
  }

  private declare(tag: Tag): void {
    const id = tag.text('id') ?? this.xml.fail('a key has no id.');
    const name = tag.text('attr.name') || id;
    if (tag.get('yfiles.type') || (tag.keyword('y:attr.uri').includes('yworks') && name !== 'UserTags')) {
      return void this.drawingKeys.add(id);
    }
    const subject = tag.keyword('for') || 'all';
    const owners = [
      ...(subject === 'node' || subject === 'all' ? [this.nodeFields] : []),
      ...(subject === 'edge' || subject === 'all' ? [this.edgeFields] : []),
    ];
    this.declared = owners.map((fields) => ({ fields, field: fields.declare(id, name, this.typeOf(tag)) }));
  }

  private typeOf(key: Tag): string {
    // Neo4j's way of declaring a list.
    if (key.get('attr.list')) return `list${key.keyword('attr.list')}`;
    // OSMnx declares every attribute as a string, even lengths and speeds.
    return this.fromOsmnx && key.keyword('attr.type') === 'string' ? '' : key.keyword('attr.type');
  }

  private enterGraph(edgeDefault: string): void {
    const outer = this.edgeDefaults.at(-1);
    const directed = edgeDefault ? edgeDefault === 'directed' : (outer ?? false);
    if (outer !== undefined) this.notice('The nodes in a group were kept, and name it in their attribute "parent".');
    else if (!this.openGraph(directed)) return;
    this.edgeDefaults.push(directed);
  }

  private readEdge(tag: Tag): void {
    const edge = this.openEdge(tag);
    if (!edge) return;
    const stated = tag.keyword('directed');
    const byDefault = this.edgeDefaults[this.edgeDefaults.length - 1] === true;
    this.setDirected(edge.row, stated ? stated === 'true' || stated === '1' : byDefault);
    this.readInline(edge, tag);
  }

  /** Neo4j puts labels into the tags themselves. */
  private readInline(item: Item | undefined, tag: Tag): void {
    if (!item) return;
    const { isNode, row, fields } = item;
    for (let i = 0; i < tag.count; i++) {
      const name = tag.names[i];
      if (isNode ? name === 'id' : name === 'source' || name === 'target' || name === 'directed') continue;
      if (name === 'id' || !(NOT_DATA.test(name) || name.endsWith('port'))) fields.inline(name).set(row, tag.values[i]);
    }
  }

  private openData(tag: Tag): void {
    const key = tag.get('key') ?? this.xml.fail('a <data> element has no key.');
    const isDrawing = this.drawingKeys.size > 0 && this.drawingKeys.has(this.keyIds.get(key.bytes, key.start, key.end));
    const { item } = this;
    if (item && this.xml.parent !== 'graph') {
      this.openValue(isDrawing ? undefined : item.fields.referredTo(key));
    } else if (this.drawingKeys.size > 0) this.xml.skipElement();
    else this.leaveOut('Attributes of the graph as a whole were left out.');
  }

  private openValue(field: Field | undefined): void {
    this.field = field;
    this.valueDepth = this.xml.depth;
    this.xml.collectText();
  }

  private openInsideValue(name: string, tag: Tag): void {
    if (this.field) this.notice('XML inside the value of an attribute was left out.');
    this.field = undefined;
    this.declared = [];
    if (this.item) this.drawing.open(name, tag, this.item);
  }

  private closeValue(name: string): void {
    const { text } = this.xml;
    this.valueDepth = 0;
    if (name === 'default') for (const { fields, field } of this.declared) fields.setDefault(field, text);
    // yEd writes an empty description for everything.
    else if (this.item && !(text.isEmpty && this.drawingKeys.size > 0)) this.field?.set(this.item.row, text);
  }
}
