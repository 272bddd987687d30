import { EventEmitter } from 'node:events';
import type { Literal, Quad, Term } from 'n3';
import Parser from 'n3/src/N3Parser.js';
import { InputError } from '../../core/errors';
import { LABEL, type Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { GrowingArray } from '../../core/graph/growing-array';
import { checkLimit } from '../../core/graph/limits';
import type { Source } from '../graph-format';
import type { ImportReport } from '../import-report';
import { LineError, quoted } from '../line-error';

const LABELS = /\/(rdf-schema#label|core#prefLabel)$/;
const NAMES = /^(name|title)$/;
const TYPED = /#(integer|int|long|short|byte|decimal|double|float|boolean|gYear|\w+Integer|unsigned\w+)$/;

/** "knows" of http://example.org/terms#knows. */
function localName(iri: string): string {
  const bare = iri.endsWith('/') || iri.endsWith('#') ? iri.slice(0, -1) : iri;
  return bare.slice(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('#')) + 1) || iri;
}

/** Resources are nodes, a triple between two is an edge, and a literal is an attribute of its subject. */
class RdfGraph {
  private readonly builder = new GraphBuilder();
  private readonly namesOfPredicates = new Map<string, string>();
  /** How good each node's label is: one that is stated beats a name, and English or no language beats another. */
  private readonly labelRanks = new GrowingArray(Uint8Array);

  constructor(private readonly report: ImportReport) {
    this.builder.directed = true;
  }

  add({ subject, predicate, object, graph }: Quad): void {
    const { builder } = this;
    if ([subject, object].some(({ termType }) => (termType as string) === 'Quad'))
      return this.report.notice('A statement about a statement was left out.');
    const node = this.nodeOf(subject);
    if (object.termType === 'Literal') return this.describe(node, predicate.value, object);
    const edge = builder.addEdge(node, this.nodeOf(object));
    builder.edges.column(LABEL).set(edge, localName(predicate.value));
    builder.edges.column('predicate').set(edge, predicate.value);
    if (graph.value !== '') builder.edges.column('graph').set(edge, graph.value);
  }

  finish(): Graph {
    return this.builder.finish(this.report.notice);
  }

  private nodeOf({ termType, value }: Term): number {
    const { ids, nodes, nodeCount } = this.builder;
    if (termType === 'BlankNode') return ids.add(`_:${value}`);
    const node = ids.add(value || '<>');
    if (node === nodeCount) nodes.column(LABEL).setText(node, localName(value));
    return node;
  }

  private describe(node: number, predicate: string, { value, language, datatype }: Literal): void {
    const { nodes } = this.builder;
    const isLabel = LABELS.test(predicate);
    const isPreferred = /^(en|$)/.test(language);
    const rank = isLabel || NAMES.test(localName(predicate)) ? 1 + 2 * Number(isLabel) + Number(isPreferred) : 0;
    const formerRank = this.labelRanks.at(node);
    if (rank > formerRank) {
      this.labelRanks.set(node, rank);
      nodes.column(LABEL).setText(node, value);
    }
    const column = nodes.column(isLabel ? LABEL : this.attributeOf(predicate));
    if (isLabel ? formerRank > 2 : column.has(node))
      this.report.notice(`Where a node has several values for ${quoted(column.name)}, only one was kept.`);
    if (isLabel || (column.has(node) && !language.startsWith('en'))) return;
    if (TYPED.test(datatype.value)) column.setText(node, value);
    else column.set(node, value);
  }

  /** A predicate goes by its last part, unless another has taken that. */
  private attributeOf(predicate: string): string {
    let name = this.namesOfPredicates.get(predicate);
    if (name !== undefined) return name;
    name = localName(predicate);
    if (name === LABEL || this.builder.nodes.hasColumn(name)) name = predicate;
    this.namesOfPredicates.set(predicate, name);
    return name;
  }
}

function syntaxError({ message, context }: Error & { context?: { line?: number } }): LineError {
  const reason = message
    .replace(/ on line \d+\.$/, '')
    .slice(0, 120)
    .replace(/\s+/g, ' ');
  const isTelling = !/undefined|\[object /.test(reason);
  return new LineError(context?.line ?? 1, `this is not valid Turtle or N-Triples${isTelling ? ` (${reason})` : ''}.`);
}

/** N-Triples and Turtle, and N-Quads and TriG, which add named graphs to them. */
export async function readRdf({ chunks, report }: Source): Promise<Graph> {
  const graph = new RdfGraph(report);
  const text = new EventEmitter();
  let fault: unknown;
  let sinceTriple = 0;
  // The parser catches what its callback throws, so a fault waits here until the chunk is done.
  new Parser({ blankNodePrefix: '' }).parse(text, (error: Error | null, quad: Quad | null) => {
    sinceTriple = 0;
    try {
      if (error) fault ??= syntaxError(error);
      else if (quad && !fault) graph.add(quad);
    } catch (thrown) {
      fault = thrown;
    }
  });
  const feed = (event: 'data' | 'end', data?: string): void => {
    try {
      text.emit(event, data);
    } catch {
      // The parser reads on after some errors, and then stumbles.
      fault ??= new InputError('this is not valid Turtle or N-Triples.');
    }
    if (fault) throw fault;
  };
  const decoder = new TextDecoder();
  for await (const chunk of chunks) {
    checkLimit('tokenBytes', (sinceTriple += chunk.length) / 2);
    feed('data', decoder.decode(chunk, { stream: true }));
  }
  feed('end');
  return graph.finish();
}
