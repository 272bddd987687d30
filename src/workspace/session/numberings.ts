import type { Graph } from '../../core/graph/graph';
import type { IdTable } from '../../core/graph/ids';
import { revisionOf } from './revision';

/** The page is never further behind than this. */
const MOST_KEPT = 4;

/** Equal for two graphs when an index means the same node in both. */
export function numberingOf({ ids }: Graph): number {
  return revisionOf(ids);
}

/** The ids of the last few sets of nodes, by which indices that the page still holds are brought up to date. */
export class Numberings {
  private readonly kept = new Map<number, IdTable>();

  note(graph: Graph): void {
    this.kept.delete(numberingOf(graph));
    this.kept.set(numberingOf(graph), graph.ids);
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(old);
  }

  idsOf(numbering: number): IdTable | undefined {
    return this.kept.get(numbering);
  }
}
