import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Batch, lineBatches, VERTEX } from '../../../src/core/scene/draw/batches';
import { clipEdge, createSegment } from '../../../src/core/scene/view/clip';
import { frameClearOf, frameFocus } from '../../../src/core/scene/view/framing';
import { litScene } from '../../../src/core/scene/view/highlight';
import { nodeAt, nodesInside } from '../../../src/core/scene/view/picking';
import { project, radiusOf, screenX, screenY } from '../../../src/core/scene/view/projection';
import { Raster } from '../../../src/core/scene/draw/raster';
import { edgesInView, pointOn, strokesOf } from '../../../src/core/scene/draw/strokes';
import { densityWidth } from '../../../src/core/scene/view/exposure';
import { viewOf } from '../../../src/core/scene/view/view';
import { plainGraph, scatter, sceneOf, VIEWPORT, wholeView } from '../../support/scenes';

const placeOf = (view, node) => [screenX(view, node), screenY(view, node)];
const apart = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);

function scatteredView(nodeCount, edgeCount, seed = 1) {
  const { edges, positions } = scatter(nodeCount, edgeCount, seed);
  return { edges, view: wholeView(sceneOf(plainGraph(nodeCount, edges)), positions) };
}

test('a close-up passes over no edge that crosses it', () => {
  const { edges, view } = scatteredView(2000, 5000);
  for (const zoom of [2, 8, 40]) {
    const close = project(view, { ...view.camera, span: view.camera.span / zoom }, VIEWPORT);
    const crossing = [...edges.keys()].filter((edge) => clipEdge(close, edge, 0, createSegment()));
    expect(crossing.length).toBeGreaterThan(0);
    const found = new Set(edgesInView(close));
    expect(crossing.filter((edge) => !found.has(edge))).toEqual([]);
  }
});

describe('framing', () => {
  test('fills most of the view with the nodes that a focus has gathered', () => {
    const { view } = scatteredView(2000, 0);
    const middle = [VIEWPORT.width / 2, VIEWPORT.height / 2];
    const gathered = [...view.scene.nodes.order].filter((node) => apart(placeOf(view, node), middle) < 100);
    const close = project(view, frameFocus(view, gathered, VIEWPORT), VIEWPORT);
    const heights = gathered.map((node) => screenY(close, node) / VIEWPORT.height);
    expect(Math.min(...heights)).toBeGreaterThan(0.1);
    expect(Math.max(...heights)).toBeLessThan(0.9);
    expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(0.6);
  });

  test('shows every node whole, in any unit, even when nodes coincide or lie in a row', () => {
    const point = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 0, max: 1 }));
    const property = fc.property(fc.array(point, { minLength: 1 }), fc.constantFrom(1e-6, 1, 1e9), (points, unit) => {
      const graph = plainGraph(
        points.length,
        points.map((_, node) => [0, node]),
      );
      const view = wholeView(
        sceneOf(graph),
        points.flat().map((value) => value * unit),
      );
      for (const node of points.keys()) {
        const [[x, y], radius] = [placeOf(view, node), radiusOf(view, node)];
        expect(radius).toBeGreaterThan(1);
        expect(Math.min(x, y, VIEWPORT.width - x, VIEWPORT.height - y)).toBeGreaterThan(radius);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  test('keeps the graph out of a covered corner, and still in view', () => {
    const { view } = scatteredView(500, 0);
    const places = (projection) => Array.from({ length: 500 }, (_, node) => placeOf(projection, node));
    const covered = ([x, y]) => x < 220 && y > 400;
    const moved = places(project(view, frameClearOf(view, VIEWPORT, { width: 220, height: 200 }), VIEWPORT));
    expect(places(view).some(covered)).toBe(true);
    expect(moved.filter(([x, y]) => covered([x, y]) || x > 790 || y < 10)).toEqual([]);
  });

  test('has y pointing up', () => {
    const view = wholeView(sceneOf(plainGraph(2, [])), [0, 0, 1, 1]);
    expect(screenX(view, 1)).toBeGreaterThan(screenX(view, 0));
    expect(screenY(view, 1)).toBeLessThan(screenY(view, 0));
  });
});

describe('strokes', () => {
  const edges = [
    [0, 1],
    [0, 1],
    [1, 0],
    [1, 1],
    [1, 1],
    [1, 2],
  ];
  const view = wholeView(sceneOf(plainGraph(3, edges, { directed: true })), [0, 0, 2, 0, 2, 1]);
  const strokes = [...strokesOf(view, edgesInView(view))];

  test('keep parallel edges and loops apart from each other and from their nodes', () => {
    const middles = strokes.map(({ path }) => pointOn(path, 0.5));
    expect(middles).toHaveLength(6);
    for (const [at, middle] of middles.entries()) {
      for (const other of middles.slice(at + 1)) expect(apart(middle, other)).toBeGreaterThan(8);
      for (const node of [0, 1, 2])
        expect(apart(middle, placeOf(view, node))).toBeGreaterThan(radiusOf(view, node) + 8);
    }
  });

  test("end in an arrow whose tip touches the target's outline", () => {
    for (const { edge, arrow } of strokes) {
      const target = view.scene.edges.ends[2 * edge + 1];
      expect(apart(arrow, placeOf(view, target))).toBeCloseTo(radiusOf(view, target), 3);
    }
  });

  test('include an edge that crosses the view with both ends outside', () => {
    const close = viewOf(project(view, { x: 2, y: 0.5, span: 1e-4 }, VIEWPORT));
    const [{ path }] = strokesOf(close, edgesInView(close));
    expect([path[0], path[2]].map(Math.round)).toEqual([400, 400]);
    expect(Math.abs(path[3] - path[1])).toBeGreaterThanOrEqual(VIEWPORT.height);
  });
});

test('a close-up of a huge mesh has edges as clear as a small mesh has', () => {
  const opacityOnMesh = (side) => {
    const nodes = Array.from({ length: side * side }, (_, node) => node);
    const edges = nodes.flatMap((node) =>
      node % side > 0 && node >= side
        ? [
            [node, node - 1],
            [node, node - side],
          ]
        : [],
    );
    const whole = wholeView(
      sceneOf(plainGraph(nodes.length, edges)),
      nodes.flatMap((node) => [node % side, Math.floor(node / side)]),
    );
    return viewOf(project(whole, { x: 15, y: 15, span: 15 }, VIEWPORT)).strokeOpacity;
  };
  expect(opacityOnMesh(450)).toBeCloseTo(opacityOnMesh(30), 1);
});

describe('density', () => {
  const { edges, view } = scatteredView(20_000, 150_000);

  test('thins long edges without changing the total of ink', () => {
    let [ink, lines] = [0, 0];
    for (const { numbers, vertices } of lineBatches(view, new Batch(), edges.length)) {
      for (let at = 0; at < VERTEX * vertices; at += 2 * VERTEX, lines++) {
        const steps = Math.max(Math.abs(numbers[at + 4] - numbers[at]), Math.abs(numbers[at + 5] - numbers[at + 1]));
        ink += steps * numbers[at + 2];
      }
    }
    const { ends } = view.scene.edges;
    const inkOf = (edge) =>
      densityWidth(view, edge) * apart(placeOf(view, ends[2 * edge]), placeOf(view, ends[2 * edge + 1]));
    const unthinned = edges.reduce((sum, _, edge) => sum + inkOf(edge), 0);
    expect(lines).toBeLessThan(0.7 * edges.length);
    expect(ink / unthinned).toBeCloseTo(1, 1);
  });

  test('is no blot: where edges lie hundreds deep it is half clear, and it fades towards the rim', () => {
    const raster = new Raster(200, 150, 0.25);
    const bytes = new Uint8ClampedArray(4 * 200 * 150);
    raster.drawDensity(view);
    raster.copyTo(bytes);
    const opacityAt = (x, y) => bytes[4 * (200 * y + x) + 3] / 255;
    expect(opacityAt(100, 75)).toBeGreaterThan(0.15);
    expect(opacityAt(100, 75)).toBeLessThan(0.5);
    expect(opacityAt(100, 12)).toBeLessThan(0.6 * opacityAt(100, 75));
    expect(opacityAt(2, 2)).toBe(0);
  });
});

describe('picking', () => {
  const { view } = scatteredView(400, 0);
  const nodes = Array.from({ length: 400 }, (_, node) => node);

  test('finds the node under a point, and none in an empty corner', () => {
    expect(nodes.map((node) => nodeAt(view, ...placeOf(view, node)))).toEqual(nodes);
    expect(nodeAt(view, 5, 5)).toBeNull();
  });

  test('finds the nodes in an L-shaped lasso', () => {
    const inL = ([x, y]) => x > 200 && y > 100 && ((x < 600 && y < 250) || (x < 350 && y < 500));
    const found = nodesInside(view, [200, 100, 600, 100, 600, 250, 350, 250, 350, 500, 200, 500]);
    expect(found.length).toBeGreaterThan(50);
    expect([...found]).toEqual(nodes.filter((node) => inL(placeOf(view, node))));
  });
});

describe('a highlight', () => {
  const scene = sceneOf(
    plainGraph(6, [
      [0, 1],
      [1, 2],
      [2, 3],
      [0, 2],
      [3, 4],
    ]),
  );
  const partsOf = ({ nodes, edges: { ends } }) => ({
    nodes: [...nodes.order].sort(),
    edges: Array.from({ length: ends.length / 2 }, (_, edge) => `${ends[2 * edge]}-${ends[2 * edge + 1]}`).sort(),
  });

  test('of a node holds its edges and neighbours, but no edge between two neighbours', () => {
    expect(partsOf(litScene(scene, { nodes: [0] }))).toEqual({ nodes: [0, 1, 2], edges: ['0-1', '0-2'] });
  });

  test('of a path holds its steps, but no short cut', () => {
    const lit = litScene(scene, { nodes: [], path: [3, 2, 1, 0] });
    expect(partsOf(lit)).toEqual({ nodes: [0, 1, 2, 3], edges: ['0-1', '1-2', '2-3'] });
  });

  test('of a path leaves out the way back, unless a step has no other', () => {
    const edges = { ...scene.edges, ends: Uint32Array.of(0, 1, 1, 0, 2, 1), directed: true };
    expect(partsOf(litScene({ ...scene, edges }, { nodes: [], path: [0, 1, 2] })).edges).toEqual(['0-1', '2-1']);
  });
});
