import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/random';
import { withOpacity } from '../../../src/core/scene/colour/colour';
import { layersOf, markersOf } from '../../../src/core/scene/compose/compose';
import { labelCandidates } from '../../../src/core/scene/labels/candidates';
import { placeLabels } from '../../../src/core/scene/labels/labels';
import { blocksOf } from '../../../src/core/scene/labels/wrap';
import { project, screenX, screenY } from '../../../src/core/scene/view/projection';
import { viewOf } from '../../../src/core/scene/view/view';
import { gapBetween, labelsIn, measure } from '../../support/labels';
import { plainGraph, scatter, sceneOf, textColumn, VIEWPORT, wholeView } from '../../support/scenes';

const labelled = (labels) => labels.flatMap(({ node }) => node ?? []);

function namedView(positions, edges, nameOf = (node) => `Place ${node}`, changes = {}) {
  const names = Array.from({ length: positions.length / 2 }, (_, node) => nameOf(node));
  const scene = sceneOf(plainGraph(names.length, edges, { nodeColumns: [textColumn('label', names)] }));
  return wholeView({ ...scene, ...changes }, positions);
}

/** As on a map of flights: the lower a node's number, the more edges it has and the nearer the middle it lies. */
function hubsInTheMiddle(changes) {
  const random = seededRandom(3);
  const nodes = Array.from({ length: 600 }, (_, node) => node);
  const positions = nodes.flatMap((node) => {
    const distance = (node + 25) ** 0.75;
    return [distance * Math.cos(2.4 * node), distance * Math.sin(2.4 * node)];
  });
  const edges = nodes.flatMap((node) => [1, 2, 3, 4].map(() => [node, Math.floor(600 * random() ** 3)]));
  return namedView(positions, edges, (node) => `Airport number ${node}`, changes);
}

describe('labels', () => {
  test.each([30, 300, 5000])('of %i nodes never overlap or leave the view', (nodeCount) => {
    const { edges, positions } = scatter(nodeCount, nodeCount, nodeCount);
    const names = Array.from({ length: nodeCount }, (_, node) => 'name'.repeat(1 + (node % 4)));
    const graph = plainGraph(nodeCount, edges, {
      nodeColumns: [textColumn('label', names)],
      edgeColumns: [textColumn('kind', names)],
    });
    const view = wholeView(sceneOf(graph, { edges: { label: { kind: 'column', column: 'kind' } } }), positions);
    const labels = labelsIn(view);
    expect(labels.length).toBeGreaterThan(15);
    expect(labels[0].node).toBe(view.scene.nodes.order[0]);
    expect(labels.some(({ node }) => node === undefined)).toBe(nodeCount <= 300);
    for (const [at, a] of labels.entries()) {
      expect(Math.min(a.left, a.top, VIEWPORT.width - a.right, VIEWPORT.height - a.bottom)).toBeGreaterThanOrEqual(0);
      const hits = labels
        .slice(at + 1)
        .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
      expect(hits).toEqual([]);
    }
  });

  test("keep off their node's own edge where they can", () => {
    const view = wholeView(sceneOf(plainGraph(2, [[0, 1]])), [0, 0, 1, 0]);
    const label = labelsIn(view).find(({ node }) => node === 0);
    expect(label.right).toBeLessThan(screenX(view, 0));
  });

  test('go to a focus and its neighbours, however minor they are', () => {
    const { edges, positions } = scatter(5000, 15_000);
    const view = wholeView(sceneOf(plainGraph(5000, edges)), positions);
    const focus = view.scene.nodes.order[4000];
    const expected = edges.filter((ends) => ends.includes(focus)).flat();
    const labels = labelsIn(view, { focus: [focus] });
    expect(expected.length).toBeGreaterThan(2);
    expect(labels.map(({ node }) => node)).toEqual(expect.arrayContaining(expected));
  });
});

describe('in a crowd', () => {
  const view = hubsInTheMiddle();
  const labels = labelsIn(view);
  const ranks = labelled(labels).map((node) => view.scene.nodes.order.indexOf(node));

  test('the hubs are labelled, though they lie thickest, and no minor node is for having room', () => {
    expect(ranks.slice(0, 4)).toEqual([0, 1, 2, 3]);
    expect(Math.max(...ranks)).toBeLessThan(150);
  });

  test('each labelled node has a ring, and its label beside it and across no other labelled node', () => {
    const rings = markersOf(layersOf(view, {}), {}, labels);
    for (const label of labels) {
      expect(rings.some(({ x, y }) => x === screenX(view, label.node) && y === screenY(view, label.node))).toBe(true);
      expect(gapBetween(view, label, label.node)).toBeLessThan(6);
      for (const node of labelled(labels)) expect(gapBetween(view, label, node)).toBeGreaterThan(-1.01);
    }
  });

  test('the user sets how many there are, how large, and which are always there', () => {
    const labelsWith = (labelling) =>
      labelsIn(hubsInTheMiddle({ labelling: { scale: 1, amount: 1, always: [], ...labelling } }));
    expect(labelsWith({ amount: 3 }).length).toBeGreaterThan(1.5 * labels.length);
    expect(labelsWith({ amount: 0.05 }).length).toBeLessThan(0.6 * labels.length);
    expect(labelled(labelsWith({ amount: 0, always: [599, 40] }))).toEqual([599, 40]);
    expect(labelsWith({ scale: 1.5 })[0].size).toBe(1.5 * labels[0].size);
  });

  test('a faded node has none', () => {
    const { nodes } = view.scene;
    const colours = nodes.colours.map((colour, node) => (node % 2 ? colour : withOpacity(colour, 0.15)));
    const shown = labelled(labelsIn({ ...view, scene: { ...view.scene, nodes: { ...nodes, colours } } }));
    expect(new Set(shown.map((node) => node % 2))).toEqual(new Set([1]));
  });

  test('none lies under a control', () => {
    const control = { left: 0, top: 0, right: 400, bottom: 600 };
    const placed = placeLabels(view, labelCandidates(view), measure, [control]);
    expect(Math.min(...labels.map(({ left }) => left))).toBeLessThan(400);
    expect(Math.min(...placed.map(({ left }) => left))).toBeGreaterThanOrEqual(400);
    expect(placed.length).toBeGreaterThan(3);
  });
});

test('among few nodes, only the labels of the leading ones may lie across any other', () => {
  const { edges, positions } = scatter(200, 300);
  const view = namedView(positions, edges);
  const later = labelsIn(view).filter(({ node }) => view.scene.nodes.order.indexOf(node) >= 12);
  expect(later.length).toBeGreaterThan(30);
  for (const label of later) {
    expect(Math.min(...Array.from(view.scene.nodes.order, (node) => gapBetween(view, label, node)))).toBeGreaterThan(
      -1.01,
    );
  }
});

describe('a long text', () => {
  test.each([
    ['of words', 'The National Aeronautics and Space Administration of the United States of America', ' '],
    ['with no spaces', 'org_example_project_module_AbstractSingletonProxyFactoryBean_inner', ''],
    ['of one word', 'x'.repeat(150), ''],
    ['in Chinese', '中华人民共和国国家航天局对地观测与数据中心以及探月与航天工程中心联合办公室', ''],
    ['of flags', '🇫🇷'.repeat(20), ''],
  ])('%s is wrapped, and loses nothing', (_, text, joint) => {
    const [{ lines, right, left, bottom, top }] = labelsIn(namedView([0, 0], [], () => text));
    expect(lines.length).toBeGreaterThan(1);
    expect(lines.join(joint)).toBe(text);
    expect(right - left).toBeLessThan(270);
    expect(right - left).toBeCloseTo(Math.max(...lines.map((line) => measure(line, 12))));
    expect(bottom - top).toBeGreaterThan(12 * lines.length);
    if (text.startsWith('🇫🇷')) expect(lines.map((line) => line.length % 4)).toEqual(lines.map(() => 0));
  });

  test('has lines of about one length', () => {
    expect(blocksOf('Charles de Gaulle Airport', 12, measure)[0].lines).toEqual(['Charles de', 'Gaulle Airport']);
  });

  test('has no line that starts with a lone mark', () => {
    const starts = blocksOf('Manfred Weberson · politician of Bavaria', 12, measure).flatMap(({ lines }) => lines);
    expect(starts.filter((line) => line.startsWith('·'))).toEqual([]);
    expect(blocksOf('Europe Parliament · government of it', 12, measure)[0].lines[0]).toBe('Europe Parliament ·');
  });
});

describe('names of groups', () => {
  /** Three large groups and a tiny one, each in a heap of its own, and a fifth that is strewn over everything. */
  const heaps = [
    { x: 0, y: 0, radius: 14, count: 3000 },
    { x: 100, y: 0, radius: 12, count: 2000 },
    { x: 50, y: 70, radius: 10, count: 1500 },
    { x: 118, y: 8, radius: 1, count: 22 },
    { x: 50, y: 20, radius: 70, count: 1500 },
  ];
  const random = seededRandom(5);
  const ofNode = Int32Array.from(heaps.flatMap(({ count }, group) => new Array(count).fill(group)));
  const positions = Array.from(ofNode).flatMap((group) => {
    const { x, y, radius } = heaps[group];
    const [distance, angle] = [radius * Math.sqrt(random()), 2 * Math.PI * random()];
    return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
  });
  const groups = { ofNode, names: ['Oaks', 'Elms', 'Firs', 'Yews', 'Weeds'] };
  const view = namedView(positions, [], undefined, { groups });
  const from = (x, y, span) => viewOf(project(view, { x, y, span }, VIEWPORT));
  const namesIn = (seen, emphasis) => labelsIn(seen, emphasis).filter(({ group }) => group !== undefined);

  test('stand on the large groups at overview, and a scattered group has none', () => {
    const names = namesIn(view);
    expect(names.map(({ text }) => text)).toEqual(['Oaks', 'Elms', 'Firs']);
    for (const { group, left, right, top, bottom } of names) {
      const { x, y, radius } = heaps[group];
      const dx = (left + right) / 2 - (view.originX + x * view.scale);
      const dy = (top + bottom) / 2 - (view.originY - y * view.scale);
      expect(Math.hypot(dx, dy)).toBeLessThan(radius * view.scale);
    }
  });

  test('come to smaller groups as one closes in, and then give way to the nodes', () => {
    expect(namesIn(from(105, 0, 60)).map(({ text }) => text)).toEqual(['Elms', 'Yews']);
    expect(namesIn(from(0, 0, 12))).toEqual([]);
    expect(labelled(labelsIn(from(0, 0, 12))).length).toBeGreaterThan(10);
  });

  test('are left out while something is selected', () => {
    expect(namesIn(view, { selection: [0] })).toEqual([]);
  });
});
