import { describe, expect, test } from 'vitest';
import { textListOf } from '../../../src/core/graph/text-list';
import { buildScene, styledGraph } from '../../../src/core/scene/build/build-scene';
import { defaultAppearance } from '../../../src/core/scene/build/default-appearance';
import { colourDistance, hexOf, oklabOf, parseColour } from '../../../src/core/scene/colour/colour';
import { numberColumn, plainGraph, sceneOf, textColumn } from '../../support/scenes';

/** 60 lands, of which land i has 100 - i towns. Towns form one chain. */
const lands = Array.from({ length: 60 }, (_, land) => new Array(100 - land).fill(`land ${land}`)).flat();
const chain = lands.slice(1).map((_, town) => [town, town + 1]);
const world = plainGraph(lands.length, chain, { nodeColumns: [textColumn('land', lands)] });
const byLand = { colour: { kind: 'category', column: 'land' } };

function showing(graph, keeps) {
  const nodes = Uint8Array.from({ length: graph.nodeCount }, (_, node) => Number(keeps(node)));
  const edges = Uint8Array.from(graph.sources, (source, edge) => nodes[source] & nodes[graph.targets[edge]]);
  const sum = (mask) => mask.reduce((a, b) => a + b, 0);
  return { nodes, edges, nodeCount: sum(nodes), edgeCount: sum(edges) };
}

describe('a filtered legend', () => {
  // The last 20 lands, with the more towns the later they come.
  const landOf = (town) => Number(lands[town].slice(5));
  const visibility = showing(world, (town) => town - lands.indexOf(lands[town]) < landOf(town) - 39);
  const scene = sceneOf(world, { nodes: byLand, visibility });
  const [{ entries, unlisted, more }] = scene.legends;

  test('lists what is on show, largest first, and counts only the rest of that', () => {
    const expected = Array.from({ length: 20 }, (_, at) => [`land ${59 - at}`, 20 - at]);
    expect([...entries, ...more].map(({ label, shown }) => [label, shown])).toEqual(expected);
    expect([entries.length, unlisted]).toEqual([12, 8]);
  });

  test('has colours that can be told apart, which the nodes and a data file have too', () => {
    const seen = entries.map(({ colour }) => oklabOf(parseColour(colour)));
    const gaps = seen.flatMap((a, at) => seen.slice(at + 1).map((b) => colourDistance(a, b)));
    expect(Math.min(...gaps)).toBeGreaterThan(0.07);
    const appearance = defaultAppearance(world);
    const styled = styledGraph(world, { ...appearance, nodes: { ...appearance.nodes, ...byLand } }, 'light', {
      visibility,
    });
    for (const { value, colour } of entries) {
      const town = lands.indexOf(value);
      expect([scene.nodes.colours[town], styled.nodeColours[town]].map(hexOf)).toEqual([colour, colour]);
    }
  });
});

test('a chosen colour goes to that category alone, and to its entry', () => {
  const graph = plainGraph(4, [], { nodeColumns: [textColumn('land', ['a', 'b', 'a', null])] });
  const chosen = [
    { value: 'b', colour: '#123456' },
    { value: null, colour: '#abcdef' },
  ];
  const usual = hexOf(sceneOf(graph, { nodes: byLand }).nodes.colours[0]);
  const { nodes, legends } = sceneOf(graph, { nodes: { colour: { ...byLand.colour, chosen } } });
  expect(Array.from(nodes.colours, hexOf)).toEqual([usual, '#123456', usual, '#abcdef']);
  expect(legends[0].entries.map(({ colour }) => colour)).toEqual([usual, '#123456', '#abcdef']);
});

test('values past the most categories do not count as missing under a filter', () => {
  const values = Array.from({ length: 140_000 }, (_, node) => (node < 4 ? NaN : node));
  const graph = plainGraph(values.length, [], { nodeColumns: [numberColumn('land', values)] });
  const [{ entries }] = sceneOf(graph, { nodes: byLand, visibility: showing(graph, (node) => node > 0) }).legends;
  expect(entries.at(-1)).toMatchObject({ label: 'No value', count: 4, shown: 3 });
});

test('the largest categories get a shape each, and the rest share one', () => {
  const shape = { column: 'land' };
  const { nodes, shapeLegend } = sceneOf(world, { nodes: { shape } });
  expect([0, 1, 4, 5, 59].map((land) => nodes.shapes[lands.indexOf(`land ${land}`)])).toEqual([0, 1, 4, 5, 5]);
  expect(shapeLegend.entries.slice(-2)).toEqual([
    { label: 'land 4', shape: 4, shown: 96 },
    { label: 'Others', shape: 5, shown: lands.length - 490 },
  ]);
  const both = sceneOf(world, { nodes: { ...byLand, shape } });
  expect(both.shapeLegend).toBeUndefined();
  expect(both.legends[0].entries.slice(0, 3).map((entry) => entry.shape)).toEqual([0, 1, 2]);
});

test('sizes are explained by values that are on show, at the sizes that their nodes have', () => {
  const graph = plainGraph(5, [], { nodeColumns: [numberColumn('height', [10, 20, 29, 40, 50])] });
  const size = { kind: 'column', column: 'height', scale: 2 };
  const { nodes, sizeLegends } = sceneOf(graph, { nodes: { size }, visibility: showing(graph, (node) => node > 0) });
  const steps = [1, 3, 4].map((node) => ({ label: `${graph.nodeColumns[0].values[node]}`, size: nodes.sizes[node] }));
  expect(sizeLegends).toMatchObject([{ subject: 'nodes', title: 'height', steps }]);
  expect(sceneOf(graph, { nodes: { size: { kind: 'fixed', scale: 1 } } }).sizeLegends).toEqual([]);
});

test.each([
  [{ kind: 'counted', first: 7 }, ['9', '7', '8', '08', '70', 'x']],
  [{ kind: 'listed', texts: textListOf(['ä', 'b', '', 'ö']) }, ['', 'ä', 'b', 'gone']],
])('always labelled nodes are found by id, among those on show', (ids, always) => {
  const graph = plainGraph(4, [], { ids });
  const appearance = { ...defaultAppearance(graph), labels: { always } };
  const { labelling } = buildScene(
    graph,
    appearance,
    showing(graph, (node) => node !== 1),
    'light',
  );
  expect([...labelling.always].sort()).toEqual([0, 2]);
});

describe('edges coloured by a value', () => {
  function colouredBy(values) {
    const pairs = values.map((_, edge) => [edge, edge + 1]);
    const graph = plainGraph(values.length + 1, pairs, { edgeColumns: [numberColumn('rating', values)] });
    const { edges, legends } = sceneOf(graph, {
      edges: { colour: { kind: 'ramp', column: 'rating', palette: 'auto' } },
    });
    const placeOf = (value) => edges.ends.findIndex((node, end) => end % 2 === 0 && values[node] === value) / 2;
    return {
      legend: legends[0],
      colour: (value) => edges.colours[placeOf(value)],
      salience: (value) => edges.salience?.[placeOf(value)] ?? 0,
    };
  }

  test('of both signs have zero in the middle, red below it and blue above, however lopsided they are', () => {
    const { legend, colour } = colouredBy([-2, -1, 10, 50, 100]);
    const redness = (value) => (colour(value) & 0xff) - ((colour(value) >>> 16) & 0xff);
    expect([legend.min, legend.middle, legend.max]).toEqual([-2, 0, 100]);
    expect(Math.min(redness(-2), redness(-1))).toBeGreaterThan(100);
    expect(Math.max(redness(10), redness(100))).toBeLessThan(-30);
  });

  test('stand out where they are rare', () => {
    const rare = colouredBy([...new Array(90).fill(1), ...new Array(10).fill(-5)]);
    expect([rare.salience(-5), rare.salience(1)]).toEqual([255, 0]);
    const even = colouredBy([1, 1, -5, -5]);
    expect([even.salience(-5), even.salience(1)]).toEqual([0, 0]);
  });
});
