import type { Column, Value } from '../graph/columns';

export const LONGEST_NAME = 40;

/** The groups of a column, numbered by falling size in the whole graph. The lists cover only the largest. */
export interface NamedGroups {
  readonly column: string;
  /** Each node's group, or -1 for none. A group past the end of the lists has no name. */
  readonly ofNode: Int32Array;
  readonly values: readonly Value[];
  /** Each is one line. */
  readonly names: readonly string[];
  readonly sizes: Uint32Array;
  /** The member with the most edges. */
  readonly leaders: Uint32Array;
}

/** What the user calls the nodes that have this value. */
export interface GivenName {
  readonly value: Value;
  readonly name: string;
}

export function namesByValue({ values, names }: NamedGroups): Map<Value, string> {
  return new Map(values.map((value, group) => [value, names[group]]));
}

/** They are kept on the column, so they last just as long as its values mean the same. */
export function givenNamesOf(column: Column): readonly GivenName[] {
  return (column as { names?: readonly GivenName[] }).names ?? [];
}

/** An empty name gives the group its own back. */
export function withGivenName(column: Column, value: Value, name: string): Column & { names: GivenName[] } {
  const others = givenNamesOf(column).filter((given) => given.value !== value);
  return { ...column, names: name === '' ? others : [...others, { value, name }] };
}
