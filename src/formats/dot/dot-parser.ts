import { InputError } from '../../core/errors';
import { checkLimit } from '../../core/graph/limits';
import { quoted } from '../line-error';
import type { DotGraph, Scope, DotAttributes } from './dot-graph';
import type { Token } from './dot-scanner';

/** A step of the grammar. `yield` moves on to the next token. */
type GrammarRule<T = void> = Generator<void, T, void>;

const GRAPH_SETTINGS = 'Attributes of the graph or of a subgraph as a whole were left out.';
const NO_SETTINGS: DotAttributes = new Map();

/** The grammar of the DOT language, by recursive descent that can pause between tokens. */
export class DotParser {
  private arrow = '--';
  private depth = 0;

  constructor(
    private readonly token: Token,
    private readonly graph: DotGraph,
  ) {}

  *file(): GrammarRule {
    yield* this.wholeGraph();
    while (!this.is('end')) {
      if (!this.is('graph') && !this.is('digraph') && !this.is('strict')) this.unexpected('the end of the file');
      this.graph.notice('A further graph in the file was read into the same one, in which equal names are one node.');
      yield* this.wholeGraph();
    }
  }

  private *wholeGraph(): GrammarRule {
    const isStrict = this.is('strict');
    if (isStrict) yield;
    if (!this.is('graph') && !this.is('digraph')) this.unexpected('"graph" or "digraph"');
    this.arrow = this.is('digraph') ? '->' : '--';
    const root = this.graph.begin(this.is('digraph'), isStrict);
    yield;
    if (this.isName()) yield* this.name();
    yield* this.body(root);
    while (this.is(';')) yield;
  }

  private *body(scope: Scope): GrammarRule {
    this.demand('{');
    checkLimit('nesting', ++this.depth);
    yield;
    while (!this.is('}')) {
      if (this.is(';') || this.is(',')) yield;
      else if (this.is('node') || this.is('edge') || this.is('graph')) yield* this.defaults(scope);
      else yield* this.statement(scope);
    }
    this.depth--;
    yield;
  }

  private *defaults(scope: Scope): GrammarRule {
    const subject = this.token.kind;
    yield;
    this.demand('[');
    const settings = yield* this.settings();
    if (subject === 'node') scope.nodeDefaults = merged(scope.nodeDefaults, settings);
    if (subject === 'graph') this.graph.notice(GRAPH_SETTINGS);
    if (subject === 'edge') scope.edgeDefaults = merged(scope.edgeDefaults, settings);
  }

  /** Nodes, a subgraph, a chain of edges between such, or a setting of the graph. */
  private *statement(scope: Scope): GrammarRule {
    const firstName = this.isName() ? yield* this.name() : undefined;
    if (firstName !== undefined && this.is('=')) {
      this.graph.notice(GRAPH_SETTINGS);
      yield;
      return void (yield* this.name());
    }
    const operands = [firstName === undefined ? yield* this.subgraph(scope) : yield* this.nodes(firstName, scope)];
    while (this.is('->') || this.is('--')) {
      if (!this.is(this.arrow)) {
        throw new InputError(`the edges of a ${this.arrow === '->' ? 'digraph' : 'graph'} are written ${this.arrow}.`);
      }
      yield;
      operands.push(this.isName() ? yield* this.nodes(yield* this.name(), scope) : yield* this.subgraph(scope));
    }
    const settings = this.is('[') ? yield* this.settings() : NO_SETTINGS;
    for (let i = 1; i < operands.length; i++)
      this.graph.connect([...operands[i - 1]], [...operands[i]], settings, scope);
    if (operands.length === 1 && firstName !== undefined) {
      for (const node of operands[0]) this.graph.describeNode(node, settings, scope);
    }
  }

  private *nodes(firstName: string, scope: Scope): GrammarRule<Iterable<number>> {
    const nodes = [this.graph.node(firstName, scope)];
    while (this.is(':') || this.is(',')) {
      const isPort = this.is(':');
      yield;
      if (isPort) {
        this.graph.notice('Ports were left out: edges end at their nodes.');
        yield* this.name();
      } else if (this.isName()) nodes.push(this.graph.node(yield* this.name(), scope));
    }
    return nodes;
  }

  private *subgraph(outer: Scope): GrammarRule<Iterable<number>> {
    if (!this.is('subgraph') && !this.is('{')) this.unexpected('a node or a subgraph');
    if (this.is('subgraph')) yield;
    const scope = this.graph.subgraph(this.isName() ? yield* this.name() : undefined, outer);
    if (this.is('{')) yield* this.body(scope);
    return scope.members;
  }

  private *settings(): GrammarRule<DotAttributes> {
    const settings: DotAttributes = new Map();
    while (this.is('[')) {
      yield;
      while (!this.is(']')) {
        const key = yield* this.name();
        let value = { text: 'true', isHtml: false };
        if (this.is('=')) {
          yield;
          const isHtml = this.is('html');
          value = { text: yield* this.name(), isHtml };
        }
        checkLimit('attributes', settings.set(key, value).size);
        while (this.is(',') || this.is(';')) yield;
      }
      yield;
    }
    return settings;
  }

  private *name(): GrammarRule<string> {
    if (!this.isName()) this.unexpected('a name or a value');
    let { text } = this.token;
    yield;
    while (this.is('+')) {
      yield;
      if (!this.is('string')) this.unexpected('a string after +');
      text += this.token.text;
      checkLimit('tokenBytes', text.length);
      yield;
    }
    return text;
  }

  private is(kind: string): boolean {
    return this.token.kind === kind;
  }

  private isName(): boolean {
    return this.is('name') || this.is('string') || this.is('html');
  }

  private demand(kind: string): void {
    if (!this.is(kind)) this.unexpected(kind);
  }

  private unexpected(wanted: string): never {
    if (this.is('end')) throw new InputError(`the file ends early${this.depth > 0 ? ': a { is not closed' : ''}.`);
    throw new InputError(`expected ${wanted}, but found ${quoted(this.token.text)}.`);
  }
}

function merged(defaults: DotAttributes, settings: DotAttributes): DotAttributes {
  const all = new Map([...defaults, ...settings]);
  checkLimit('attributes', all.size);
  return all;
}
