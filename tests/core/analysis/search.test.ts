import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchNodes } from '../../../src/core/analysis/search';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { numbered } from '../../../src/core/samples/sample-table';
import { topologyOf } from '../../support/graphs';
import { graphFrom } from './graphs';

const labelled = (labels, edges?) =>
  graphFrom(
    labels.map((label, node) => [`#${node}`, { label }]),
    edges,
  );
const found = (graph, query, options?) => searchNodes(graph, query, options).hits.map((hit) => hit.text);

test('whole matches come first, then beginnings, word starts and the rest', () => {
  const graph = labelled(['Cloak', 'Red oak', 'Elm', 'Oakland', 'OAK']);
  expect(found(graph, ' oak ')).toEqual(['OAK', 'Oakland', 'Red oak', 'Cloak']);
  expect(searchNodes(graph, 'oak', { limit: 1 })).toEqual({
    hits: [{ node: 4, column: 'label', text: 'OAK' }],
    total: 4,
  });
  expect(found(graph, 'oak', { mask: Uint8Array.of(1, 0, 1, 1, 0) })).toEqual(['Oakland', 'Cloak']);
  expect(searchNodes(graph, ' ').total).toBe(0);
});

test('equal matches come by falling degree', () => {
  const graph = labelled(
    ['Ash 1', 'Ash 2', 'Ash 3'],
    [
      ['#1', '#2'],
      ['#0', '#2'],
    ],
  );
  expect(found(graph, 'ash', { adjacency: adjacencyOf(graph), limit: 2 })).toEqual(['Ash 3', 'Ash 1']);
});

test.each([
  ['zurich', 'Zürich'],
  ['ZÜRICH', 'zu\u0308rich'],
  ['москва', 'МОСКВА'],
  ['ΟΔΟΣ', 'οδός'],
  ['strasse', 'Straße'],
  ['istanbul', 'İstanbul'],
  ['京', '東京'],
  ['서울', '서울역'],
  ['🌳', 'a 🌳'],
])('%s finds %s', (query, label) => {
  expect(found(labelled(['other', '🌲 北 부산', label]), query)).toEqual([label]);
});

test('ids, text attributes and equal numbers are found, and each hit says where', () => {
  const graph = graphFrom({ a: { year: 1984 }, b: { note: 'since 1984' }, x1984: {}, c: { year: 19840 } });
  expect(searchNodes(graph, '1984').hits).toEqual([
    { node: 0, column: 'year', text: '1984' },
    { node: 2, column: null, text: 'x1984' },
    { node: 1, column: 'note', text: 'since 1984' },
  ]);
});

test('counted ids are searched as text', () => {
  const ids = Array.from({ length: 1200 }, (_, node) => String(node + 1));
  for (const query of ['10', '0', '999', '1200']) {
    const hits = found(numbered(topologyOf(1200, [])), query, { limit: 2000 });
    expect(hits.toSorted()).toEqual(ids.filter((id) => id.includes(query)).sort());
    expect(hits[0]).toBe(query === '0' ? '10' : query);
  }
});

test('it finds just what a search of strings finds', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'aAbB@`[{яЯрР語😀'), minLength: 1, maxLength });
  const property = fc.property(fc.array(text(8)), text(2), (labels, query) => {
    const expected = labels.filter((label) => label.toLowerCase().includes(query.toLowerCase()));
    expect(found(labelled(labels), query).sort()).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
