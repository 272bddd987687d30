import { InputError } from '../../core/errors';
import { WEIGHT, type Graph } from '../../core/graph/graph';
import type { Source } from '../graph-format';
import { quoted } from '../line-error';
import type { Entries, Structured } from '../records/structured';
import { hasEnds, hasId, liftData, liftVosViewer } from './json-records';
import { JsonScanner, type JsonHandler, type Path } from './json-scanner';
import { NodeLinkBuilder } from './node-link-builder';

/** What the members of a list are. In a `mixed` one each shows for itself whether it is a node or an edge. */
type Members = 'nodes' | 'edges' | 'neighbours' | 'mixed';

const LISTS = new Map<unknown, Members>([
  ...['nodes', 'vertices'].map((key) => [key, 'nodes'] as const),
  ...['edges', 'links', 'relationships', 'rels', 'connections'].map((key) => [key, 'edges'] as const),
  ['adjacency', 'neighbours'],
]);
/** What the lists may be nested in. Of several graphs, the first is read. */
const WRAPPERS = new Set<unknown>(['graph', 'graphs', 'elements', 'data', 'network', 0]);
/** Entries that describe the file, and whose loss needs no notice. */
const BOOKKEEPING = /^(options|multigraph|format_version|generated_by|target_cytoscapejs_version)$/;
/** Neo4j's export has one node or relationship on each line. */
const NEO4J_LINES = /^\s*\{\s*"type"\s*:\s*"(node|relationship)"/;
const OTHER_LINES = /^\s*\{[^\n[]*\}\s*\{/;

export function readJson(source: Source): Promise<Graph> {
  return new JsonReader(source).read();
}

/** Node-link JSON as graphology, sigma, D3, NetworkX, Cytoscape, vis, VOSviewer and Neo4j write it, and the JSON Graph Format. */
class JsonReader implements JsonHandler {
  private readonly scanner = new JsonScanner(this);
  private readonly graph: NodeLinkBuilder;
  private readonly isLines: boolean;
  private statedDirection: boolean | undefined;
  private isDirectedDialect: boolean;
  private hasList = false;
  private hasLeftOut = false;
  private documents = 0;

  constructor(private readonly source: Source) {
    this.graph = new NodeLinkBuilder(source.report, this.scanner);
    this.isDirectedDialect = NEO4J_LINES.test(source.head);
    this.isLines = this.isDirectedDialect || OTHER_LINES.test(source.head);
  }

  async read(): Promise<Graph> {
    await this.scanner.run(this.source.chunks);
    if (!this.hasList) throw new InputError('this JSON has no list called "nodes", "edges", "links" or "elements".');
    return this.graph.finish(this.statedDirection ?? this.isDirectedDialect);
  }

  wantsWhole(path: Path): boolean {
    if (path.length === 0 && !this.isLines && this.documents++ > 0) {
      this.scanner.fail('there is more after the end of the JSON.');
    }
    if (this.membersAt(path)) return true;
    this.hasList ||= path.length > 0 && this.membersAt([...path, 0]) !== undefined;
    return false;
  }

  take(path: Path, value: Structured): void {
    const members = this.membersAt(path);
    if (!members) return this.takeSetting(path, value);
    this.hasList = true;
    const key = path.at(-1);
    if (value instanceof Map && (path.at(-2) === 'items' || value.has('source_id'))) liftVosViewer(value);
    // A bare list of records is a table, and has a direction as the same columns would in CSV.
    if (members === 'mixed' && value instanceof Map && hasEnds(value)) this.isDirectedDialect = true;
    if (members !== 'neighbours') this.takeMember(members, recordOf(members, value), key);
    else if (Array.isArray(value) && typeof key === 'number') {
      this.graph.addNeighbours(key, value, this.statedDirection === true);
    } else this.scanner.fail('"adjacency" must be a list with one list of neighbours for each node.');
  }

  private membersAt(path: Path): Members | undefined {
    if (this.isLines) return 'mixed';
    for (let level = 0; level < path.length - 2; level++) if (!WRAPPERS.has(path[level])) return undefined;
    const list = path.at(-2);
    if (list === 'items' && path.at(-3) === 'network') return 'nodes';
    const isMixed = (list === undefined || list === 'elements') && typeof path.at(-1) === 'number';
    return isMixed ? 'mixed' : LISTS.get(typeof list === 'string' ? list.toLowerCase() : list);
  }

  private takeMember(members: Members, record: Entries, key: string | number | undefined): void {
    // graphology, Cytoscape and Neo4j take an edge as directed unless told otherwise.
    const isGraphology = members === 'nodes' && record.has('key') && !record.has('id');
    if (liftData(record) || isGraphology || record.has('properties')) this.isDirectedDialect = true;
    if (this.isLines && (record.get('type') === 'node' || record.get('type') === 'relationship')) record.delete('type');
    if (members === 'edges' || (members === 'mixed' && hasEnds(record))) return this.graph.addEdge(record);
    if (members === 'mixed' && !hasId(record)) {
      this.scanner.fail('an item has no "id", as a node would, and no "source" and "target", as an edge would.');
    }
    this.graph.addNode(record, typeof key === 'string' ? key : undefined);
  }

  private takeSetting(path: Path, value: Structured): void {
    const [first, second] = path.filter((key) => !WRAPPERS.has(key));
    if (first === 'directed' && typeof value === 'boolean') this.statedDirection ??= value;
    else if (first === 'options' && second === 'type') this.statedDirection = value !== 'undirected';
    else if (!this.hasLeftOut && !BOOKKEEPING.test(String(first))) {
      this.hasLeftOut = true;
      this.source.report.notice(`What is neither a node nor an edge, such as ${quoted(path.join('.'))}, was left out.`);
    }
  }
}

/** A node may be just its id or `[id, attributes]`, and an edge `[source, target, weight or attributes]`. */
function recordOf(members: Members, value: Structured): Entries {
  if (value instanceof Map) return value;
  const items = Array.isArray(value) ? value : [];
  const last = items.at(-1);
  if (members === 'nodes')
    return last instanceof Map && items.length > 1 ? last.set('id', items[0]) : new Map([['id', value]]);
  if (items.length > (last instanceof Map ? 4 : 3)) {
    throw new InputError('an edge that is a list holds a source, a target and a weight at most. Save a matrix as CSV.');
  }
  const [source = null, target = null, weight = null] = items;
  const record = items.length > 2 && last instanceof Map ? last : new Map([[WEIGHT, weight]]);
  return record.set('source', source).set('target', target);
}
