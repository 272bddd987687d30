import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cancelled } from '../../../src/core/errors';
import { float32Text } from '../../../src/formats/output/float32-text';
import { readGraph } from '../../../src/formats/read-graph';
import { outputFormatFor, writeGraphFile } from '../../../src/formats/writers';
import { described } from '../../support/described-graph';
import { numberColumn, plainGraph } from '../../support/scenes';
import { scratchFolders } from '../../support/scratch';
import { anyGraph } from './any-graph';

const newFolder = scratchFolders();

async function roundTrip(graph, path) {
  await writeGraphFile(path, { graph });
  const { graph: read, notices } = await readGraph([path]);
  const hasUnplaced = graph.positions?.some(Number.isNaN);
  expect(notices).toEqual(hasUnplaced ? [expect.stringContaining('no position')] : []);
  return described(read);
}

describe.each(['gexf', 'graphml', 'json'])('%s', (ending) => {
  const path = join(newFolder(), `graph.${ending}`);

  test('reads back as it was written', async () => {
    const property = fc.asyncProperty(anyGraph, async (graph) => {
      expect(await roundTrip(graph, path)).toEqual(described(graph));
    });
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });

  test('holds a graph with no nodes', async () => {
    expect(await roundTrip(plainGraph(0, []), path)).toEqual({ nodes: [], edges: [] });
  });

  test('keeps an attribute that has the name of a part of the look', async () => {
    const extras = { positions: Float32Array.of(1, 2), nodeColumns: [numberColumn('x', [-122.5])] };
    const { nodes } = await roundTrip(plainGraph(1, [], extras), path);
    expect(nodes).toEqual([{ $id: '0', $at: [1, 2], [ending === 'gexf' ? 'x' : 'x (2)']: -122.5 }]);
  });

  test('can be stopped', async () => {
    const progress = () => {
      throw new Cancelled();
    };
    await expect(writeGraphFile(path, { graph: plainGraph(1, []) }, { progress })).rejects.toThrow(Cancelled);
  });
});

test('a 32-bit float is spelled briefly and exactly', () => {
  expect([0.1, -254.07549, 1e-30, 3e20].map((value) => float32Text(Math.fround(value)))).toEqual([
    '0.1',
    '-254.07549',
    '1e-30',
    '300000000000000000000',
  ]);
  const isExact = (value) => Math.fround(Number(float32Text(value))) === value;
  fc.assert(fc.property(fc.float({ noNaN: true }), isExact), { seed: 1, numRuns: 20_000 });
});

test('the longest ending picks the format, in any case', () => {
  expect(['a.GEXF', 'a.csv', 'a.edges.csv'].map((path) => outputFormatFor(path).id)).toEqual([
    'gexf',
    'nodes',
    'edges',
  ]);
  expect(() => outputFormatFor('a.doc')).toThrow(/a\.doc names no format.*\.graphml/);
});
