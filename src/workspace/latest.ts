import { sameItems } from '../engine/visible-graph';

/** Remembers one value for as long as everything that it was made from stays the same. */
export class Latest<T> {
  private kept?: { sources: unknown[]; value: T };

  get(sources: unknown[], make: () => T): T {
    const { kept } = this;
    if (kept && sameItems(kept.sources, sources)) return kept.value;
    const made = { sources, value: make() };
    this.kept = made;
    // A failure is not remembered, so that asking again tries again.
    if (made.value instanceof Promise) made.value.catch(() => this.kept === made && (this.kept = undefined));
    return made.value;
  }
}
