export interface NamedNode {
  node: number;
  id: string;
  /** The label that Appearance gives it, or else the id. */
  label: string;
}
