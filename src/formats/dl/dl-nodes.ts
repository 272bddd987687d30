import { InputError } from '../../core/errors';
import { LABEL } from '../../core/graph/graph';
import type { GraphBuilder } from '../../core/graph/graph-builder';
import { quoted } from '../line-error';

/** The nodes of a matrix's rows, or of its columns. UCINET takes no note of letter case in labels. */
export class DlNodes {
  readonly labels: string[] = [];
  private readonly places = new Map<string, number>();

  constructor(
    /** The first's index in the graph. */
    readonly first: number,
    readonly count: number,
    labels: readonly string[],
  ) {
    labels.forEach((label) => this.add(label));
  }

  /** The node with a label, which takes the next free place if it is new. */
  labelled(label: string): number {
    const place = this.places.get(label.toLowerCase()) ?? this.add(label);
    if (place >= this.count) throw new InputError(`${quoted(label)} is one more node than the header counts.`);
    return this.first + place;
  }

  /** The node that a word of a list means: its number from 1, or else its label. */
  meantBy(word: string, isEmbedded: boolean): number {
    if (isEmbedded || !/^\d+$/.test(word)) return this.labelled(word);
    if (Number(word) >= 1 && Number(word) <= this.count) return this.first + Number(word) - 1;
    throw new InputError(`${quoted(word)} is not a node number from 1 to ${this.count}.`);
  }

  private add(label: string): number {
    this.places.set(label.toLowerCase(), this.labels.length);
    return this.labels.push(label) - 1;
  }
}

/** Labels are the ids, so that a node table joins by them, unless some are missing or the same. Then numbers are. */
export function addNodes(builder: GraphBuilder, sides: readonly DlNodes[]): void {
  const count = sides.reduce((sum, side) => sum + side.count, 0);
  const labels = sides.flatMap((side) => side.labels);
  if (new Set(labels).size === count && !labels.includes('')) labels.forEach((label) => builder.ids.add(label));
  else builder.countNodes(count, 1);
  sides.forEach(({ first, count, labels }, mode) => {
    labels.forEach((label, place) => builder.nodes.column(LABEL).setText(first + place, label));
    for (let place = 0; sides.length > 1 && place < count; place++)
      builder.nodes.column('mode').setNumber(first + place, mode + 1);
  });
}
