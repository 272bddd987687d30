import type { Subject } from '../../analysis/filter';
import type { Column, TimeFormat, Value } from '../../graph/columns';
import type { Colours } from '../../graph/graph';
import type { IdTable } from '../../graph/ids';
import type { NamedGroups } from '../../groups/named-groups';
import type { Theme } from './appearance';
import type { BaseMap, Outlines } from './outlines';

/** An item's label is its value in the column or, failing that, its id. With neither, nothing is labelled. */
export interface LabelSource {
  readonly column?: Column;
  readonly ids?: IdTable;
}

/** Indexed like the graph's nodes, and so like positions. */
export interface SceneNodes {
  /** 0 for a node that the filters hide. */
  readonly colours: Colours;
  /** Radii, where 1 is a typical node's. */
  readonly sizes: Float32Array;
  /** The nodes on show, the most important first: those are labelled first and drawn on top. */
  readonly order: Uint32Array;
  readonly labels: LabelSource;
  /** Indices into `SHAPES`. Without them, all nodes are round. */
  readonly shapes?: Uint8Array;
}

/** The edges on show, reordered so that any first part of them is a fair sample of all. */
export interface SceneEdges {
  /** The source and target of edge 0, then of edge 1, and so on. */
  readonly ends: Uint32Array;
  /** How many edges are on show. It is more than `ends` holds when the scene was held to a sample. */
  readonly total: number;
  readonly directed: boolean | Uint8Array;
  /** One for all edges, or one each. 0 takes the colours of the edge's ends. */
  readonly colours: number | Colours;
  /** One for all edges, or one each, where 1 is a typical edge's. */
  readonly widths: number | Float32Array;
  /** Multiplies a density's gain and a stroke's opacity, and may be above 1. Without it, 1. */
  readonly opacity?: number;
  /** From 0 to 255, how much each must stand out, because its colour is rare. */
  readonly salience?: Uint8Array;
  readonly labels: LabelSource;
}

/** The edges that carry most of a large tree, the most loaded first. */
export interface Trunk {
  /** The end of each that is nearer the tree's middle, and then the other. */
  readonly ends: Uint32Array;
  /** How many nodes hang from each. */
  readonly loads: Uint32Array;
}

export interface LegendEntry {
  /** As a category filter names it; `null` stands for items with no value. */
  readonly value: Value | null;
  readonly label: string;
  /** CSS hex. */
  readonly colour: string;
  readonly count: number;
  /** How many of them the filters leave. */
  readonly shown: number;
  /** An index into `SHAPES`, where the same column decides the shapes. */
  readonly shape?: number;
}

export type Legend = { readonly subject: Subject; readonly column: string } & (
  | {
      readonly kind: 'category';
      /** The largest on show first. Categories that the filters hide fill any room that is left. */
      readonly entries: readonly LegendEntry[];
      /** How many more are on show. */
      readonly unlisted: number;
      /** The largest of those. */
      readonly more?: readonly LegendEntry[];
    }
  /** The stops are evenly spaced CSS colours from `min` to `max`, with `middle` half-way. */
  | {
      readonly kind: 'ramp';
      readonly stops: string[];
      readonly min: number;
      readonly middle: number;
      readonly max: number;
      /** Present where those three numbers are times. */
      readonly time?: TimeFormat;
    }
);

/** What the radii of nodes or the widths of edges stand for, by a few examples from those on show, smallest first. */
export interface SizeLegend {
  readonly subject: Subject;
  readonly title: string;
  /** Whether the sizes go by a rule that a graph opens with, and not by an attribute. */
  readonly usual: boolean;
  readonly steps: readonly { readonly label: string; readonly size: number }[];
}

export interface ShapeLegend {
  readonly title: string;
  readonly entries: readonly { readonly label: string; readonly shape: number; readonly shown: number }[];
}

/** What the user has chosen about labels. */
export interface SceneLabelling {
  /** Multiplies the size of the text. */
  readonly scale: number;
  /** Multiplies the number of labels that suits the view. At 0, only nodes that are asked for have one. */
  readonly amount: number;
  /** Whether groups have their names written across them. Without it, they do. */
  readonly groupNames?: boolean;
  /** Nodes on show that are labelled whenever they are in view. */
  readonly always: readonly number[];
}

/** All but the positions that a picture needs, as plain data. The screen and every export are drawn from it. */
export interface Scene {
  readonly theme: Theme;
  readonly nodes: SceneNodes;
  readonly edges: SceneEdges;
  readonly trunk?: Trunk;
  /** These three belong to a layer: see `core/document/layer-look.ts`. */
  readonly map?: BaseMap;
  /** Closed rings around where the picture misleads. */
  readonly misleading?: Outlines;
  /** A node of size 1 is never drawn with a larger radius than this, in the unit of the positions. */
  readonly mostRadius?: number;
  /** Where nodes are coloured by a category. */
  readonly groups?: NamedGroups;
  readonly labelling?: SceneLabelling;
  /** Of the colours. */
  readonly legends: readonly Legend[];
  readonly sizeLegends?: readonly SizeLegend[];
  /** Absent where the legend of the colours explains the shapes too. */
  readonly shapeLegend?: ShapeLegend;
}

/** More edges than this add nothing that a screen can show, so a scene for the window holds a sample. */
export const MOST_SCREEN_EDGES = 5_000_000;

/** Reads a property that is given once for all items or once for each. */
export function eachOrAll(values: number | ArrayLike<number>, item: number): number {
  return typeof values === 'number' ? values : values[item];
}

export function isDirectedAt(directed: SceneEdges['directed'], edge: number): boolean {
  return typeof directed === 'boolean' ? directed : directed[edge] === 1;
}
