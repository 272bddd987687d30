import { expect, test } from 'vitest';
import { opacityOf, packColour } from '../../../src/core/scene/colour/colour';
import { Raster } from '../../../src/core/scene/draw/raster';
import { edgesInView, strokesOf } from '../../../src/core/scene/draw/strokes';
import { nodeAt } from '../../../src/core/scene/view/picking';
import { radiusOf, screenX, screenY } from '../../../src/core/scene/view/projection';
import { plainGraph, scatter, sceneOf, wholeView } from '../../support/scenes';

const [SQUARE, TRIANGLE] = [1, 2];
const [RED, BLUE] = [packColour(255, 0, 0), packColour(0, 0, 255)];

function viewWith(graph, positions, { nodes = {}, edges = {} }) {
  const scene = sceneOf(graph);
  return wholeView({ ...scene, nodes: { ...scene.nodes, ...nodes }, edges: { ...scene.edges, ...edges } }, positions);
}

function pixelsOf(view, part) {
  const raster = new Raster(view.width, view.height, 1);
  const bytes = new Uint8ClampedArray(4 * view.width * view.height);
  raster[part](view);
  raster.copyTo(bytes);
  return bytes;
}

test('a node is drawn, picked and reached by an arrow in its shape', () => {
  const graph = plainGraph(2, [[0, 1]], { directed: true });
  const view = viewWith(graph, [0, 0, 0, 1], {
    nodes: { shapes: Uint8Array.of(SQUARE, TRIANGLE), sizes: Float32Array.of(4, 4) },
  });
  const bytes = pixelsOf(view, 'drawNodes');
  const radius = radiusOf(view, 0);
  const probe = (node, dx, dy) => {
    const [x, y] = [screenX(view, node) + dx * radius, screenY(view, node) + dy * radius].map(Math.floor);
    return [bytes[4 * (y * view.width + x) + 3], nodeAt(view, x, y)];
  };
  expect(probe(0, 0.82, 0.82)).toEqual([255, 0]);
  expect(probe(1, 0, -1.25)).toEqual([255, 1]);
  expect(probe(1, 0.75, -0.6)).toEqual([0, null]);
  // The triangle's base lies at half its reach of 1.45.
  const [{ arrow }] = strokesOf(view, edgesInView(view));
  expect((arrow[1] - screenY(view, 1)) / radius).toBeCloseTo(0.725, 2);
});

test('a rare colour shows among dense edges, and lies in front of few', () => {
  const viewOfEdges = (count, salient) => {
    const { edges, positions } = scatter(2000, count);
    const colours = Uint32Array.from(edges, (_, edge) => (edge % 100 === 99 ? RED : BLUE));
    const salience = salient ? Uint8Array.from(colours, (colour) => (colour === RED ? 255 : 0)) : undefined;
    return viewWith(plainGraph(2000, edges), positions, { edges: { colours, salience } });
  };
  const redPixels = (bytes) =>
    bytes.filter((red, at) => at % 4 === 0 && red > bytes[at + 2] && bytes[at + 3] > 60).length;
  const [plain, salient] = [false, true].map((on) => redPixels(pixelsOf(viewOfEdges(20_000, on), 'drawDensity')));
  expect(plain).toBeLessThan(500);
  expect(salient).toBeGreaterThan(5000);

  const few = viewOfEdges(1000, true);
  const strokes = [...strokesOf(few, edgesInView(few))];
  expect(strokes.slice(0, 9).map(({ edge }) => edge % 100)).toEqual(new Array(9).fill(99));
  expect(opacityOf(strokes[0].colour)).toBeGreaterThan(2 * opacityOf(strokes.at(-1).colour));
});

test('the chosen opacity of edges scales strokes and a density', () => {
  const { edges, positions } = scatter(500, 1500);
  const [usual, faint] = [1, 0.5].map((opacity) => viewWith(plainGraph(500, edges), positions, { edges: { opacity } }));
  const firstOpacity = (view) => opacityOf(strokesOf(view, edgesInView(view)).next().value.colour);
  const ink = (view) => pixelsOf(view, 'drawDensity').reduce((sum, byte, at) => sum + (at % 4 === 3 ? byte : 0), 0);
  expect(firstOpacity(faint) / firstOpacity(usual)).toBeCloseTo(0.5, 1);
  expect(ink(faint) / ink(usual)).toBeLessThan(0.75);
});
