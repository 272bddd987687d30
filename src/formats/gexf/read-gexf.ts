import { findColumn, isNumeric } from '../../core/graph/columns';
import { LABEL, WEIGHT, type Graph } from '../../core/graph/graph';
import { packColour, withOpacity } from '../../core/scene/colour/colour';
import { SPELLS, type Spell } from '../../core/time/spells';
import { colourOfText } from '../colour-text';
import type { Source } from '../graph-format';
import type { Span } from '../scanning/span';
import type { Field } from '../xml/field';
import type { Tag } from '../xml/tag';
import { PARENT, XmlGraphReader, type Item } from '../xml/xml-graph-reader';
import { asMeant } from './own-attributes';
import { spellOf, spellsInTag, withLifetimes } from './read-lifetimes';

const TIME_ATTRIBUTES = new Set(['start', 'end', 'startopen', 'endopen', 'timestamp', 'timestamps', 'intervals']);
const LIFETIME_ATTRIBUTES = new Set(['start', 'end', 'timestamp']);

export async function readGexf(source: Source): Promise<Graph> {
  const reader = new GexfReader(source);
  const graph = withLifetimes(await reader.read(), reader.lifetimes);
  // An edge weighs 1 unless it says otherwise, and Gephi leaves those weights out.
  const weights = findColumn(graph.edgeColumns, WEIGHT);
  if (weights && isNumeric(weights))
    weights.values.forEach((weight, edge, all) => (all[edge] = Number.isNaN(weight) ? 1 : weight));
  return graph;
}

/** GEXF 1.1 to 1.3, and the drafts before them. Its y points up, like ours. */
class GexfReader extends XmlGraphReader {
  /** The attributes that say when items exist. */
  readonly lifetimes = { nodes: new Set<string>(), edges: new Set<string>() };
  private readonly spells = new Map<Item, Spell[]>();
  private declaring = this.nodeFields;
  private declared: Field | undefined;
  private readonly isOurs: boolean;

  constructor(source: Source) {
    super('gexf', source);
    this.isOurs = source.head.includes('<creator>Heavytail</creator>');
  }

  open(name: string, tag: Tag): void {
    switch (name) {
      case 'node':
        return this.readInline(this.openNode(tag), tag);
      case 'edge':
        return this.readInline(this.openEdge(tag), tag);
      case 'attvalue':
        return this.readValue(tag);
      case 'graph':
        return void this.openGraph(this.isDirected(tag.keyword('defaultedgetype')));
      case 'attributes':
        return this.openAttributes(tag.keyword('class'));
      case 'attribute':
        return this.declare(tag);
      case 'default':
        return this.xml.collectText();
      case 'meta':
        return this.xml.skipElement();
      case 'spell':
      case 'slice':
        return this.addSpells([spellOf(tag)]);
      case 'spells':
      case 'slices':
        return;
      case 'parents':
        return this.leaveOut('A list of parents was left out.');
      default:
        if (this.item) this.readViz(name, tag, this.item);
    }
  }

  close(name: string): void {
    if (name === 'node' || name === 'edge') this.closeItem();
    else if (name === 'default' && this.declared) this.declaring.setDefault(this.declared, this.xml.text);
  }

  protected override closeItem(): void {
    const { item } = this;
    const spells = item && this.spells.size > 0 && this.spells.get(item);
    if (spells) {
      item.fields.inline(SPELLS).column.setJson(item.row, JSON.stringify(spells));
      this.lifetimes[item.isNode ? 'nodes' : 'edges'].add(SPELLS);
      this.spells.delete(item);
    }
    super.closeItem();
  }

  private addSpells(spells: Spell[]): void {
    if (!this.item || spells.length === 0) return;
    const known = this.spells.get(this.item) ?? [];
    for (const spell of spells) known.push(spell);
    this.spells.set(this.item, known);
  }

  private isDirected(type: string): boolean {
    if (type === 'mutual' && !this.isOurs) this.notice('Mutual edges were read as undirected.');
    return type === 'directed';
  }

  private openAttributes(subject: string): void {
    if (subject === 'graph') this.leaveOut('Attributes of the graph as a whole were left out.');
    this.declaring = subject === 'edge' ? this.edgeFields : this.nodeFields;
  }

  private declare(tag: Tag): void {
    const id = tag.text('id') ?? tag.text('title') ?? this.xml.fail('an attribute has no id.');
    const isWeight = id === WEIGHT && this.declaring === this.edgeFields;
    const written = { id, title: isWeight ? WEIGHT : tag.text('title') || id, type: tag.keyword('type') };
    const { title, type } = this.isOurs ? asMeant(written) : written;
    this.declared = this.declaring.declare(id, title, type);
  }

  private readInline(item: Item | undefined, tag: Tag): void {
    if (!item) return;
    const { isNode, row, fields } = item;
    let listsSpells = false;
    for (let i = 0; i < tag.count; i++) {
      const name = tag.names[i];
      if (isNode ? name === 'id' : name === 'source' || name === 'target') continue;
      const weight = name === WEIGHT ? tag.number(name) : NaN;
      if (Number.isFinite(weight)) fields.inline(name).column.setNumber(row, weight);
      else if (name === 'id' || name === LABEL) fields.inline(name).set(row, tag.values[i]);
      else if (name === 'type' && !isNode) this.setDirected(row, this.isDirected(tag.keyword(name)));
      else this.readRareInline(name, tag.values[i], item);
      listsSpells ||= TIME_ATTRIBUTES.has(name) && !LIFETIME_ATTRIBUTES.has(name);
    }
    if (listsSpells) this.addSpells(spellsInTag(tag));
  }

  private readRareInline(name: string, value: Span, { isNode, row, fields }: Item): void {
    if (!name.startsWith('xmlns')) fields.inline(name === 'pid' ? PARENT : name).set(row, value);
    if (LIFETIME_ATTRIBUTES.has(name)) this.lifetimes[isNode ? 'nodes' : 'edges'].add(name);
  }

  private readValue(tag: Tag): void {
    const reference = tag.get('for') ?? tag.get('id');
    const value = tag.get('value');
    if (!this.item || !reference || !value) return this.notice('An incomplete or stray <attvalue> was left out.');
    if (tag.count > 2 && tag.names.slice(0, tag.count).some((name) => TIME_ATTRIBUTES.has(name))) {
      this.notice('Of dynamic values, which change over time, only the last listed was kept.');
    }
    this.item.fields.referredTo(reference).set(this.item.row, value);
  }

  private readViz(name: string, tag: Tag, { isNode, row, fields: { attributes } }: Item): void {
    if (name === 'position' && isNode) this.readPosition(row, tag);
    else if (name === 'size' || name === 'thickness') attributes.setSize(row, tag.number('value'));
    else if (name === 'shape' && !/^(disc|solid)$/.test(tag.keyword('value'))) this.notice('Shapes were left out.');
    else if (name === 'color') {
      const colour = colourOf(tag);
      if (colour === undefined) this.notice('A colour that could not be read was left out.');
      else attributes.setColour(row, colour);
    }
  }

  private readPosition(node: number, tag: Tag): void {
    const x = tag.number('x');
    const y = tag.number('y');
    this.builder.setPosition(node, x, y);
    if (Number.isNaN(x + y)) this.notice('A position that is not two numbers was left out.');
    if (tag.number('z')) this.notice('The z of positions was left out.');
  }
}

function colourOf(tag: Tag): number | undefined {
  const hex = tag.text('hex');
  const colour = hex === undefined ? rgbOf(tag) : colourOfText(hex.replace(/^#?/, '#'));
  const alpha = tag.number(tag.get('a') ? 'a' : 'alpha');
  // An alpha of 0 is how scripts and Gephi say that they set none. Some scripts count it to 255.
  return colour !== undefined && alpha > 0 ? withOpacity(colour, alpha > 1 ? alpha / 255 : alpha) : colour;
}

function rgbOf(tag: Tag): number | undefined {
  const red = Math.round(tag.number('r'));
  const green = Math.round(tag.number('g'));
  const blue = Math.round(tag.number('b'));
  return Math.min(red, green, blue) >= 0 && Math.max(red, green, blue) <= 255
    ? packColour(red, green, blue)
    : undefined;
}
