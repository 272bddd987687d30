import { execFileSync, spawnSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { Cancelled, InputError } from '../../../src/core/errors';
import { unmonitored } from '../../../src/core/monitor';
import { parseColour } from '../../../src/core/scene/colour/colour';
import { estimateSvgBytes } from '../../../src/formats/picture/svg-size';
import { writePng } from '../../../src/formats/picture/write-png';
import { writeSvg } from '../../../src/formats/picture/write-svg';
import { elementsOf } from '../../support/figures';
import { bytesOf, crowd, pngOf, svgOf } from '../../support/pictures';
import { centreOf, pictureDifference } from '../../support/pixels';
import { numberColumn, plainGraph, scatter, sceneOf, textColumn } from '../../support/scenes';

const [RED, GREEN, BLUE] = ['#ff0000', '#00c000', '#0000ff'];
const BY_LABEL = { nodes: { colour: { kind: 'category', column: 'label' } } };

/** Red at the bottom left, green to its right, and blue above it. */
function corner(labels = ['Red', 'Green', 'Blue'], rules = {}) {
  const graph = plainGraph(
    3,
    [
      [0, 1],
      [0, 2],
      [2, 0],
      [1, 1],
    ],
    {
      directed: true,
      nodeColours: Uint32Array.from([RED, GREEN, BLUE], parseColour),
      nodeColumns: [textColumn('label', labels), numberColumn('age', [1, 2, 9])],
    },
  );
  return { scene: sceneOf(graph, rules), positions: Float32Array.of(0, 0, 4, 0, 0, 3) };
}

describe('a PNG', () => {
  test('has the nodes in their colours, the right way up and unstretched', async () => {
    const png = await pngOf(corner(), { width: 900, height: 500 });
    const [red, green, blue] = [RED, GREEN, BLUE].map((colour) => centreOf(png, colour));
    expect([png.width, png.height]).toEqual([900, 500]);
    expect((green.x - red.x) / (red.y - blue.y)).toBeCloseTo(4 / 3, 1);
    expect(Math.hypot(green.y - red.y, blue.x - red.x)).toBeLessThan(1);
    expect(green.x).toBeGreaterThan(red.x);
  });

  test('shows a view as the camera saw it, in any shape', async () => {
    const view = { camera: { x: 4, y: 0, span: 2 }, viewport: { width: 300, height: 200 } };
    const png = await pngOf(corner(), { view, width: 400, height: 600 });
    expect(centreOf(png, GREEN)).toMatchObject({ x: expect.closeTo(200, 0), y: expect.closeTo(300, 0) });
    expect(centreOf(png, RED)).toBeUndefined();
  });

  test('crops nothing: with long labels, a loop and a legend, its border is still clear', async () => {
    const picture = corner(['W'.repeat(40), 'M'.repeat(30), 'Blue'], BY_LABEL);
    const { width, height, data } = await pngOf(picture, { width: 700, legend: true, transparent: true });
    const opacityAt = (x, y) => data[4 * (y * width + x) + 3];
    const rows = Array.from({ length: width }, (_, x) => opacityAt(x, 0) + opacityAt(x, height - 1));
    const columns = Array.from({ length: height }, (_, y) => opacityAt(0, y) + opacityAt(width - 1, y));
    expect(Math.max(...rows, ...columns)).toBe(0);
    expect(data.some((byte) => byte > 0)).toBe(true);
  });

  test('of the whole graph has its far nodes too', async () => {
    const nodeColours = new Uint32Array(200).fill(parseColour(RED), 0, 1);
    const positions = scatter(200, 0).positions.with(0, 600);
    const png = await pngOf({ scene: sceneOf(plainGraph(200, [], { nodeColours })), positions }, {});
    expect(centreOf(png, RED).x).toBeGreaterThan(0.9 * png.width);
  });

  test('has labels in the text colour, unless they are turned off', async () => {
    const textIn = async (rules) => centreOf(await pngOf(corner(undefined, rules), {}), '#1b1f27');
    expect(await textIn({})).toBeDefined();
    expect(await textIn({ nodes: { label: { kind: 'none' } } })).toBeUndefined();
  });

  test('is the same picture when it is large enough to be drawn in bands', async () => {
    const picture = crowd(3000, 12_000);
    const [small, large] = [await pngOf(picture, { width: 1120 }), await pngOf(picture, { width: 2240 })];
    expect(pictureDifference(small, large).worst).toBeLessThan(20);
  });

  test('can be 16,384 pixels wide or one, and nothing beyond', async () => {
    expect(centreOf(await pngOf(corner(), { width: 16_384, height: 300 }), BLUE)).toBeDefined();
    expect((await pngOf(corner(), { width: 1, height: 1 })).data).toHaveLength(4);
    for (const width of [16_385, 0, 1.5, NaN]) await expect(pngOf(corner(), { width })).rejects.toThrow(InputError);
  });

  test('of no nodes is its background', async () => {
    const empty = { scene: sceneOf(plainGraph(0, []), { theme: 'dark' }), positions: new Float32Array() };
    expect(centreOf(await pngOf(empty, { width: 10 }), '#101318').count).toBe(100);
  });

  test('can be stopped', async () => {
    const progress = () => {
      throw new Cancelled();
    };
    await expect(bytesOf(writePng, { ...corner(), options: {} }, { ...unmonitored, progress })).rejects.toThrow(
      Cancelled,
    );
  });
});

describe('an SVG', () => {
  test('has named layers, with a shape for each node, edge and arrow', async () => {
    const picture = corner(undefined, { nodes: { colour: { kind: 'ramp', column: 'age', palette: 'magma' } } });
    const elements = elementsOf(await svgOf(picture, { legend: true }));
    const layers = elements.filter((element) => element['inkscape:groupmode'] === 'layer');
    const all = (layer, name) => elements.filter((element) => element.layer === layer && element.name === name);
    expect(layers.map((layer) => layer['inkscape:label'])).toEqual([
      'Background',
      'Edges',
      'Nodes',
      'Halos',
      'Labels',
      'Legend',
    ]);
    expect([all('nodes', 'circle').length, all('edges', 'path').length, all('edges', 'polygon').length]).toEqual([
      3, 4, 4,
    ]);
    expect(all('legend', 'text').map(({ text }) => text)).toEqual(['age', '1', '5', '9', 'Number of edges', '3', '2']);
  });

  test('keeps any label as text', async () => {
    const picture = corner(['</text><script>"&amp;', 'a\u0000b\uffff]]>', '🔑 数据 مرحبا'], BY_LABEL);
    const elements = elementsOf(await svgOf(picture, { legend: true }));
    for (const layer of ['labels', 'legend']) {
      const texts = elements.filter((element) => element.layer === layer).map(({ text }) => text);
      expect(texts).toEqual(expect.arrayContaining(['</text><script>"&amp;', 'a b ]]>', '🔑 数据 مرحبا']));
    }
  });

  test.each(['auto', 'vector'])('with %s edges is about as large as it said', async (edges) => {
    const picture = { ...crowd(8000, 20_000), options: { edges, width: 1100 } };
    const svg = String(await bytesOf(writeSvg, picture));
    expect(svg.includes('<image')).toBe(edges === 'auto');
    expect(Math.abs(estimateSvgBytes(picture) / svg.length - 1)).toBeLessThan(0.2);
  });
});

test("a large tree's trunk lies over its nodes, in a PNG and an SVG", async () => {
  const edges = Array.from({ length: 30_000 }, (_, edge) => [edge + 1, edge >> 2]);
  const tree = { scene: sceneOf(plainGraph(30_001, edges)), positions: scatter(30_001, 0).positions };
  const bare = { ...tree, scene: { ...tree.scene, trunk: undefined } };
  const options = { width: 400 };
  expect(pictureDifference(await pngOf(tree, options), await pngOf(bare, options)).mean).toBeGreaterThan(5);
  const layers = elementsOf(await svgOf(tree, options)).flatMap((element) => element['inkscape:label'] ?? []);
  expect(layers).toEqual(['Background', 'Edges', 'Nodes', 'Trunk', 'Markers', 'Halos', 'Labels']);
});

const lacksRsvg = !process.env.CI && spawnSync('rsvg-convert', ['--version']).status !== 0;

describe.skipIf(lacksRsvg)('librsvg (apt install librsvg2-bin) draws the SVG like the PNG', () => {
  test.each([
    ['strokes', 150, 300, 'auto'],
    ['an embedded density', 3000, 12_000, 'auto'],
    ['a density of lines', 3000, 6000, 'vector'],
  ])('with %s', async (_, nodeCount, edgeCount, edges) => {
    const [picture, options] = [crowd(nodeCount, edgeCount), { width: 800, legend: true, edges }];
    const drawn = PNG.sync.read(execFileSync('rsvg-convert', { input: await svgOf(picture, options), maxBuffer: 1e8 }));
    const upsideDown = { ...picture, positions: picture.positions.map((value, at) => (at % 2 ? -value : value)) };
    const { mean } = pictureDifference(drawn, await pngOf(picture, options));
    expect(mean).toBeLessThan(5);
    expect(mean).toBeLessThan(pictureDifference(drawn, await pngOf(upsideDown, options)).mean / 4);
  });
});
