import { findColumn, isNumeric, type Column, type TextColumn } from '../../core/graph/columns';
import { positionsFrom } from '../../core/graph/coordinates';
import type { Colours, Graph } from '../../core/graph/graph';
import { parseDecimal } from '../../core/graph/number-text';
import { textAt, textCount } from '../../core/graph/text-list';
import { packColour, withOpacity } from '../../core/scene/colour/colour';
import { sharedArray, sharedCopy } from '../../core/shared-array';
import { colourOfText } from '../colour-text';

/** Positions have 32 bits. A column stays if that blurs it by more than this share of its range, as with longitudes. */
const TOLERATED_BLUR = 1e-6;
const PAIR = /^[[(]?\s*([^\s,]+)\s*,\s*([^\s,\])!]+)/;

/** The attribute in which we write a colour's opacity, from 0 to 1, beside `r`, `g` and `b`. */
export const OPACITY = 'rgb_opacity';

/** A part of the look, and the columns that say nothing else. */
interface Found<T> {
  values: T;
  spent: Column[];
}

/**
 * Takes positions, colours and sizes from the attributes that Gephi, sigma and others keep them in. An attribute that
 * may also be data, such as a colour's name or a size in a graph that was never drawn, stays an attribute too.
 */
export function withLookFromColumns(graph: Graph, yPoints: 'up' | 'down'): Graph {
  const { nodeColumns, edgeColumns } = graph;
  const positions = graph.positions ? undefined : (positionsIn(nodeColumns, yPoints) ?? pairsIn(nodeColumns));
  const isDrawn = !!(graph.positions ?? positions);
  const nodeColours = graph.nodeColours ? undefined : coloursIn(nodeColumns);
  const edgeColours = graph.edgeColours ? undefined : coloursIn(edgeColumns);
  const nodeSizes = graph.nodeSizes ? undefined : sizesIn(nodeColumns, isDrawn);
  const edgeSizes = graph.edgeSizes ? undefined : sizesIn(edgeColumns, isDrawn);
  const spent = [positions, nodeColours, edgeColours, nodeSizes, edgeSizes].flatMap((found) => found?.spent ?? []);
  return {
    ...graph,
    nodeColumns: nodeColumns.filter((column) => !spent.includes(column)),
    edgeColumns: edgeColumns.filter((column) => !spent.includes(column)),
    ...(positions && positionsFrom(positions.values)),
    nodeColours: graph.nodeColours ?? nodeColours?.values,
    edgeColours: graph.edgeColours ?? edgeColours?.values,
    nodeSizes: graph.nodeSizes ?? nodeSizes?.values,
    edgeSizes: graph.edgeSizes ?? edgeSizes?.values,
  };
}

function named(columns: readonly Column[], name: string): Column | undefined {
  return findColumn(columns, name) ?? columns.find((column) => column.name.toLowerCase() === name);
}

function textsOf({ texts }: TextColumn): string[] {
  return Array.from({ length: textCount(texts) }, (_, code) => textAt(texts, code));
}

/** Some programs write every value as a string. */
function numbersIn(column: Column | undefined): Float64Array | undefined {
  if (column && isNumeric(column)) return column.values;
  if (column?.type !== 'text') return undefined;
  const byCode = textsOf(column).map((text) => parseDecimal(text.trim()));
  return byCode.some(Number.isNaN) ? undefined : Float64Array.from(column.codes, (code) => byCode[code] ?? NaN);
}

function positionsIn(columns: readonly Column[], yPoints: 'up' | 'down'): Found<Float64Array> | undefined {
  const [x, y] = [named(columns, 'x'), named(columns, 'y')];
  const [xs, ys] = [numbersIn(x), numbersIn(y)];
  if (!x || !y || !xs || !ys) return undefined;
  const values = interleave(xs, yPoints === 'up' ? ys : ys.map((value) => 0 - value));
  const isWhole = xs.every((value, node) => !Number.isNaN(values[2 * node]) || (isNaN(value) && isNaN(ys[node])));
  return { values, spent: isWhole && staysSharp(xs) && staysSharp(ys) ? [x, y] : [] };
}

/** graph-tool writes floats as C's hexadecimal, such as 0x1.8p+1. */
function coordinateOf(text: string): number {
  const [, sign, whole, fraction = '', exponent] = /^(-?)0x([\da-f]+)(?:\.([\da-f]*))?p([-+]?\d+)$/i.exec(text) ?? [];
  if (whole === undefined) return parseDecimal(text);
  return parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

/** The `pos` of NetworkX and graph-tool, as a list or as text. */
function pairsIn(columns: readonly Column[]): Found<Float64Array> | undefined {
  const column = named(columns, 'pos');
  if (!column || !('codes' in column)) return undefined;
  const pairs = textsOf(column).map((text) => PAIR.exec(text)?.slice(1).map(coordinateOf) ?? [NaN, NaN]);
  if (pairs.some(([x, y]) => Number.isNaN(x + y))) return undefined;
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(column.codes, (code) => pairs[code]?.[axis] ?? NaN));
  return { values: interleave(xs, ys), spent: [] };
}

function interleave(xs: Float64Array, ys: Float64Array): Float64Array {
  const positions = sharedArray(Float64Array, 2 * xs.length).fill(NaN);
  for (let node = 0; node < xs.length; node++) {
    if (!Number.isFinite(Math.fround(xs[node])) || !Number.isFinite(Math.fround(ys[node]))) continue;
    positions[2 * node] = xs[node];
    positions[2 * node + 1] = ys[node];
  }
  return positions;
}

function staysSharp(values: Float64Array): boolean {
  let [least, most, blur] = [Infinity, -Infinity, 0];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
    blur = Math.max(blur, Math.abs(value - Math.fround(value)));
  }
  return least === most || blur <= TOLERATED_BLUR * (most - least);
}

function sizesIn(columns: readonly Column[], isDrawn: boolean): Found<Float32Array> | undefined {
  const column = named(columns, 'size');
  const sizes = numbersIn(column);
  if (!column || !sizes || sizes.some((size) => size < 0 || Math.fround(size) === Infinity)) return undefined;
  return { values: sharedCopy(Float32Array, sizes), spent: isDrawn ? [column] : [] };
}

function coloursIn(columns: readonly Column[]): Found<Colours> | undefined {
  return channelsIn(columns) ?? cssColoursIn(named(columns, 'color') ?? named(columns, 'colour'));
}

function cssColoursIn(column: Column | undefined): Found<Colours> | undefined {
  if (column?.type !== 'text') return undefined;
  const texts = textsOf(column);
  const byCode = texts.map(colourOfText);
  if (2 * byCode.filter((colour) => colour !== undefined).length < texts.length) return undefined;
  const values = sharedArray(Uint32Array, column.codes.length);
  column.codes.forEach((code, row) => (values[row] = byCode[code] ?? 0));
  const isNotation = texts.every((text, code) => byCode[code] !== undefined && /^(#|rgb)/.test(text));
  return { values, spent: isNotation ? [column] : [] };
}

/** Gephi's `r`, `g` and `b`, and our own opacity beside them. */
function channelsIn(columns: readonly Column[]): Found<Colours> | undefined {
  const [red, green, blue, opacity] = ['r', 'g', 'b', OPACITY].map((name) => {
    const column = findColumn(columns, name);
    const most = name === OPACITY ? 1 : 255;
    return column && isNumeric(column) && !column.values.some((value) => value < 0 || value > most)
      ? column
      : undefined;
  });
  if (red?.type !== 'integer' || green?.type !== 'integer' || blue?.type !== 'integer') return undefined;
  const values = sharedArray(Uint32Array, red.values.length);
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(red.values[row] + green.values[row] + blue.values[row])) continue;
    const colour = packColour(red.values[row], green.values[row], blue.values[row]);
    values[row] = opacity && opacity.values[row] >= 0 ? withOpacity(colour, opacity.values[row]) : colour;
  }
  return { values, spent: opacity ? [red, green, blue, opacity] : [red, green, blue] };
}
