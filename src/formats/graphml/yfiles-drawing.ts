import { LABEL } from '../../core/graph/graph';
import type { GraphBuilder } from '../../core/graph/graph-builder';
import { colourOfText } from '../colour-text';
import { textOfHtml } from '../scanning/html-text';
import { Span } from '../scanning/span';
import type { Tag } from '../xml/tag';
import type { Item } from '../xml/xml-graph-reader';
import type { XmlScanner } from '../xml/xml-scanner';

/** Reads labels, boxes and colours from what yEd (`y:ShapeNode`) and yEd Live (`y:RectD`) put inside <data>. */
export class YFilesDrawing {
  private item: Item | undefined;
  private isLabelled = false;
  private isGroup = false;
  /** A group has one look for when it is open and one for when it is closed. This many come before the one in use. */
  private looksToSkip = 0;

  constructor(
    private readonly builder: GraphBuilder,
    private readonly xml: XmlScanner,
    private readonly notice: (text: string) => void,
  ) {}

  open(name: string, tag: Tag, item: Item): void {
    if (item !== this.item) this.start(item);
    if (this.xml.parent === 'realizers' && this.looksToSkip-- !== 0) return this.xml.skipElement();
    switch (name) {
      case 'realizers':
        this.isGroup = true;
        this.looksToSkip = tag.number('active') || 0;
        return;
      case 'geometry':
      case 'rectd':
        return this.readBox(tag, item);
      case 'nodelabel':
      case 'edgelabel':
      case 'label.text':
        return this.xml.collectText();
      case 'label':
        return this.setLabel(tag.text('text') ?? '', item);
      case 'fill':
        return tag.keyword('transparent') === 'true' ? undefined : this.setColour(tag.keyword('color'), item);
      case 'linestyle':
        item.fields.attributes.setSize(item.row, tag.number('width'));
        return this.setColour(tag.keyword('color'), item);
      case 'shapenodestyle':
        return this.setColour(alphaLast(tag.keyword('fill')), item);
      case 'stroke':
        return item.isNode ? undefined : this.setColour(alphaLast(tag.keyword('fill')), item);
      case 'nodeviewstate':
      case 'edgeviewstate':
        return this.xml.skipElement();
    }
  }

  close(name: string): void {
    const isLabel = name === 'nodelabel' || name === 'edgelabel' || name === 'label.text';
    if (isLabel && this.item) this.setLabel(this.xml.text.text(), this.item);
  }

  private start(item: Item): void {
    this.item = item;
    this.isLabelled = this.isGroup = false;
  }

  /** The box is given by its top left corner, with y pointing down. A group's box would cover its members. */
  private readBox(tag: Tag, { isNode, row }: Item): void {
    if (!isNode) return;
    const width = tag.number('width') || 0;
    const height = tag.number('height') || 0;
    this.builder.setPosition(row, tag.number('x') + width / 2, 0 - (tag.number('y') + height / 2));
    if (!this.isGroup && width * height > 0) this.builder.nodes.setSize(row, Math.min(width, height) / 2);
  }

  private setLabel(written: string, { row, fields }: Item): void {
    const label = /^\s*<html>/i.test(written) ? textOfHtml(written) : written.trim();
    if (label === '') return;
    if (this.isLabelled) return this.notice('Where a node or an edge has several labels, only the first was kept.');
    this.isLabelled = true;
    fields.inline(LABEL).set(row, Span.of(label));
  }

  private setColour(text: string, { row, fields }: Item): void {
    const colour = colourOfText(text);
    if (colour !== undefined) fields.attributes.setColour(row, colour);
  }
}

/** yEd Live writes #AARRGGBB. */
function alphaLast(colour: string): string {
  return colour.replace(/^#(\w\w)(\w{6})$/, '#$2$1');
}
