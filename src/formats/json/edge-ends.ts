import type { GraphBuilder } from '../../core/graph/graph-builder';
import { GrowingArray } from '../../core/graph/growing-array';
import { IdBuilder } from '../../core/graph/id-builder';
import { checkLimit } from '../../core/graph/limits';
import type { ImportReport } from '../import-report';
import { idOf, type Structured } from '../records/structured';

/** The ends of edges as written. Whether they are ids or places in the list of nodes shows only when all are in. */
export class EdgeEnds {
  count = 0;
  private readonly names = new IdBuilder();
  private readonly ends = new GrowingArray(Uint32Array);
  /** The highest end, or NaN once one is not a whole number from 0. */
  private highest = -1;

  /** Returns the index of the edge. */
  add(source: Structured, target: Structured): number {
    checkLimit('edges', this.count + 1);
    this.addEnd(source);
    this.addEnd(target);
    return this.count++;
  }

  /** `listed` holds the node at each place of the list. Without `haveIds`, the nodes had no ids of their own. */
  connect(builder: GraphBuilder, listed: Uint32Array, haveIds: boolean, report: ImportReport): void {
    const names = Array.from({ length: this.names.count }, (_, end) => this.names.idAt(end));
    const fitList = this.count > 0 && this.highest < listed.length;
    const arePlaces = fitList && (!haveIds || names.some((name) => builder.ids.find(name) < 0));
    if (arePlaces && haveIds) report.notice('The ends of edges are not ids, and were read as places in the node list.');
    const nodes = Uint32Array.from(names, (name) => (arePlaces ? listed[Number(name)] : builder.ids.add(name)));
    const ends = this.ends.values;
    builder.expectEdges(this.count);
    for (let edge = 0; edge < this.count; edge++) builder.addEdge(nodes[ends[2 * edge]], nodes[ends[2 * edge + 1]]);
  }

  private addEnd(end: Structured): void {
    const isPlace = typeof end === 'number' && Number.isInteger(end) && end >= 0;
    this.highest = isPlace ? Math.max(this.highest, end) : NaN;
    this.ends.set(this.ends.length, this.names.add(idOf(end) ?? ''));
  }
}
