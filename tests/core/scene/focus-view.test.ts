import { describe, expect, test } from 'vitest';
import { seatsInPicture } from '../../../src/core/layout/focus/seats';
import { labelsOf, layersOf } from '../../../src/core/scene/compose/compose';
import { drawingOf } from '../../../src/core/scene/view/drawing';
import { frameFocus, frameNodes } from '../../../src/core/scene/view/framing';
import { withNeighbours } from '../../../src/core/scene/view/highlight';
import { project, radiusOf, screenX, screenY } from '../../../src/core/scene/view/projection';
import { viewOf } from '../../../src/core/scene/view/view';
import { adjacencyFrom } from '../../support/graphs';
import { gapBetween, measure } from '../../support/labels';
import { positionsFrom } from '../../support/layouts';
import { plainGraph, scatter, sceneOf, textColumn } from '../../support/scenes';

const STAGE = { width: 820, height: 820 };
const NODES = 3000;
const HUB = NODES - 1;

/** A hub with that many neighbours in a random graph, as the window shows it after Focus here. */
async function focused(count) {
  const { edges, positions } = scatter(NODES - 1, 3 * NODES);
  for (let node = 0; node < count; node++) edges.push([HUB, node]);
  const names = Array.from({ length: NODES }, (_, node) =>
    node === HUB ? 'The hub, which has a long name' : `Neighbour ${node}`,
  );
  const scene = sceneOf(plainGraph(NODES, edges, { nodeColumns: [textColumn('label', names)] }));
  const input = { adjacency: adjacencyFrom(NODES, edges), positions: Float32Array.of(...positions, 50, 50) };
  const drawing = drawingOf(scene, await positionsFrom(input, { kind: 'focus', nodes: [HUB] }));
  const camera = frameFocus(drawing, withNeighbours(scene, [HUB]), STAGE);
  const layers = layersOf(viewOf(project(drawing, camera, STAGE)), { focus: [HUB] });
  return { view: layers[1].view, labels: labelsOf(layers, { focus: [HUB] }, measure) };
}

test.each([5, 30, 120, 500])('a focus with %i neighbours can be read', async (count) => {
  const { view, labels } = await focused(count);
  const lit = Array.from(view.scene.nodes.order);
  expect(lit).toHaveLength(count + 1);
  expect(labels[0].node).toBe(HUB);
  expect(labels.length).toBeGreaterThan(Math.min(count, 60));
  const leading = lit.slice(0, 20);
  expect(labels.map(({ node }) => node)).toEqual(expect.arrayContaining(leading));
  for (const label of labels) {
    expect(gapBetween(view, label, label.node)).toBeLessThan(6);
    const nearest = Math.min(...lit.filter((node) => node !== label.node).map((node) => gapBetween(view, label, node)));
    expect(nearest).toBeGreaterThan(label.node === HUB ? 2 : -1.01);
  }
  const overlapping = lit.filter((a) =>
    lit.some(
      (b) =>
        a < b &&
        Math.hypot(screenX(view, a) - screenX(view, b), screenY(view, a) - screenY(view, b)) <
          radiusOf(view, a) + radiusOf(view, b),
    ),
  );
  expect(overlapping).toEqual([]);
});

test('the preview of a focus seats the neighbours where the pass will', async () => {
  const { edges, positions } = scatter(500, 6000);
  const adjacency = adjacencyFrom(500, edges);
  const neighbours = withNeighbours(sceneOf(plainGraph(500, edges)), [7]).filter((node) => node !== 7);
  const result = await positionsFrom({ adjacency, positions }, { kind: 'focus', nodes: [7] });
  const seats = seatsInPicture(positions, 7, neighbours);
  expect(seats.length).toBeGreaterThan(10);
  for (const { node, x, y } of seats)
    expect(Math.hypot(result[2 * node] - x, result[2 * node + 1] - y)).toBeLessThan(1e-3);
});

describe('the legend covers', () => {
  const { positions } = scatter(400, 0);
  positions.set([0, 100, 0, 0, 100, 0, 40, 40]);
  const drawing = drawingOf(sceneOf(plainGraph(400, [])), positions);

  test.each([
    ['no node of a path', [0, 1, 2], { width: 800, height: 600 }],
    ['no step of a path', [0, 2], { width: 600, height: 560 }],
    ['no found node, in a small window', [3], { width: 420, height: 480 }],
  ])('%s', (_, nodes, viewport) => {
    const corner = { width: 300, height: 320 };
    const pointsFrom = (camera) => {
      const view = project(drawing, camera, viewport);
      const places = nodes.map((node) => [screenX(view, node), screenY(view, node)]);
      return [...places, ...places.slice(1).map(([x, y], at) => [(x + places[at][0]) / 2, (y + places[at][1]) / 2])];
    };
    const covered = ([x, y]) => x <= corner.width && y >= viewport.height - corner.height;
    const outside = ([x, y]) => x < 0 || y < 0 || x > viewport.width || y > viewport.height;
    expect(pointsFrom(frameNodes(drawing, nodes, viewport)).some(covered)).toBe(true);
    expect(
      pointsFrom(frameNodes(drawing, nodes, viewport, corner)).filter((point) => covered(point) || outside(point)),
    ).toEqual([]);
  });
});
