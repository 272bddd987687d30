import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Graph from 'graphology';
import { parse as parseGexf } from 'graphology-gexf';
import { parse as parseGraphml } from 'graphology-graphml';
import { beforeAll, expect, test } from 'vitest';
import { textListOf } from '../../../src/core/graph/text-list';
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
  const python = ['/usr/bin/python3', 'python3'].find(
    (name) => spawnSync(name, ['-c', 'import networkx, igraph']).status === 0,
  );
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
