import { checkLimit } from '../../core/graph/limits';
import { LABEL, WEIGHT, type Graph } from '../../core/graph/graph';
import { colourOfText } from '../colour-text';
import type { Source } from '../graph-format';
import { Span } from '../scanning/span';
import type { Tag } from '../xml/tag';
import { XmlGraphReader, type Item } from '../xml/xml-graph-reader';
import { withNamesAsLabels } from './names';

/** XGMML's types by the names that `Field` knows. */
const TYPES: Record<string, string> = { real: 'double', integer: 'long', boolean: 'boolean', string: 'string' };

const typeOf = (tag: Tag): string => (Object.hasOwn(TYPES, tag.keyword('type')) ? TYPES[tag.keyword('type')] : '');

export async function readXgmml(source: Source): Promise<Graph> {
  return withNamesAsLabels(await new XgmmlReader('graph', source).read());
}

/** XGMML as Cytoscape 2 and 3 write it. Its y points down. The networks that a file nests are read as one. */
class XgmmlReader extends XmlGraphReader {
  /** The list that an open <att> holds, whose items are <att>s too. */
  private list?: { name: string; depth: number; type: string; items: string[]; length: number };

  open(name: string, tag: Tag): void {
    if (name === 'graph') return this.enterGraph(tag);
    if (name === 'att') return this.openAttribute(tag);
    if (name === 'graphics' || name === 'center') return this.readGraphics(tag);
    // A node or an edge that is only referred to is declared elsewhere in the file.
    if ((name !== 'node' && name !== 'edge') || tag.get('xlink:href')) return this.xml.skipElement();
    if (name === 'node' && !tag.get('id') && tag.get('label')) tag.add('id').setText(tag.text('label')!);
    const item = name === 'node' ? this.openNode(tag) : this.openEdge(tag);
    if (item) this.readInline(item, tag);
  }

  close(name: string): void {
    const { list, item } = this;
    if (name === 'node' || name === 'edge') return this.closeItem();
    if (list?.depth !== this.xml.depth) return;
    this.list = undefined;
    if (item && list.items.length > 0)
      item.fields.named(list.name, `list${list.type}`).set(item.row, Span.of(JSON.stringify(list.items)));
  }

  private enterGraph(tag: Tag): void {
    if (this.xml.depth === 1) this.openGraph(/^(1|true)$/.test(tag.keyword('directed')));
    else if (this.item) this.notice('The nodes in a group were kept, and name it in their attribute "parent".');
  }

  private readInline({ isNode, row, fields }: Item, tag: Tag): void {
    const label = tag.get(LABEL);
    if (label) fields.inline(LABEL).set(row, label);
    if (isNode) return;
    const weight = tag.get(WEIGHT);
    if (weight) fields.inline(WEIGHT).set(row, weight);
    const directed = tag.keyword('cy:directed');
    if (directed) this.setDirected(row, /^(1|true)$/.test(directed));
  }

  private openAttribute(tag: Tag): void {
    const { item, list } = this;
    const [name, value] = [tag.text('name'), tag.get('value')];
    if (list) {
      if (value) list.items.push(value.text());
      checkLimit('tokenBytes', (list.length += 1 + (list.items.at(-1)?.length ?? 0)));
      list.type = typeOf(tag);
    } else if (name === undefined) return;
    else if (!item || this.xml.parent === 'graph' || this.xml.parent === 'graphics') this.xml.skipElement();
    else if (tag.keyword('cy:hidden') === '1' || name === 'selected') this.xml.skipElement();
    else if (value) item.fields.named(name, typeOf(tag)).set(item.row, value);
    else if (tag.keyword('type') === 'list')
      this.list = { name, depth: this.xml.depth, type: '', items: [], length: 0 };
  }

  private readGraphics(tag: Tag): void {
    if (!this.item || this.xml.parent === 'graph') return this.xml.skipElement();
    const { isNode, row, fields } = this.item;
    const colour = colourOfText(tag.text('fill') ?? '');
    if (colour !== undefined) fields.attributes.setColour(row, colour);
    fields.attributes.setSize(row, isNode ? Math.min(tag.number('w'), tag.number('h')) / 2 : tag.number('width'));
    if (isNode) this.builder.setPosition(row, tag.number('x'), 0 - tag.number('y'));
  }
}
