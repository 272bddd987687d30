import { InputError } from '../../core/errors';
import type { GraphBuilder } from '../../core/graph/graph-builder';
import { GrowingArray } from '../../core/graph/growing-array';
import type { ImportReport } from '../import-report';
import { quoted } from '../line-error';
import type { Span } from '../scanning/span';

/** For formats that declare their nodes: mends and reports a node that is declared twice, or never. */
export class DeclaredNodes {
  private readonly declared = new GrowingArray(Uint8Array);

  constructor(
    private readonly builder: GraphBuilder,
    private readonly report: ImportReport,
    private readonly place: { readonly line: number },
  ) {}

  declare(id: Span | undefined): number {
    if (!id || id.isEmpty) throw new InputError(`a node has ${id ? 'an empty' : 'no'} id.`);
    const node = this.builder.ids.addBytes(id.bytes, id.start, id.end);
    if (this.declared.at(node) === 1) {
      this.report.notice('A node was declared again with the same id, and the two were merged.', this.place.line);
    }
    this.declared.set(node, 1);
    return node;
  }

  /** Adds an edge, whose ends may be declared later. */
  connect(source: Span | undefined, target: Span | undefined, id: Span | undefined): number {
    return this.builder.addEdge(this.endAt(source, 'source', id), this.endAt(target, 'target', id));
  }

  reportUndeclared(): void {
    const { ids } = this.builder;
    let count = 0;
    let first = 0;
    for (let node = ids.count - 1; node >= 0; node--) {
      if (this.declared.at(node) === 1) continue;
      count++;
      first = node;
    }
    if (count === 0) return;
    const example = quoted(ids.idAt(first));
    this.report.notice(
      count === 1
        ? `The node ${example} is named by an edge but not declared, so it was created.`
        : `${count.toLocaleString('en')} nodes, such as ${example}, are named by edges but not declared, so they were created.`,
    );
  }

  private endAt(end: Span | undefined, role: string, id: Span | undefined): number {
    if (end && !end.isEmpty) return this.builder.ids.addBytes(end.bytes, end.start, end.end);
    const name = id && !id.isEmpty ? quoted(id.text()) : `number ${this.builder.edgeCount + 1}`;
    throw new InputError(`edge ${name} has ${end ? 'an empty' : 'no'} ${role}.`);
  }
}
