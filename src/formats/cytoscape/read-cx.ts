import { InputError } from '../../core/errors';
import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import type { Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { GrowingArray } from '../../core/graph/growing-array';
import { IdBuilder } from '../../core/graph/id-builder';
import type { Source } from '../graph-format';
import { JsonScanner, type JsonHandler, type Path } from '../json/json-scanner';
import { quoted } from '../line-error';
import { DeclaredNodes } from '../records/declared-nodes';
import { withStandardColumns } from '../records/standard-columns';
import { idOf, numberOf, setAttributes, type Entries, type Structured } from '../records/structured';
import { Span } from '../scanning/span';
import { withNamesAsLabels } from './names';

/** What CX2 declares of the attributes of nodes, or of edges. */
interface Declarations {
  readonly namesByAlias: Map<string, string>;
  readonly defaults: Entries;
}

/** CX 1 keeps these in a node or an edge itself. */
const SHORT_KEYS = { nodes: { n: 'name', r: 'represents' }, edges: { i: 'interaction' } };
const STYLES = /^(cyVisualProperties|visualProperties|nodeBypasses|edgeBypasses)$/;

export function readCx(source: Source): Promise<Graph> {
  return new CxReader(source).read();
}

/** CX 1 writes most values as strings, beside the name of their type. */
function typed(value: Structured, type: string): Structured {
  if (Array.isArray(value)) return value.map((item) => typed(item, type));
  if (typeof value !== 'string') return value;
  if (type.endsWith('boolean')) return value.toLowerCase() === 'true';
  const number = /(double|float|integer|long)$/.test(type) ? numberOf(value) : undefined;
  if (number === undefined || (/long$/.test(type) && !Number.isSafeInteger(number))) return value;
  return Number.isNaN(number) ? null : number;
}

/** Cytoscape's exchange format, versions 1 and 2: aspects in any order, each a list of small records. y points down. */
class CxReader implements JsonHandler {
  private readonly scanner = new JsonScanner(this);
  private readonly builder = new GraphBuilder();
  private readonly nodes: DeclaredNodes;
  /** CX 1 may give an edge's attributes before the edge, so an edge has its place from the first word of it. */
  private readonly edgeIds = new IdBuilder();
  private readonly hasEnds = new GrowingArray(Uint8Array);
  private readonly declared: Record<'nodes' | 'edges', Declarations> = {
    nodes: { namesByAlias: new Map(), defaults: new Map() },
    edges: { namesByAlias: new Map(), defaults: new Map() },
  };
  private readonly aspects = new Map<unknown, (record: Entries) => void>([
    ['nodes', (record) => this.addNode(record)],
    ['edges', (record) => this.addEdge(record)],
    ['nodeAttributes', (record) => this.setValue(record, this.builder.nodes, (id) => this.builder.ids.add(id))],
    ['edgeAttributes', (record) => this.setValue(record, this.builder.edges, (id) => this.edgeOf(id))],
    ['cartesianLayout', (record) => this.place(this.builder.ids.add(requiredId(record, 'node')), record)],
    ['attributeDeclarations', (record) => this.declare(record)],
    ['status', (record) => checkStatus(record)],
  ]);
  private hasStyles = false;

  constructor(private readonly source: Source) {
    this.nodes = new DeclaredNodes(this.builder, source.report, this.scanner);
    this.builder.directed = true;
  }

  async read(): Promise<Graph> {
    const { builder, source } = this;
    await this.scanner.run(source.chunks);
    if (builder.nodeCount === 0) throw new InputError('this CX has no nodes.');
    const missing = this.hasEnds.finish(builder.edgeCount).indexOf(0);
    if (missing >= 0)
      throw new InputError(`the edge ${quoted(this.edgeIds.idAt(missing))} has attributes, but is not in the file.`);
    this.nodes.reportUndeclared();
    if (this.hasStyles) source.report.notice('The visual style was left out.');
    return withNamesAsLabels(withStandardColumns(builder.finish(source.report.notice)));
  }

  wantsWhole(path: Path): boolean {
    this.hasStyles ||= path.length === 3 && STYLES.test(String(path[1]));
    return path.length === 3 && this.aspects.has(path[1]);
  }

  take(path: Path, value: Structured): void {
    if (path.length === 3 && value instanceof Map) this.aspects.get(path[1])?.(value);
  }

  private declare(record: Entries): void {
    for (const subject of ['nodes', 'edges'] as const) {
      const attributes = record.get(subject);
      for (const [name, declaration] of attributes instanceof Map ? attributes : []) {
        if (!(declaration instanceof Map)) continue;
        const alias = declaration.get('a');
        if (typeof alias === 'string') this.declared[subject].namesByAlias.set(alias, name);
        if (declaration.has('v')) this.declared[subject].defaults.set(name, declaration.get('v')!);
      }
    }
  }

  private describe(subject: 'nodes' | 'edges', row: number, record: Entries): void {
    const { namesByAlias, defaults } = this.declared[subject];
    const values = new Map(defaults);
    for (const [key, name] of Object.entries(SHORT_KEYS[subject]))
      if (record.has(key)) values.set(name, record.get(key)!);
    const own = record.get('v');
    if (own instanceof Map) own.forEach((value, key) => values.set(namesByAlias.get(key) ?? key, value));
    values.delete('selected');
    setAttributes(this.builder[subject], row, values);
  }

  private addNode(record: Entries): void {
    const node = this.nodes.declare(spanOf(record.get('@id') ?? record.get('id')));
    this.describe('nodes', node, record);
    this.place(node, record);
  }

  private place(node: number, record: Entries): void {
    this.builder.setPosition(node, numberOf(record.get('x')), 0 - numberOf(record.get('y')));
  }

  private edgeOf(id: string): number {
    const edge = this.edgeIds.add(id);
    return edge < this.builder.edgeCount ? edge : this.builder.addEdge(0, 0);
  }

  private addEdge(record: Entries): void {
    const { builder } = this;
    const [source, target] = ['s', 't'].map((end) => builder.ids.add(requiredId(record, end)));
    let edge = this.edgeOf(idOf(record.get('@id') ?? record.get('id')) ?? `\0${builder.edgeCount}`);
    // Another edge with the same id is an edge all the same.
    while (this.hasEnds.at(edge)) edge = this.edgeOf(`\0${builder.edgeCount} ${edge}`);
    builder.setEnds(edge, source, target);
    this.hasEnds.set(edge, 1);
    this.describe('edges', edge, record);
  }

  private setValue(record: Entries, attributes: AttributeBuilder, rowOf: (id: string) => number): void {
    const [owners, name] = [record.get('po'), record.get('n')];
    if (typeof name !== 'string' || name === 'selected') return;
    const value: Entries = new Map([[name, typed(record.get('v') ?? null, String(record.get('d')))]]);
    for (const id of (Array.isArray(owners) ? owners : [owners]).map(idOf))
      if (id) setAttributes(attributes, rowOf(id), value);
  }
}

function spanOf(id: Structured | undefined): Span | undefined {
  const text = idOf(id);
  return text === undefined ? undefined : Span.of(text);
}

function requiredId(record: Entries, key: string): string {
  const id = idOf(record.get(key));
  if (!id) throw new InputError(`a record lacks the node that "${key}" should name.`);
  return id;
}

function checkStatus(record: Entries): void {
  if (record.get('success') !== false) return;
  throw new InputError(`the program that wrote this file failed, and says ${quoted(idOf(record.get('error')) ?? '')}.`);
}
