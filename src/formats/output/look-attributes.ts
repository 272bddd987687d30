import { findColumn, isNumeric, type Column } from '../../core/graph/columns';
import type { Colours, Graph } from '../../core/graph/graph';
import { hexOf, opacityOf } from '../../core/scene/colour/colour';
import { colourOfText } from '../colour-text';
import { freeName } from '../records/free-name';
import { OPACITY } from '../records/look-columns';
import { attributeOf, type OutputAttribute } from './attributes';
import { coordinateText } from './coordinate-text';
import { float32Text } from './float32-text';

/** How a format spells colours: as Gephi's `r`, `g` and `b`, or as sigma's `color`. */
export type ColourStyle = 'channels' | 'css';

interface LookAttribute extends OutputAttribute {
  /** Whether a column of the same name says just this, and perhaps more exactly. */
  isSaidBy(column: Column): boolean;
}

/** For formats that have no other place for positions, colours and sizes. */
export function nodeAttributes(graph: Graph, style: ColourStyle): OutputAttribute[] {
  const { positions, nodeColumns, nodeColours, nodeSizes } = graph;
  const axes = (positions ? ['x', 'y'] : []).map((name, axis): LookAttribute => ({
    ...floats(name, (node) => positions![2 * node + axis]),
    type: graph.exactPositions ? 'double' : 'float',
    at: (node) => coordinateText(graph, 2 * node + axis),
  }));
  return merge(nodeColumns, [...axes, ...lookOf(nodeColours, nodeSizes, style)]);
}

export function edgeAttributes(graph: Graph, style: ColourStyle, except: Column | undefined): OutputAttribute[] {
  const columns = graph.edgeColumns.filter((column) => column !== except);
  return merge(columns, lookOf(graph.edgeColours, graph.edgeSizes, style));
}

export function opacityText(colour: number): string {
  return String(Math.round(1000 * opacityOf(colour)) / 1000);
}

/** Other programs know the look by its names, so a column that is in the way gives up its own. */
function merge(columns: readonly Column[], look: LookAttribute[]): OutputAttribute[] {
  const needed = look.filter((part) => !columns.some((column) => column.name === part.name && part.isSaidBy(column)));
  const isTaken = (name: string): boolean => findColumn(columns, name) !== undefined;
  const data = columns.map((column) =>
    needed.some(({ name }) => name === column.name) ? { ...column, name: freeName(column.name, isTaken) } : column,
  );
  return [...data.map(attributeOf), ...needed];
}

function lookOf(colours: Colours | undefined, sizes: Float32Array | undefined, style: ColourStyle): LookAttribute[] {
  const paint = colours ? (style === 'css' ? [cssColours(colours)] : channels(colours)) : [];
  return sizes ? [floats('size', (row) => sizes[row]), ...paint] : paint;
}

function floats(name: string, valueAt: (row: number) => number): LookAttribute {
  return {
    name,
    type: 'float',
    at: (row) => (Number.isFinite(valueAt(row)) ? float32Text(valueAt(row)) : undefined),
    isSaidBy: (column) => isNumeric(column) && column.values.every((v, row) => Object.is(Math.fround(v), valueAt(row))),
  };
}

function cssColours(colours: Colours): LookAttribute {
  return {
    name: 'color',
    type: 'string',
    at(row) {
      const alpha = colours[row] >>> 24;
      if (colours[row] === 0) return undefined;
      return hexOf(colours[row]) + (alpha === 0xff ? '' : alpha.toString(16).padStart(2, '0'));
    },
    isSaidBy(column) {
      const texts = attributeOf(column);
      return colours.every((colour, row) => colour === (colourOfText(texts.at(row) ?? '') ?? 0));
    },
  };
}

function channels(colours: Colours): LookAttribute[] {
  const part = (name: string, type: OutputAttribute['type'], spell: (colour: number) => string): LookAttribute => ({
    name,
    type,
    at: (row) => (colours[row] === 0 ? undefined : spell(colours[row])),
    isSaidBy: () => false,
  });
  const rgb = ['r', 'g', 'b'].map((name, byte) =>
    part(name, 'int', (colour) => String((colour >>> (8 * byte)) & 0xff)),
  );
  const isOpaque = colours.every((colour) => colour === 0 || opacityOf(colour) === 1);
  return isOpaque ? rgb : [...rgb, part(OPACITY, 'float', opacityText)];
}
