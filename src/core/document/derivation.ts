import type { Value } from '../graph/columns';

/** A node for each value of the column, but the members themselves for the values that are `open`. */
export interface CollapseStep {
  readonly kind: 'collapse';
  readonly column: string;
  readonly open: readonly Value[];
}

/** The nodes with this value, joined where they share at least so many neighbours. */
export interface ProjectStep {
  readonly kind: 'project';
  /** With `null`, the value is `sources` or `targets`: the nodes at that end of the edges. */
  readonly column: string | null;
  readonly value: Value;
  readonly minShared: number;
  /** Whether nodes with no value count as having this one, if they are joined only to the other kind. */
  readonly withStrays?: boolean;
}

/** How one graph was made from what the filters left of another. */
export type Derivation = CollapseStep | ProjectStep;

interface Derived {
  readonly name: string;
  readonly source?: { readonly document: Derived };
}

/** How many graphs lie behind this one. */
export function sourceCount({ source }: Derived): number {
  return source ? 1 + sourceCount(source.document) : 0;
}
