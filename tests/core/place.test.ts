import { expect, test } from 'vitest';
import { baseMapFor } from '../../src/core/place/base-map';
import { geographicNames } from '../../src/core/place/geographic-names';
import { lineUpUnplaced, meridianFor, onMap, onPlot } from '../../src/core/place/place-nodes';

const numbers = (...values) => Float64Array.from(values);

test.each([
  [['altitude', 'Latitude', 'Longitude'], 'Longitude', 'Latitude'],
  [['lng', 'lat'], 'lng', 'lat'],
  [['end_lon', 'start_lat', 'end_lat', 'start_lon'], 'start_lon', 'start_lat'],
  [['decimalLatitude', 'decimalLongitude'], 'decimalLongitude', 'decimalLatitude'],
  [['Lat (°N)', 'Long (°E)'], 'Long (°E)', 'Lat (°N)'],
  [['纬度', '经度'], '经度', '纬度'],
])('%j name the globe', (names, x, y) => expect(geographicNames(names)).toEqual({ x, y }));

test.each([[['latency', 'longest']], [['lat', 'long_calls']], [['latitude']]])('%j do not', (names) => {
  expect(geographicNames(names)).toBeUndefined();
});

test('Mercator follows its formula, with north up, and leaves out what is not on the globe', () => {
  const positions = onMap(numbers(10, 350, 0, 0, NaN), numbers(60, -60, -90, 91, 0), { name: 'mercator', meridian: 0 });
  const up = (180 / Math.PI) * Math.log(Math.tan((75 * Math.PI) / 180));
  expect([...positions.slice(0, 6)]).toEqual([10, up, -10, -up, 0, -180].map((value) => expect.closeTo(value, 1)));
  expect([...positions.slice(6)]).toEqual([NaN, NaN, NaN, NaN]);
});

test('places around the Pacific stay together, and the world keeps Greenwich in the middle', () => {
  expect(Math.abs(meridianFor(numbers(151, 175, 178, -172, -158)))).toBeGreaterThan(160);
  expect(meridianFor(numbers(-120, -70, 2, 40, 77, 140, 175, -158))).toBe(0);
});

test.each([
  ['mercator', 0],
  ['equal-earth', 170],
])('on %s around %i°, towns lie on the land and oceans do not', (name, meridian) => {
  const { points, ends } = baseMapFor({ name, meridian }).land;
  const isLand = ([longitude, latitude]) => {
    const [x, y] = onMap(numbers(longitude), numbers(latitude), { name, meridian });
    let crossings = 0;
    ends.forEach((end, ring) => {
      for (let at = ends[ring - 1] ?? 0, last = end - 2; at < end; last = at, at += 2) {
        const share = (y - points[last + 1]) / (points[at + 1] - points[last + 1]);
        if (points[at + 1] > y !== points[last + 1] > y && points[last] + share * (points[at] - points[last]) > x)
          crossings++;
      }
    });
    return crossings % 2 === 1;
  };
  const towns = [
    [2.35, 48.86],
    [-104.99, 39.74],
    [133.88, -23.7],
    [-19, 64.8],
  ];
  const oceans = [
    [-30, 30],
    [-150, 0],
    [18, 35],
    [80, -30],
  ];
  expect([...towns, ...oceans].map(isLand)).toEqual([...towns.map(() => true), ...oceans.map(() => false)]);
});

test('a plot keeps the digits of large values, and unplaced nodes go below it', () => {
  const positions = onPlot(numbers(1.7e12, 1.7e12 + 1, 1.7e12 + 4, NaN), numbers(0, 0.5, 1, 1), false);
  expect(lineUpUnplaced(positions)).toBe(1);
  expect([...positions]).toEqual([0, 0, 25, 50, 100, 100, 0, -4]);
});
