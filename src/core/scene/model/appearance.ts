import type { Value } from '../../graph/columns';

export type Theme = 'light' | 'dark';

/** A colour in place of the one that a category would get. `null` stands for items with no value. */
export interface ChosenColour {
  value: Value | null;
  colour: string;
}

/** `auto` is one quiet colour that suits the theme; edges take theirs from their ends. Colours are CSS hex. */
export type ColourRule =
  | { kind: 'auto' }
  | { kind: 'file' }
  | { kind: 'fixed'; colour: string }
  | { kind: 'category'; column: string; chosen?: ChosenColour[] }
  | { kind: 'ramp'; column: string; palette: string };

/** `scale` multiplies the sizes that suit the graph; 1 leaves them. */
export type SizeRule = { scale: number } & (
  | { kind: 'fixed' }
  | { kind: 'file' }
  | { kind: 'degree' }
  /** With `counts`, the values count things, and areas or widths are in proportion to them. No value counts as 1. */
  | { kind: 'column'; column: string; counts?: boolean }
);

/** `auto` is the label column for nodes, else the id; edges have no labels under it. */
export type LabelRule = { kind: 'auto' } | { kind: 'none' } | { kind: 'id' } | { kind: 'column'; column: string };

export interface ItemAppearance {
  colour: ColourRule;
  size: SizeRule;
  label: LabelRule;
}

export interface NodeAppearance extends ItemAppearance {
  /** A shape for each of the column's values. Without it, all nodes are round. */
  shape?: { column: string };
}

export interface EdgeAppearance extends ItemAppearance {
  /** Multiplies the opacity that suits the view; 1 leaves it. */
  opacity?: number;
}

export interface LabelAppearance {
  /** Multiplies the size of the text; 1 leaves it. */
  scale?: number;
  /** Multiplies the number of labels that suits the view. At 0, only nodes that are asked for have one. */
  amount?: number;
  /** Whether groups have their names written across them. Without it, they do. */
  groupNames?: boolean;
  /** The ids of the nodes that are labelled whenever they are in view. Unlike indices, ids outlast an edit. */
  always?: string[];
}

/** The rules from which a scene is made. */
export interface Appearance {
  nodes: NodeAppearance;
  edges: EdgeAppearance;
  labels?: LabelAppearance;
  /** Of exported pictures. */
  title?: string;
  caption?: string;
}
