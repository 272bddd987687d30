import Graph from 'graphology';
import * as heavytail from 'heavytail';
import { expect, test } from 'vitest';
import { range } from '../support/layouts';

const { assign, layout, metrics, refine } = heavytail;
const ring = (count) => range(count).map((node) => [node, (node + 1) % count]);

test('the public surface is these four functions', () => {
  expect(
    Object.keys(heavytail)
      .filter((name) => name !== 'default')
      .sort(),
  ).toEqual(['assign', 'layout', 'metrics', 'refine']);
});

test('an edge list is laid out by id, whatever the ids are', async () => {
  const points = await layout({
    nodes: ['alone'],
    edges: [
      ['__proto__', 'constructor'],
      ['constructor', 7],
    ],
  });
  expect(Object.keys(points).sort()).toEqual(['7', '__proto__', 'alone', 'constructor']);
  expect(Object.values(points).every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
});

test("assign sets a graphology graph's x and y, which the other functions then read", async () => {
  const graph = new Graph();
  for (const [source, target] of ring(50)) graph.mergeEdge(source, target);
  graph.setNodeAttribute(0, 'label', 'first');
  await assign(graph);
  expect(graph.getNodeAttributes(0)).toEqual({ label: 'first', ...(await layout(ring(50)))[0] });
  expect(metrics(graph).np1).toEqual({ value: 1 });
  expect(metrics(graph, { positions: await refine(graph, 'even') }).crosslessness.value).toBe(1);
  expect((await refine(graph, { focus: [0] }))[0].x).toBe(graph.getNodeAttribute(0, 'x'));
});

test('a signal stops a run from a timer, and the next run is unharmed', async () => {
  const controller = new AbortController();
  let reached = 0;
  const onProgress = ({ fraction }) => {
    if (!reached && fraction > 0) setTimeout(() => controller.abort());
    reached = fraction;
  };
  const stopped = layout(ring(5000), { signal: controller.signal, onProgress, iterations: 100_000 });
  const next = layout(ring(300));
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
  expect(reached).toBeLessThan(0.5);
  expect(await next).toEqual(await layout(ring(300)));
});

test('bad input is refused with the reason', async () => {
  await expect(layout([['oak']])).rejects.toThrow('must be text or a number, not undefined');
  await expect(layout(ring(3), { gamma: 0 })).rejects.toThrow('gamma must be');
  await expect(refine(ring(3), 'even')).rejects.toThrow('no positions to refine');
  await expect(refine(ring(3), { focus: ['fir'] })).rejects.toThrow('no node "fir"');
  expect(() => metrics(ring(3))).toThrow('finite x and y');
});

test('an emphasis reaches both a layout and its refinement', async () => {
  const edges = range(60).flatMap((a) =>
    range(a)
      .filter((b) => a % 2 === b % 2 || a === 1)
      .map((b) => [a, b]),
  );
  const far = await layout(edges, { emphasis: 'distances' });
  expect(await layout(edges, { alpha: 0.1 })).toEqual(far);
  expect(await layout(edges)).not.toEqual(far);
  const evened = await refine(edges, 'even', { positions: far, emphasis: 'distances' });
  expect(await refine(edges, { alpha: 0.1 * 0.2, beta: 16, gamma: 3 }, { positions: far })).toEqual(evened);
  expect(await refine(edges, 'even', { positions: far })).not.toEqual(evened);
});

test('a call that waits for its turn rejects as soon as it is aborted', async () => {
  const order = [];
  const stop = new AbortController();
  const first = layout(ring(3000)).then(() => order.push('first'));
  const second = layout(ring(5), { signal: stop.signal }).catch((reason) => order.push(reason));
  stop.abort('no longer wanted');
  await Promise.all([first, second]);
  expect(order).toEqual(['no longer wanted', 'first']);
});

test.each([
  [() => layout({}), 'Give an edge list or a graphology graph.'],
  [() => layout({ nodes: ['a'] }), 'Give an edge list or a graphology graph.'],
  [() => layout({ nodes: 3, edges: [] }), 'nodes must be a list of node ids, not a number.'],
  [() => layout({ nodes: [], edges: null }), 'edges must be a list of pairs of node ids, not null.'],
  [() => layout(['ab']), 'Edge 0 is not a pair of node ids.'],
  [() => layout(ring(3), null), 'The options must be an object, not null.'],
  [() => layout(ring(3), { pinned: 1 }), 'pinned must be a list of node ids, not a number.'],
  [() => layout(ring(3), { pinned: 'oak' }), 'pinned must be a list of node ids, not text.'],
  [() => layout(ring(3), { signal: new AbortController() }), 'signal must be an AbortSignal, not an object.'],
  [() => layout(ring(3), { onProgress: true }), 'onProgress must be a function, not a boolean.'],
  [() => layout(ring(3), { positions: new Map() }), 'positions must be an object of { x, y } by id, not a Map.'],
  [() => assign(ring(3)), 'assign needs a graphology graph. For an edge list, use layout.'],
  [() => refine(ring(3), { focus: 0 }), 'focus must be a list of node ids, not a number.'],
  [async () => metrics(ring(3), 'exact'), 'The options must be an object, not text.'],
])('a malformed argument gets a plain error: %#', async (call, message) => {
  await expect(call()).rejects.toThrow(message);
});
