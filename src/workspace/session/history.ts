import type { GraphDocument } from '../../core/document/document';

const MOST_STEPS = 500;
const DEFAULT_BUDGET_BYTES = 512 * 2 ** 20;

export interface Step {
  readonly label: string;
  readonly gesture?: string;
  document: GraphDocument;
}

/** Every state of a document, oldest first. States share what did not change, so only that counts against the budget. */
export class History {
  private steps: Step[];
  private at = 0;
  /** A gesture goes on only while nothing else, not even an undo, comes between. */
  private latest?: Step;

  constructor(
    first: GraphDocument,
    private readonly onChange: () => void,
    private readonly budgetBytes = DEFAULT_BUDGET_BYTES,
  ) {
    this.steps = [{ label: 'Open', document: first }];
  }

  get step(): Step {
    return this.steps[this.at];
  }

  get document(): GraphDocument {
    return this.step.document;
  }

  get labels(): { undo: string | null; redo: string | null } {
    return { undo: this.at > 0 ? this.step.label : null, redo: this.steps[this.at + 1]?.label ?? null };
  }

  commit(label: string, document: GraphDocument, gesture?: string): Step {
    const continues = gesture !== undefined && this.latest?.gesture === gesture;
    this.latest = { label: continues ? this.step.label : label, gesture, document };
    this.steps = [...this.steps.slice(0, continues ? this.at : this.at + 1), this.latest];
    this.at = this.steps.length - 1;
    this.keepToBudget();
    this.onChange();
    return this.step;
  }

  /** A change that is no step, such as which layer is on show. */
  amend(document: GraphDocument): void {
    this.step.document = document;
    this.onChange();
  }

  /** Brings a late result to every state that was waiting for it. */
  rewrite(change: (document: GraphDocument) => GraphDocument): void {
    for (const step of this.steps) step.document = change(step.document);
    this.keepToBudget();
    this.onChange();
  }

  /** Forgets the present step, if it is this one, as though it had never been taken. */
  retract(step: Step): void {
    if (step !== this.step || this.at === 0) return;
    this.steps.splice(this.at--, 1);
    this.latest = undefined;
    this.onChange();
  }

  move(by: -1 | 1): void {
    if (!this.steps[this.at + by]) return;
    this.at += by;
    this.latest = undefined;
    this.onChange();
  }

  /** The latest change can always be undone, whatever it costs. */
  private keepToBudget(): void {
    const counted = new Set<object>();
    bytesNotYetCounted(this.document, counted);
    let oldest = this.at;
    for (let bytes = 0; oldest > 0 && this.at - oldest < MOST_STEPS; oldest--) {
      bytes += bytesNotYetCounted(this.steps[oldest - 1].document, counted);
      if (bytes > this.budgetBytes && oldest < this.at) break;
    }
    this.steps.splice(0, oldest);
    this.at -= oldest;
  }
}

function bytesNotYetCounted(value: unknown, counted: Set<object>): number {
  if (typeof value !== 'object' || value === null || counted.has(value)) return 0;
  counted.add(value);
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (Array.isArray(value) && typeof value[0] === 'number') return value.length * Float64Array.BYTES_PER_ELEMENT;
  return Object.values(value).reduce((sum: number, part) => sum + bytesNotYetCounted(part, counted), 0);
}
