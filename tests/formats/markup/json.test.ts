import { expect, test } from 'vitest';
import { json } from '../../../src/formats/json/format';
import { readInChunks, readText } from './read-text';

const read = (value) => readText(json, typeof value === 'string' ? value : JSON.stringify(value, null, 1));

test('graphology has keys, mixed directions and a look', async () => {
  const { nodes, edges, notices } = await read({
    edges: [
      { key: 'e', source: 'a', target: 'b', undirected: true, attributes: { source: 'survey', size: 2 } },
      { source: 'b', target: 'a' },
    ],
    nodes: [
      { key: 'a', attributes: { x: 1, y: 2, size: 3, color: 'rgba(1,2,3,0.2)', zip: '10', tags: [1, { a: null }] } },
      { key: 'b' },
    ],
    options: { type: 'mixed' },
  });
  expect(nodes).toEqual([
    { $id: 'a', $at: [1, 2], $size: 3, $colour: '#01020333', zip: '10', tags: '[1,{"a":null}]' },
    { $id: 'b' },
  ]);
  expect(edges).toEqual([{ $ends: 'a -- b', id: 'e', source: 'survey', $size: 2 }, { $ends: 'b -> a' }]);
  expect(notices).toEqual([]);
});

test('NetworkX has long ids, tuples, NaN and positions in pairs', async () => {
  const { nodes, edges } = await read(`{"directed": true, "graph": {}, "nodes": [{"id": 9007199254740993, "v": NaN},
    {"id": 9007199254740992, "v": -Infinity}, {"id": [0, 1], "pos": [0.5, 2]}],
    "edges": [{"source": 9007199254740993, "target": [0,1], "weight": 1e-3}]}`);
  expect(nodes).toEqual([
    { $id: '9007199254740993' },
    { $id: '9007199254740992', v: -Infinity },
    { $id: '[0,1]', pos: '[0.5,2]', $at: [0.5, 2] },
  ]);
  expect(edges).toEqual([{ $ends: '9007199254740993 -> [0,1]', weight: 0.001 }]);
});

const link = (source, target) => ({ source, target });
const named = [{ name: 'oak' }, { name: 'elm' }, { name: 'oak' }];

test.each([
  ['numbers that are ids', { nodes: [{ id: 1 }, { id: 0 }], links: [link(0, 1)] }, ['0 -- 1']],
  ['numbers that are places', { nodes: [{ id: 1 }, { id: 2 }], links: [link(0, 1)] }, ['1 -- 2']],
  ['places among repeated names', { nodes: named, links: [link(2, 0)] }, ['oak (node 2) -- oak']],
  ['names', { nodes: named, links: [link('elm', 'oak')] }, ['elm -- oak']],
  ['whole nodes', { nodes: named, links: [link({ name: 'elm', index: 1 }, { index: 0 })] }, ['elm -- oak']],
  ['from and to', { nodes: [{ id: 'a' }], edges: [{ from: 'a', to: 'b' }] }, ['a -- b']],
  ['a bare list of edges', [link('a', 'b')], ['a -> b']],
  ['pairs', { nodes: ['a', 'b'], edges: [['a', 'b', 2]] }, ['a -- b']],
  ['lines', '{"source": "a", "target": "b"}\n{"source": "b", "target": "c"}\n', ['a -> b', 'b -> c']],
  [
    'adjacency',
    { nodes: [{ id: 'a' }, { id: 'b' }], adjacency: [[{ id: 'b' }], [{ id: 'a' }, { id: 'b' }]] },
    ['a -- b', 'b -- b'],
  ],
  [
    'the JSON Graph Format',
    { graphs: [{ directed: true, nodes: { a: {} }, edges: [link('a', 'a')] }, { edges: [link(1, 2)] }] },
    ['a -> a'],
  ],
])('ends may be given as %s', async (_, file, ends) => {
  expect((await read(file)).edges.map((edge) => edge.$ends)).toEqual(ends);
});

const oak = { data: { id: 'a', name: 'Oak', source: 'atlas' }, position: { x: 5, y: 7 }, selected: false };
const loop = { data: { id: 'e', source: 'a', target: 'a', interaction: 'pp' } };

test.each(
  [{ elements: { nodes: [oak], edges: [loop] } }, { elements: [oak, loop] }, [loop, oak]].map((file) => [file]),
)('Cytoscape form %# has y pointing down', async (file) => {
  const { nodes, edges } = await read(file);
  expect(nodes).toEqual([{ $id: 'a', name: 'Oak', source: 'atlas', $at: [5, -7] }]);
  expect(edges).toEqual([{ $ends: 'a -> a', id: 'e', interaction: 'pp' }]);
});

test('D3 has y pointing down after a simulation, and values for weights', async () => {
  const { nodes, edges } = await read({
    nodes: [{ id: 'a', x: 1, y: 2, vy: 0 }],
    links: [{ ...link('a', 'a'), value: 3 }],
  });
  expect([nodes[0].$at, edges[0].weight]).toEqual([[1, -2], 3]);
});

test("Neo4j's export has a node or a relationship on each line", async () => {
  const { nodes, edges } = await read(`{"type":"node","id":"0","labels":["User"],"properties":{"age":42}}
{"type":"relationship","id":"0","label":"KNOWS","properties":{"id":7},"start":{"id":"0"},"end":{"id":"0"}}`);
  expect(nodes).toEqual([{ $id: '0', labels: '["User"]', age: 42 }]);
  expect(edges).toEqual([{ $ends: '0 -> 0', id: '0', 'id (2)': 7, label: 'KNOWS' }]);
});

test('a file that was edited by hand is read', async () => {
  const { nodes, edges } = await read(`// trees
    {"nodes": [{"id": "a//b", "age": 3,}, /* } */ {"id": "c", "age": "n/a", "note": "none"},],
     "links": [{"source": "c", "target": "c", "weight": "2.5"}]}`);
  expect(nodes).toEqual([
    { $id: 'a//b', age: 3 },
    { $id: 'c', note: 'none' },
  ]);
  expect(edges).toEqual([{ $ends: 'c -- c', weight: 2.5 }]);
});

test('a size or a colour that may be data stays an attribute too', async () => {
  const { nodes } = await read({ nodes: [{ id: 'a', size: 120, color: 'red' }] });
  expect(nodes).toEqual([{ $id: 'a', size: 120, color: 'red', $size: 120, $colour: '#ff0000ff' }]);
});

test.each([
  ['{"nodes": [\n{"id": "a"}', 'line 2: the file ends early, inside a list.'],
  ['{"nodes": [\n{"id": "a"},\n,]}', 'line 3: expected a value, but found ",".'],
  ['{"nodes": [{"id": "a"} {"id": "b"}]}', 'expected a comma'],
  ['{"nodes": [{"id": oak}]}', '"oak" is not a JSON value'],
  ['{"nodes": [{"id": "a\\q"}]}', 'stray backslash'],
  ['{"links": [{"source": "a"}]}', 'edge number 1 has no target.'],
  ['{"name": "package"}', 'no list called "nodes"'],
  ['{"nodes": []}\n{"nodes": []}', 'line 2: there is more after the end'],
  ['[[0,1,0,0],[1,0,0,0]]', 'Save a matrix as CSV'],
  [`{"a":${'['.repeat(300)}`, 'levels of nesting'],
])('broken JSON %# is refused', async (text, message) => expect((await read(text)).refusal).toMatch(message));

test('a message quotes a whole character, wherever the chunks end', async () => {
  expect((await readInChunks(json, '{"nodes": [1 🌳]}', 1)).refusal).toContain('"🌳"');
});
