import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ColumnBuilder } from '../../../src/core/graph/column-builder';
import { valueAt } from '../../../src/core/graph/columns';
import { GraphBuilder } from '../../../src/core/graph/graph-builder';
import { nodeFinder } from '../../../src/core/graph/id-builder';
import { idAt } from '../../../src/core/graph/ids';
import { parseCanonical, parseDecimalBytes } from '../../../src/core/graph/number-text';

const joinedFrom = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

function columnOf(texts, declared, notice) {
  const builder = new ColumnBuilder('c', declared);
  texts.forEach((text, row) => text !== undefined && builder.setText(row, text));
  const column = builder.finish(texts.length, notice);
  return [column.type, ...texts.map((_, row) => valueAt(column, row))];
}

describe('ids', () => {
  it('get the nodes that a Map would give them', () => {
    const ids = fc.array(joinedFrom(['n', '0', '1', '7', '16777216', '🌳'], 3), { maxLength: 200, size: 'max' });
    const property = fc.property(ids, fc.boolean(), (given, sorted) => {
      const all = sorted ? given.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1)) : given;
      const distinct = [...new Set(all)];
      const builder = new GraphBuilder();
      expect(all.map((id) => builder.ids.add(id))).toEqual(all.map((id) => distinct.indexOf(id)));
      const graph = builder.finish();
      expect(distinct.map((_, node) => idAt(graph.ids, node))).toEqual(distinct);
      expect([...distinct, 'absent'].map(nodeFinder(graph))).toEqual([...distinct.keys(), -1]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('that are counted are found only as they are spelled', () => {
    const find = nodeFinder({ nodeCount: 7, ids: { kind: 'counted', first: 1 } });
    expect(['1', '7', '0', '8', '07', '7.0', ''].map(find)).toEqual([0, 6, -1, -1, -1, -1, -1]);
  });
});

describe('columns', () => {
  it.each([
    [
      ['1', undefined, '-3', 'NA'],
      ['integer', 1, undefined, -3, undefined],
    ],
    [
      ['1.50', '2e-3', '.5'],
      ['number', 1.5, 0.002, 0.5],
    ],
    [
      ['TRUE', 'false', 'null'],
      ['boolean', true, false, undefined],
    ],
  ])('take their type from the values %j', (texts, expected) => {
    expect(columnOf(texts)).toEqual(expected);
  });

  it.each([
    [['7', '007']],
    [['1', '12345678901234567890']],
    [['1', '+4712345678']],
    [['1.50', '2', '-0', 'oak']],
    [['NA', 'None']],
    [['1', '0x10']],
    [['1', '1e999']],
  ])('keep %j as written', (texts) => expect(columnOf(texts)).toEqual(['text', ...texts]));

  it('follow a declared type, and say when the values do not', () => {
    const notices = [];
    expect(columnOf(['007', '2'], 'integer')).toEqual(['integer', 7, 2]);
    expect(columnOf(['1', '0'], 'boolean')).toEqual(['boolean', true, false]);
    expect(columnOf(['1', 'many'], 'integer', (text) => notices.push(text))).toEqual(['text', '1', 'many']);
    expect(notices).toEqual([expect.stringContaining('"c" is kept as text')]);
  });

  it('parse numbers from bytes just as JavaScript does', () => {
    const property = fc.property(joinedFrom([...'0019.-', '123456', '00000'], 7), (text) => {
      const bytes = new TextEncoder().encode(text);
      expect(parseDecimalBytes(bytes, 0, bytes.length)).toBe(text === '' ? NaN : Number(text));
      expect(['NaN', text]).toContain(String(parseCanonical(bytes, 0, bytes.length)));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('a built graph', () => {
  it('is in shared memory, with gaps marked and directions settled', () => {
    const builder = new GraphBuilder();
    const [a, b] = ['a', 'b', 'c'].map((id) => builder.ids.add(id));
    builder.addEdge(a, b);
    builder.addEdge(b, a, false);
    builder.directed = true;
    builder.setPosition(b, 1, 2);
    const { sources, directed, positions, ids } = builder.finish();
    expect([[...sources], [...directed], [...positions]]).toEqual([
      [0, 1],
      [1, 0],
      [NaN, NaN, 1, 2, NaN, NaN],
    ]);
    for (const array of [sources, directed, positions, ids.texts.bytes])
      expect(array.buffer).toBeInstanceOf(SharedArrayBuffer);
  });

  it('may be as large as the limits promise, and no larger', () => {
    const builder = new GraphBuilder();
    builder.countNodes(20_000_000, 1);
    expect(builder.finish().nodeCount).toBe(20_000_000);
    expect(() => builder.countNodes(20_000_001, 1)).toThrow('more than 20,000,000 nodes');
    expect(() => builder.ids.add('x'.repeat(2 ** 24 + 1))).toThrow('bytes in one value');
  });
});
