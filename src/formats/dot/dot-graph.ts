import { InputError } from '../../core/errors';
import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import { LABEL } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { IdBuilder } from '../../core/graph/id-builder';
import { checkLimit } from '../../core/graph/limits';
import { parseDecimal } from '../../core/graph/number-text';
import { textOfHtml } from '../scanning/html-text';
import { graphvizColour } from './dot-colour';
import { labelText } from './dot-label';

export interface DotValue {
  text: string;
  isHtml: boolean;
}

export type DotAttributes = Map<string, DotValue>;

/** The graph or a subgraph. Defaults hold for what is made in it after they are set. */
export interface Scope {
  readonly outer?: Scope;
  /** The innermost cluster, which may be this subgraph. */
  readonly cluster?: { name: string; members: Set<number> };
  /** Empty for the graph itself, which holds every node. */
  readonly members: Set<number>;
  readonly subgraphs: Map<string, Scope>;
  nodeDefaults: DotAttributes;
  edgeDefaults: DotAttributes;
}

const CLUSTER = 'cluster';
const POINTS_PER_INCH = 72;
/** What a Graphviz layout adds for its own renderers. */
const DRAWING = /^(_[a-z]*draw_|pos|x?lp|head_lp|tail_lp|rects|vertices)$/;

/** Gives DOT's statements their meaning. */
export class DotGraph {
  readonly builder = new GraphBuilder();
  /** In a strict graph, the one edge between two nodes, counted from `firstEdge`. */
  private edgesByEnds: IdBuilder | undefined;
  /** These are of the graph that is being read, of which a file may hold several. */
  private directed = false;
  private firstEdge = 0;

  constructor(readonly notice: (text: string) => void) {}

  begin(directed: boolean, isStrict: boolean): Scope {
    if (this.builder.edgeCount === 0) this.builder.directed = directed;
    this.directed = directed;
    this.edgesByEnds = isStrict ? new IdBuilder() : undefined;
    this.firstEdge = this.builder.edgeCount;
    return { members: new Set(), subgraphs: new Map(), nodeDefaults: new Map(), edgeDefaults: new Map() };
  }

  /** A subgraph that is named again is the same one. */
  subgraph(name: string | undefined, outer: Scope): Scope {
    const known = name === undefined ? undefined : outer.subgraphs.get(name);
    if (known) return known;
    const members = new Set<number>();
    const cluster = name?.toLowerCase().startsWith(CLUSTER) ? { name, members } : outer.cluster;
    const scope: Scope = { ...outer, outer, cluster, members, subgraphs: new Map() };
    if (name !== undefined) outer.subgraphs.set(name, scope);
    return scope;
  }

  node(id: string, scope: Scope): number {
    if (id === '') throw new InputError('a node has an empty name.');
    const { ids, nodes, nodeCount } = this.builder;
    const node = ids.add(id);
    if (node === nodeCount) this.describeNode(node, scope.nodeDefaults, scope);
    // Being named again further out does not take a node out of an inner cluster.
    if (scope.cluster && !scope.cluster.members.has(node)) nodes.column(CLUSTER).set(node, scope.cluster.name);
    for (let around = scope; around.outer; around = around.outer) around.members.add(node);
    return node;
  }

  describeNode(node: number, settings: DotAttributes, scope: Scope): void {
    const { nodes } = this.builder;
    for (const [name, setting] of settings) {
      if (name === 'pos') this.place(node, setting.text);
      if (name === 'width' || name === 'height') nodes.setSize(node, radiusOf(settings));
      if (name === 'fillcolor' || (name === 'color' && !has(nodes, node, 'fillcolor')))
        this.paint(nodes, node, setting);
      if (name === LABEL) this.labelNode(node, setting, settings.get('shape') ?? scope.nodeDefaults.get('shape'));
      else keep(nodes, node, name, setting);
    }
  }

  connect(sources: number[], targets: number[], settings: DotAttributes, scope: Scope): void {
    const { builder } = this;
    const directed = this.directed === builder.directed ? undefined : this.directed;
    checkLimit('edges', builder.edgeCount + sources.length * targets.length);
    for (const source of sources) {
      for (const target of targets) {
        const edge = this.edgesByEnds
          ? this.firstEdge + this.edgesByEnds.add(this.endsKey(source, target))
          : builder.edgeCount;
        if (edge === builder.edgeCount)
          this.describeEdge(builder.addEdge(source, target, directed), scope.edgeDefaults);
        else this.notice('A repeated edge was merged with the first, since the graph is strict.');
        this.describeEdge(edge, settings);
      }
    }
  }

  private endsKey(source: number, target: number): string {
    return this.directed || source < target ? `${source} ${target}` : `${target} ${source}`;
  }

  private describeEdge(edge: number, settings: DotAttributes): void {
    const { edges } = this.builder;
    for (const [name, setting] of settings) {
      if (name === 'color') this.paint(edges, edge, setting);
      if (name === 'penwidth') edges.setSize(edge, parseDecimal(setting.text));
      keep(edges, edge, name, name === LABEL ? { text: labelText(setting, '', false), isHtml: false } : setting);
    }
  }

  private labelNode(node: number, label: DotValue, shape: DotValue | undefined): void {
    const { nodes, ids } = this.builder;
    if (label.text === '\\N' && !has(nodes, node, LABEL)) return;
    nodes.column(LABEL).setText(node, labelText(label, ids.idAt(node), /record$/i.test(shape?.text ?? '')));
  }

  /** In points, with y pointing up. */
  private place(node: number, text: string): void {
    const [x, y = NaN] = text.split(',').map((part) => parseDecimal(part.replace('!', '').trim()));
    this.builder.setPosition(node, x, y);
    if (text !== '' && Number.isNaN(x + y)) this.notice('A position that is not two numbers was left out.');
  }

  private paint(attributes: AttributeBuilder, row: number, { text }: DotValue): void {
    const colour = graphvizColour(text);
    if (colour !== undefined) attributes.setColour(row, colour);
    else if (text !== '') this.notice('A colour that could not be read was kept only as an attribute.');
  }
}

/** That of the circle inside the node's box, which is often wide only for the sake of its label. */
function radiusOf(settings: DotAttributes): number {
  const sides = ['width', 'height'].map((side) => parseDecimal(settings.get(side)?.text ?? '') || Infinity);
  return (Math.min(...sides) * POINTS_PER_INCH) / 2;
}

function has(attributes: AttributeBuilder, row: number, name: string): boolean {
  return attributes.hasColumn(name) && attributes.column(name).has(row);
}

function keep(attributes: AttributeBuilder, row: number, name: string, { text, isHtml }: DotValue): void {
  // An empty string is how DOT says that there is no value.
  if ((text === '' && !has(attributes, row, name)) || DRAWING.test(name)) return;
  attributes.column(name).setText(row, isHtml ? textOfHtml(text) : text);
}
