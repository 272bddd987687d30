import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Graph from 'graphology';
import { parse as parseGexf } from 'graphology-gexf';
import { parse as parseGraphml } from 'graphology-graphml';
import { beforeAll, expect, test } from 'vitest';
import { textListOf } from '../../../src/core/graph/text-list';
import { unmonitored } from '../../../src/core/monitor';
import { writeGexf } from '../../../src/formats/gexf/write-gexf';
import { writeGraphFile } from '../../../src/formats/writers';
import { numberColumn, plainGraph, textColumn } from '../../support/scenes';
import { scratchFolders } from '../../support/scratch';

const LABEL = '<Oak> & "Elm"\n\t\r🌳 ]]> =1+1';
const graph = plainGraph(
  2,
  [
    [0, 1],
    [0, 1],
    [1, 1],
  ],
  {
    directed: true,
    ids: { kind: 'listed', texts: textListOf(['a & b', '007']) },
    nodeColumns: [
      textColumn('label', [LABEL, 'bell\x07']),
      { name: 'big count', type: 'integer', values: Float64Array.of(2 ** 40, 3) },
      { name: 'old', type: 'boolean', values: Int8Array.of(1, 0) },
    ],
    edgeColumns: [numberColumn('weight', [0.1, -2, 1e-7]), textColumn('id', ['same', 'same', 'same'])],
    positions: Float32Array.of(0.1, -20.5, 3, 4),
    nodeColours: Uint32Array.of(0xff996633, 0xff000000),
    nodeSizes: Float32Array.of(12.5, 1),
  },
);
const data = { label: LABEL, 'big count': 2 ** 40, old: true };
const geometry = { x: 0.1, y: -20.5, size: 12.5 };
const rgb = { r: 0x33, g: 0x66, b: 0x99 };
const EDGES = [
  ['a & b', '007', 0.1],
  ['a & b', '007', -2],
  ['007', '007', 1e-7],
];

const python = ['/usr/bin/python3', 'python3'].find(
  (name) => spawnSync(name, ['-c', 'import networkx, igraph']).status === 0,
);
const folder = scratchFolders()();
const pathOf = (ending) => join(folder, `graph.${ending}`);

beforeAll(() => Promise.all(['gexf', 'graphml', 'json'].map((ending) => writeGraphFile(pathOf(ending), { graph }))));

test.each([
  ['gexf', (text) => parseGexf(Graph, text), 'rgb(51,102,153)'],
  ['graphml', (text) => parseGraphml(Graph, text), '#336699'],
  ['json', (text) => Graph.from(JSON.parse(text)), '#336699'],
])('graphology reads our %s', (ending, parse, color) => {
  const read = parse(readFileSync(pathOf(ending), 'utf8'));
  expect(read.type).toBe('directed');
  expect(read.getNodeAttributes('a & b')).toMatchObject({ ...data, ...geometry, color });
  expect(read.mapEdges((_, { weight }, source, target) => [source, target, weight])).toEqual(EDGES);
});

test('NetworkX and igraph read our GraphML, and NetworkX our GEXF', ({ skip }) => {
  skip(!python && !process.env.CI, 'needs NetworkX and igraph (apt install python3-networkx python3-igraph)');
  const script = fileURLToPath(new URL('peers.py', import.meta.url));
  const { graphml, gexf, igraph } = JSON.parse(
    execFileSync(python ?? 'python3', [script, pathOf('graphml'), pathOf('gexf')]),
  );
  expect(graphml.nodes['a & b']).toEqual({ ...data, ...geometry, ...rgb });
  expect(gexf.nodes['a & b']).toMatchObject({
    ...data,
    viz: { color: rgb, size: 12.5, position: { x: 0.1, y: -20.5 } },
  });
  for (const { directed, nodes, edges } of [graphml, gexf]) {
    expect(directed).toBe(true);
    expect(nodes['007'].label).toBe('bell_x0007_');
    expect(edges.map(([source, target, { weight }]) => [source, target, weight])).toEqual(EDGES);
  }
  expect(igraph.nodes[0]).toMatchObject({ ...data, ...geometry, ...rgb });
  expect(igraph.edges).toEqual([
    [0, 1, 0.1],
    [0, 1, -2],
    [1, 1, 1e-7],
  ]);
});

test('NetworkX reads GEXF with lists, an edge attribute called key, and edges of both kinds', ({ skip }) => {
  skip(!python && !process.env.CI, 'needs NetworkX (apt install python3-networkx)');
  const mixed = plainGraph(
    3,
    [
      [0, 1],
      [1, 2],
    ],
    {
      directed: Uint8Array.of(1, 0),
      nodeColumns: [{ ...textColumn('marks', ['[1.5,2]', '[]', '[3]']), type: 'json' }],
      edgeColumns: [numberColumn('key', [Infinity, 0])],
    },
  );
  const input = [...writeGexf({ graph: mixed }, unmonitored)].join('');
  const script =
    'import networkx, sys; g = networkx.read_gexf(sys.stdin.buffer); print(g.nodes["0"]["marks"], list(g.edges(data="key_")))';
  expect(execFileSync(python, ['-c', script], { input, encoding: 'utf8' }).trim()).toBe(
    "[1.5,2] [('0', '1', inf), ('1', '2', 0.0), ('2', '1', 0.0)]",
  );
  expect(parseGexf(Graph, input)).toMatchObject({ directedSize: 1, undirectedSize: 1 });
});

test('GEXF 1.3 has typed lists, which graphology reads', () => {
  const listed = plainGraph(1, [], { nodeColumns: [{ ...textColumn('marks', ['[1.5,2]']), type: 'json' }] });
  const text = [...writeGexf({ graph: listed }, unmonitored, { version: '1.3' })].join('');
  expect(text).toContain('xmlns="http://gexf.net/1.3"');
  expect(parseGexf(Graph, text).getNodeAttribute('0', 'marks')).toEqual([1.5, 2]);
});
