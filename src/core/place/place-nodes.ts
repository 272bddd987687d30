import type { Positions } from '../graph/graph';
import { boxAround, longerSide } from '../layout/box';
import { sharedArray } from '../shared-array';
import { LAST_MERCATOR_LATITUDE, projectorFor, type MapProjection } from './map-projection';

/** The side of a plot whose axes have units of their own. */
const PLOT_SIDE = 100;
/** Ranges that differ by less than this factor are taken to be in one unit. */
const SAME_UNIT = 4;
const MERIDIAN_STEP = 10;
/** A map is cut elsewhere than at 180° only if that makes it narrower by this many degrees. */
const LEAST_NARROWING = 60;

/** NaN where a node has no place on the globe. Longitudes may run from 0 to 360. */
export function onMap(longitudes: Float64Array, latitudes: Float64Array, projection: MapProjection): Positions {
  const project = projectorFor(projection);
  const last = projection.name === 'mercator' ? LAST_MERCATOR_LATITUDE : 90;
  const positions = sharedArray(Float32Array, 2 * longitudes.length).fill(NaN);
  longitudes.forEach((longitude, node) => {
    const latitude = latitudes[node];
    if (!isOnGlobe(longitude, latitude)) return;
    positions.set(project([longitude, Math.max(-last, Math.min(last, latitude))]) ?? [], 2 * node);
  });
  return positions;
}

export function isOnGlobe(longitude: number, latitude: number): boolean {
  return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
}

/** Greenwich, unless the places lie around the Pacific: then the map is cut in the widest gap between them. */
export function meridianFor(longitudes: Float64Array): number {
  const taken = new Uint8Array(360 / MERIDIAN_STEP);
  for (const longitude of longitudes) taken[Math.floor(((longitude + 180) % 360) / MERIDIAN_STEP)] = 1;
  const strips = [...taken.keys()].filter((strip) => taken[strip]);
  let [meridian, widest] = [0, strips[0] + taken.length - strips[strips.length - 1] + LEAST_NARROWING / MERIDIAN_STEP];
  for (let at = 1; at < strips.length; at++) {
    const gap = strips[at] - strips[at - 1];
    if (gap > widest) [meridian, widest] = [((strips[at] + strips[at - 1] + 1) / 2) * MERIDIAN_STEP, gap];
  }
  return meridian > 180 ? meridian - 360 : meridian;
}

export function seemInOneUnit(xs: Float64Array, ys: Float64Array): boolean {
  const ratio = rangeOf(xs).length / rangeOf(ys).length;
  return ratio < SAME_UNIT && ratio > 1 / SAME_UNIT;
}

/** Measured from the least values, since 32 bits would blur large ones such as times. NaN where either is missing. */
export function onPlot(xs: Float64Array, ys: Float64Array, oneUnit: boolean): Positions {
  const ranges = [rangeOf(xs), rangeOf(ys)];
  const longer = Math.max(ranges[0].length, ranges[1].length);
  const [across, up] = ranges.map(({ length }) => PLOT_SIDE / ((oneUnit ? longer : length) || 1));
  const positions = sharedArray(Float32Array, 2 * xs.length).fill(NaN);
  for (let node = 0; node < xs.length; node++) {
    if (!Number.isFinite(xs[node] + ys[node])) continue;
    positions[2 * node] = across * (xs[node] - ranges[0].least);
    positions[2 * node + 1] = up * (ys[node] - ranges[1].least);
  }
  return positions;
}

/** Sets the nodes that have no place in rows below the others, where none can be mistaken for placed. Returns how many. */
export function lineUpUnplaced(positions: Positions): number {
  const box = boxAround(positions);
  const side = longerSide(box) || 1;
  const columns = Math.max(60, Math.ceil(2 * Math.sqrt(positions.length / 2)));
  let count = 0;
  for (let at = 0; at < positions.length; at += 2) {
    if (!Number.isNaN(positions[at])) continue;
    positions[at] = box.left + (side * (count % columns)) / columns;
    positions[at + 1] = box.bottom - side * (0.04 + Math.floor(count / columns) / columns);
    count++;
  }
  return count;
}

function rangeOf(values: Float64Array): { least: number; length: number } {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values)
    if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return { least, length: most - least };
}
