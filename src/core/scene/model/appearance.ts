export type Theme = 'light' | 'dark';

/** `auto` is one quiet colour that suits the theme; edges take theirs from their ends. Colours are CSS hex. */
export type ColourRule =
  | { kind: 'auto' }
  | { kind: 'file' }
  | { kind: 'fixed'; colour: string }
  | { kind: 'category'; column: string }
  | { kind: 'ramp'; column: string; palette: string };

/** `scale` multiplies the sizes that suit the graph; 1 leaves them. */
export type SizeRule = { scale: number } & (
  { kind: 'fixed' } | { kind: 'file' } | { kind: 'degree' } | { kind: 'column'; column: string }
);

/** `auto` is the label column for nodes, else the id; edges have no labels under it. */
export type LabelRule = { kind: 'auto' } | { kind: 'none' } | { kind: 'id' } | { kind: 'column'; column: string };

export interface ItemAppearance {
  colour: ColourRule;
  size: SizeRule;
  label: LabelRule;
}

/** The rules from which a scene is made. */
export interface Appearance {
  nodes: ItemAppearance;
  edges: ItemAppearance;
}
