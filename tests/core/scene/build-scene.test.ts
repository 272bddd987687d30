import { describe, expect, test } from 'vitest';
import { applyFilters } from '../../../src/core/analysis/apply-filters';
import { unmonitored } from '../../../src/core/monitor';
import { styledGraph } from '../../../src/core/scene/build/build-scene';
import { hexOf, parseColour } from '../../../src/core/scene/colour/colour';
import { defaultAppearance } from '../../../src/core/scene/build/default-appearance';
import { labelAt } from '../../../src/core/scene/model/label-text';
import { categoryColour, THEME_COLOURS } from '../../../src/core/scene/colour/palettes';
import { numberColumn, plainGraph, sceneOf, textColumn } from '../../support/scenes';

const pairsOf = ({ ends }) =>
  Array.from({ length: ends.length / 2 }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]]);
const star = (leaves) => Array.from({ length: leaves }, (_, leaf) => [0, leaf + 1]);

describe('colours', () => {
  const teams = textColumn('team', ['b', 'a', 'a', null, 'a', 'b', 'c']);
  const graph = plainGraph(7, star(6), { nodeColumns: [teams] });
  const nodes = { colour: { kind: 'category', column: 'team' } };

  test('the legend lists categories by size, in the colours that their nodes have', () => {
    const scene = sceneOf(graph, { nodes });
    const { entries } = scene.legends[0];
    expect(entries.map(({ value, count }) => [value, count])).toEqual([
      ['a', 3],
      ['b', 2],
      ['c', 1],
      [null, 1],
    ]);
    expect(Array.from(scene.nodes.colours, hexOf)).toEqual([1, 0, 0, 3, 0, 1, 2].map((entry) => entries[entry].colour));
    expect(new Set(entries.map(({ colour }) => colour)).size).toBe(4);
  });

  test("a filter on a legend entry's value hides those nodes and their edges, and no colour changes", () => {
    const before = sceneOf(graph, { nodes });
    const filter = { enabled: true, kind: 'category', subject: 'nodes', column: 'team', exclude: true };
    const visibility = applyFilters(graph, [{ ...filter, values: [before.legends[0].entries[0].value] }], unmonitored);
    const after = sceneOf(graph, { nodes, visibility });
    expect([...after.nodes.order].sort()).toEqual([0, 3, 5, 6]);
    expect(pairsOf(after.edges).sort()).toEqual([
      [0, 3],
      [0, 5],
      [0, 6],
    ]);
    expect([...after.nodes.colours]).toEqual(
      [...before.nodes.colours].map((colour, node) => colour * visibility.nodes[node]),
    );
    expect(after.legends[0].entries.map(({ shown }) => shown)).toEqual([2, 1, 0, 1]);
  });

  test('two hundred categories get two hundred colours', () => {
    for (const theme of ['light', 'dark']) {
      expect(new Set(Array.from({ length: 200 }, (_, rank) => categoryColour(rank, theme))).size).toBe(200);
    }
  });

  test("a ramp runs between its legend's ends, and spreads out a heavy tail", () => {
    const values = [...Array.from({ length: 97 }, (_, at) => 1 + (at % 10)), 10_000, NaN, Infinity];
    const skewed = plainGraph(100, [], { nodeColumns: [numberColumn('rank', values)] });
    const scene = sceneOf(skewed, { nodes: { colour: { kind: 'ramp', column: 'rank', palette: 'viridis' } } });
    const { stops, min, middle, max } = scene.legends[0];
    expect([min, max]).toEqual([1, 10_000]);
    expect(middle).toBeLessThan(1500);
    const colours = [0, 97, 98].map((node) => hexOf(scene.nodes.colours[node]));
    expect(colours).toEqual([stops[0], stops.at(-1), THEME_COLOURS.light.missing]);
    expect(scene.nodes.colours[9]).not.toBe(scene.nodes.colours[0]);
  });

  test("by default the file's colours and proportions are kept, even beside communities", () => {
    const red = parseColour('#ff0000');
    const own = { nodeColours: Uint32Array.of(red, 0), nodeSizes: Float32Array.of(30, 10) };
    const { nodes } = sceneOf(plainGraph(2, [], { ...own, nodeColumns: [numberColumn('community', [1, 2])] }));
    expect(Array.from(nodes.colours, hexOf)).toEqual(['#ff0000', THEME_COLOURS.light.quiet]);
    expect(nodes.sizes[0] / nodes.sizes[1]).toBeCloseTo(3);
  });

  test("a file's black nodes are lifted off the dark background, but not in a data file", () => {
    const black = plainGraph(1, [], { nodeColours: Uint32Array.of(parseColour('#000000')) });
    expect(hexOf(sceneOf(black).nodes.colours[0])).toBe('#000000');
    expect(sceneOf(black, { theme: 'dark' }).nodes.colours[0] & 0xff).toBeGreaterThan(60);
    expect(hexOf(styledGraph(black, defaultAppearance(black), 'dark').nodeColours[0])).toBe('#000000');
  });

  test('a rule whose column is gone falls back on the quiet colour', () => {
    const scene = sceneOf(plainGraph(1, []), { nodes });
    expect([hexOf(scene.nodes.colours[0]), scene.legends]).toEqual([THEME_COLOURS.light.quiet, []]);
  });
});

describe('edges', () => {
  const edges = star(4000);
  const leaves = edges.map(([, leaf]) => leaf);
  const graph = plainGraph(4001, edges, {
    directed: Uint8Array.from(leaves, (leaf) => leaf % 2),
    edgeColours: Uint32Array.from(leaves),
    edgeColumns: [numberColumn('leaf', leaves)],
  });

  test('keep their colour, direction and label when they are reordered', () => {
    const scene = sceneOf(graph, { edges: { label: { kind: 'column', column: 'leaf' } } });
    const targets = pairsOf(scene.edges).map(([, target]) => target);
    expect([...targets].sort((a, b) => a - b)).toEqual(leaves);
    expect([...scene.edges.colours]).toEqual(targets);
    expect([...scene.edges.directed]).toEqual(targets.map((leaf) => leaf % 2));
    expect(targets.map((_, edge) => labelAt(scene.edges.labels, edge))).toEqual(targets.map(String));
  });

  test('are sampled from the whole file when there are too many', () => {
    const { edges: sample } = sceneOf(graph, { mostEdges: 1000 });
    const late = pairsOf(sample).filter(([, leaf]) => leaf > 2000).length;
    expect([sample.total, sample.ends.length]).toEqual([4000, 2000]);
    expect(Math.abs(late - 500)).toBeLessThan(60);
  });
});

test('a hub comes first and is larger, but never dwarfs the rest', () => {
  const { sizes, order } = sceneOf(plainGraph(50_001, star(50_000))).nodes;
  expect(order[0]).toBe(0);
  expect(sizes[0] / sizes[1]).toBeGreaterThan(3);
  expect(sizes[0] / sizes[1]).toBeLessThan(5);
});

test('labels come from a name column, fall back on ids, and are one short printable line', () => {
  const names = textColumn('Name', ['Oak\n\u0007\u202etree', null, '🌳'.repeat(100)]);
  const { labels } = sceneOf(plainGraph(3, [], { nodeColumns: [names] })).nodes;
  expect([0, 1, 2].map((node) => labelAt(labels, node))).toEqual(['Oak tree', '1', `${'🌳'.repeat(39)}…`]);
});

test("data files get the screen's colours, and the file's own sizes unchanged", () => {
  const graph = plainGraph(2, [[0, 1]], {
    nodeSizes: Float32Array.of(7, 900),
    nodeColumns: [numberColumn('community', [1, 2])],
  });
  const styled = styledGraph(graph, defaultAppearance(graph), 'light');
  expect([...styled.nodeColours]).toEqual([...sceneOf(graph).nodes.colours]);
  expect([...styled.nodeSizes]).toEqual([7, 900]);
});
