import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/random';
import { opacityOf } from '../../../src/core/scene/colour/colour';
import { edgesInView, strokesOf } from '../../../src/core/scene/draw/strokes';
import { trunkStrokes } from '../../../src/core/scene/draw/trunk-strokes';
import { drawingOf, radiusInPositionUnits } from '../../../src/core/scene/view/drawing';
import { densityWidth } from '../../../src/core/scene/view/exposure';
import { frameAll, withoutOutliers } from '../../../src/core/scene/view/framing';
import { isInView, project } from '../../../src/core/scene/view/projection';
import { viewOf } from '../../../src/core/scene/view/view';
import { numberColumn, plainGraph, scatter, sceneOf, VIEWPORT, wholeView } from '../../support/scenes';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const closeUp = (view, zoom, centre = view.camera) =>
  viewOf(project(view, { x: centre.x, y: centre.y, span: view.camera.span / zoom }, VIEWPORT));

describe('the bulk of a graph', () => {
  function framed(positions) {
    const drawing = drawingOf(sceneOf(plainGraph(positions.length / 2, [])), Float32Array.from(positions));
    const view = project(drawing, frameAll(withoutOutliers(drawing), VIEWPORT), VIEWPORT);
    return { span: view.camera.span, outside: range(positions.length / 2).filter((node) => !isInView(view, node)) };
  }

  test.each([60, 20_000])('of %i nodes fills the view, whatever lies far away', (count) => {
    const { positions } = scatter(count, 0);
    const { span, outside } = framed([...positions, 900, 40, 50, -1e30]);
    expect(outside).toEqual([count, count + 1]);
    expect(span / framed(positions).span).toBeCloseTo(1, 1);
  });

  test.each([
    ['a far group of some size', (positions) => positions.map((value, at) => (at < 100 ? value + 1000 : value))],
    ['a node only a little way out', (positions) => positions.with(0, 125)],
    ['any of a handful of nodes', (positions) => positions.slice(0, 20).with(0, 5000)],
    ['the few nodes that are not on one spot', (positions) => positions.fill(0, 6)],
  ])('takes in %s', (_, change) => {
    expect(framed(change(scatter(1000, 0).positions)).outside).toEqual([]);
  });
});

describe('tight groups with long edges between them', () => {
  const [GROUPS, SIZE] = [40, 150];
  const random = seededRandom(3);
  const below = (count) => Math.floor(count * random());
  const centres = scatter(GROUPS, 0).positions;
  const groups = range(GROUPS * SIZE).map((node) => Math.floor(node / SIZE));
  const positions = groups.flatMap((group) => [0, 1].map((axis) => centres[2 * group + axis] + 5 * random()));
  const edges = groups.flatMap((group, node) =>
    range(5).map((at) => [node, at < 3 ? group * SIZE + below(SIZE) : below(groups.length)]),
  );
  const graph = plainGraph(groups.length, edges, { nodeColumns: [numberColumn('community', groups)] });

  /** The mean exposure of an edge within a group, against that of one between two. */
  function contrastOf(view) {
    const { ends } = view.scene.edges;
    const inkOf = (within) => {
      const chosen = range(edges.length).filter((at) => (groups[ends[2 * at]] === groups[ends[2 * at + 1]]) === within);
      return chosen.reduce((sum, edge) => sum + densityWidth(view, edge), 0) / chosen.length;
    };
    return inkOf(true) / inkOf(false);
  }

  test('keep their own edges at full strength, and the long ones fade', () => {
    const plain = wholeView(sceneOf(graph, { nodes: { colour: { kind: 'auto' } } }), positions);
    const coloured = wholeView(sceneOf(graph), positions);
    expect([coloured.dense, coloured.gain]).toEqual([true, plain.gain]);
    expect(contrastOf(coloured)).toBeGreaterThan(2.5 * contrastOf(plain));
  });

  test('leave edges alone that were given a colour', () => {
    const scene = sceneOf(graph, { edges: { colour: { kind: 'fixed', colour: '#884400' } } });
    expect(wholeView(scene, positions).crossingInk).toBe(1);
  });

  test('show, from close by, the edges of the nodes in view more clearly than those that pass', () => {
    const view = closeUp(wholeView(sceneOf(graph), positions), 40, { x: positions[0], y: positions[1] });
    const { ends } = view.scene.edges;
    const strokes = [...strokesOf(view, edgesInView(view))];
    const own = strokes.filter(({ edge }) => isInView(view, ends[2 * edge]) || isInView(view, ends[2 * edge + 1]));
    const faintest = (some) => Math.min(...some.map(({ colour }) => opacityOf(colour)));
    expect(own.length).toBeGreaterThan(20);
    expect(faintest(strokes)).toBeLessThan(0.4 * faintest(own));
  });
});

test('closing in pulls huddled neighbours apart, though from afar they are as large as any nodes', () => {
  const huddles = scatter(6000, 0).positions;
  const positions = range(6000).flatMap((huddle) =>
    [0, 0.15, 0.3].flatMap((shift) => [huddles[2 * huddle] + shift, huddles[2 * huddle + 1]]),
  );
  const edges = range(18_000).flatMap((node) => (node % 3 ? [[node - 1, node]] : []));
  const [joined, loose] = [edges, []].map((some) => wholeView(sceneOf(plainGraph(18_000, some)), positions));
  const close = closeUp(joined, 10);
  expect(joined.radius).toBeCloseTo(loose.radius, 1);
  expect(close.radius).toBeLessThan(0.5 * 0.15 * close.scale);
  expect(closeUp(loose, 10).radius).toBeGreaterThan(0.5 * 0.15 * close.scale);
});

test('a radius in the unit of the positions scales with them, and passes over nodes that have none', () => {
  const { positions } = scatter(500, 0);
  const larger = Float32Array.from([NaN, NaN, ...positions], (value) => 8 * value);
  expect(radiusInPositionUnits(larger) / radiusInPositionUnits(positions)).toBeCloseTo(8, 5);
});

describe('the trunk', () => {
  const COUNT = 2 ** 13 - 1;
  const binary = range(COUNT - 1).map((edge) => [edge + 1, edge >> 1]);
  const trunkOf = (edges, count = COUNT) => sceneOf(plainGraph(count, edges)).trunk;

  test('of a binary tree is its upper levels, each edge with the nodes below it', () => {
    const { ends, loads } = trunkOf(binary);
    const below = (node) => 2 ** (13 - Math.floor(Math.log2(node + 1))) - 1;
    const children = range(loads.length).map((edge) => ends[2 * edge + 1]);
    expect(children.toSorted((a, b) => a - b)).toEqual(range(511).slice(1));
    expect(children.map((_, edge) => ends[2 * edge])).toEqual(children.map((child) => (child - 1) >> 1));
    expect([...loads]).toEqual(children.map(below).toSorted((a, b) => b - a));
  });

  test('survives a few cycles, and a path or a network has none', () => {
    const across = (count) => range(count).map((at) => [COUNT - 1 - at, COUNT - 4000 - at]);
    expect(trunkOf([...binary, ...across(50)]).loads[0]).toBe(4095);
    expect(trunkOf([...binary, ...across(1000)], 2 * COUNT)).toBeUndefined();
    expect(trunkOf(range(COUNT - 1).map((node) => [node, node + 1]))).toBeUndefined();
  });

  test('tapers, and gives way to the plain edges from close by', () => {
    const view = wholeView(sceneOf(plainGraph(COUNT, binary)), scatter(COUNT, 0).positions, {
      width: 300,
      height: 300,
    });
    const widths = [...trunkStrokes(view)].map(({ width }) => width);
    expect(widths[0]).toBeGreaterThan(2 * widths.at(-1));
    expect([...trunkStrokes(closeUp(view, 10))]).toEqual([]);
  });
});
