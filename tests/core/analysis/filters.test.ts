import { describe, expect, test } from 'vitest';
import { applyFilters } from '../../../src/core/analysis/apply-filters';
import { subgraphOf } from '../../../src/core/analysis/subgraph';
import { findColumn, valueAt } from '../../../src/core/graph/columns';
import { idAt } from '../../../src/core/graph/ids';
import { numbered } from '../../../src/core/samples/sample-table';
import { topologyOf } from '../../support/graphs';
import { graphFrom } from './graphs';

// a – b – c – d – e, and f – g.
const graph = graphFrom(
  {
    a: { age: 1, kind: 'oak', tall: true },
    b: { age: 2, kind: 'érable', tall: false },
    c: { age: 9 },
    d: { age: 3, kind: 'oak' },
    e: { kind: 'elm' },
    f: { age: 4, kind: 'oak' },
    g: { age: 5, kind: 'elm' },
  },
  ['ab', 'bc', 'cd', 'de', 'fg'].map(([source, target], index) => [source, target, { weight: index }]),
);

const range = (subject, column, min, max) => ({ kind: 'range', subject, column, min, max });
const among = (column, values, exclude = false) => ({ kind: 'category', subject: 'nodes', column, values, exclude });
const near = (nodes, hops) => ({ kind: 'neighbourhood', nodes, hops });
const largest = { kind: 'largest-component' };
const visibility = (filters, of = graph) =>
  applyFilters(
    of,
    filters.map((filter) => ({ enabled: true, ...filter })),
  );

test.each([
  ['no filter', [], 'abcdefg', '11111'],
  ['a range, ends included', [range('nodes', 'age', 2, 5)], 'bdfg', '00001'],
  ['a range of edges', [range('edges', 'weight', 1, 2)], 'abcdefg', '01100'],
  ['categories kept', [among('kind', ['érable', null])], 'bc', '01000'],
  ['categories hidden', [among('kind', ['oak'], true)], 'bceg', '01000'],
  ['numbers as categories', [among('age', [3, null])], 'de', '00010'],
  ['truth values', [among('tall', [true, null], true)], 'b', '00000'],
  ['the largest component', [largest], 'abcde', '11110'],
  ['the largest component of what is left', [range('edges', 'weight', 2, 9), largest], 'cde', '00110'],
  ['the same two the other way round', [largest, range('edges', 'weight', 2, 9)], 'abcde', '00110'],
  ['the largest component among lone nodes', [among('kind', ['elm']), largest], 'e', '00000'],
  ['a neighbourhood', [near([0, 6], 2)], 'abcfg', '11001'],
  ['a neighbourhood that a hidden node cuts off', [range('nodes', 'age', 0, 5), near([0], 9)], 'ab', '10000'],
  ['a filter that is off', [{ ...largest, enabled: false }], 'abcdefg', '11111'],
  ['a column that is gone', [range('nodes', 'height', 0, 1)], 'abcdefg', '11111'],
])('%s', (_, filters, nodes, edges) => {
  const shown = visibility(filters);
  expect([...'abcdefg'].filter((_, node) => shown.nodes[node]).join('')).toBe(nodes);
  expect(shown.edges.join('')).toBe(edges);
  expect([shown.nodeCount, shown.edgeCount]).toEqual([nodes.length, edges.replaceAll('0', '').length]);
});

describe('the subgraph that filters leave', () => {
  test('keeps ids, attributes, positions and directions', () => {
    const whole = { ...graph, positions: Float32Array.from(Array(14).keys()), directed: Uint8Array.of(0, 0, 0, 1, 0) };
    const {
      graph: part,
      nodes,
      edges,
    } = subgraphOf(whole, visibility([among('kind', ['oak', 'elm']), near([3, 5], 1)]));
    expect([[...nodes], [...edges]]).toEqual([
      [3, 4, 5, 6],
      [3, 4],
    ]);
    expect([0, 1].map((edge) => idAt(part.ids, part.sources[edge]) + idAt(part.ids, part.targets[edge]))).toEqual([
      'de',
      'fg',
    ]);
    expect([0, 1, 2, 3].map((node) => valueAt(findColumn(part.nodeColumns, 'kind'), node))).toEqual([
      'oak',
      'elm',
      'oak',
      'elm',
    ]);
    expect([...findColumn(part.edgeColumns, 'weight').values]).toEqual([3, 4]);
    expect([...part.positions]).toEqual([6, 7, 8, 9, 10, 11, 12, 13]);
    expect([...part.directed]).toEqual([1, 0]);
  });

  test('keeps the row numbers of a matrix as ids', () => {
    const matrix = numbered(topologyOf(12, [[8, 11]]));
    const { ids } = subgraphOf(matrix, visibility([largest], matrix)).graph;
    expect([idAt(ids, 0), idAt(ids, 1)]).toEqual(['9', '12']);
  });
});
