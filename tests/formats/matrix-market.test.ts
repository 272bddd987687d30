import { describe, expect, it } from 'vitest';
import { openFile } from './open-files';

const open = (kind, body) => openFile('m.mtx', `%%MatrixMarket matrix ${kind}\n${body}`);
/** Long enough to be read in several chunks. */
const LONG = 60_000;
const path = Array.from({ length: LONG - 2 }, (_, i) => `${i + 2} ${i + 1}\n`).join('');

describe('Matrix Market', () => {
  it('makes a rectangular matrix a bipartite graph, whose diagonal counts', async () => {
    const { nodes, edges } = await open('coordinate real general', '2 3 2\n1 1 4\n2 3 1.5D1\n');
    expect(nodes.map((node) => `${node.$id} ${node.side}`)).toEqual([
      '1 row',
      '2 row',
      'c1 column',
      'c2 column',
      'c3 column',
    ]);
    expect(edges).toEqual([
      { $ends: '1 -- c1', weight: 4 },
      { $ends: '2 -- c3', weight: 15 },
    ]);
  });

  it.each([
    [
      'general',
      '2 2\n9\n3\n4\n0\n',
      [
        ['2 -> 1', 3],
        ['1 -> 2', 4],
      ],
    ],
    [
      'symmetric',
      '3 3\n9\n1\n0\n9\n2\n9\n',
      [
        ['2 -- 1', 1],
        ['3 -- 2', 2],
      ],
    ],
    [
      'skew-symmetric',
      '3 3\n1\n0\n2\n',
      [
        ['2 -- 1', 1],
        ['3 -- 2', 2],
      ],
    ],
  ])('reads a dense %s matrix by columns', async (symmetry, body, expected) => {
    const { edges } = await open(`array real ${symmetry}`, body);
    expect(edges.map((edge) => [edge.$ends, edge.weight])).toEqual(expected);
  });

  it('takes the modulus of a complex value', async () => {
    expect((await open('coordinate complex hermitian', '2 2 1\n2 1 3 -4\n')).edges).toEqual([
      { $ends: '2 -- 1', weight: 5 },
    ]);
  });

  it.each(['%MatrixMarket matrix coordinate pattern symmetric \n', ''])('takes %j for a banner', async (banner) => {
    const { format, ids, ends } = await openFile('m.mtx', `${banner}3 3 1\n2 1\n`);
    expect([format, ids, ends]).toEqual(['Matrix Market', ['1', '2', '3'], ['2 -- 1']]);
  });

  it('keeps indices as written when a 0 turns up late', async () => {
    const { ids, ends, report } = await open(
      'coordinate pattern symmetric',
      `${LONG} ${LONG} ${LONG - 1}\n${path}1 0\n`,
    );
    expect(ends).toEqual(`${path}1 0`.split('\n').map((line) => line.replace(' ', ' -- ')));
    expect([ids[0], ids.length]).toEqual(['0', LONG]);
    expect(report).toMatch(/start at 0/);
  });

  it.each([
    ['1000000000000 1000000000000 1\n2 1\n', /line 2: there are more than 20,000,000 nodes/],
    ['3 3 1000000000000\n2 1\n', /line 2: there are more than 200,000,000 edges/],
    ['3 3 3\n2 1\n3 1\n', /line 4: the file ends after 2 of 3 entries/],
    ['3 3 1\n2 x\n', /line 3: expected a row and a column number, but found "2 x"/],
    ['3 3 1\n2 1 heavy\n', /line 3: the value "heavy" is not a number/],
    ['3 3 2\n3 1\n0 1\n', /line 4: .* one too many/],
    ['% nothing\n', /ends before the line that gives the size/],
  ])('refuses %j', async (body, message) => {
    await expect(open('coordinate pattern general', body)).rejects.toThrow(message);
  });

  it('gives the line of a fault far into the file', async () => {
    const reading = open('coordinate pattern general', `${LONG} ${LONG} ${LONG}\n${path}${LONG + 1} 1\n2 1\n`);
    await expect(reading).rejects.toThrow(`m.mtx, line ${LONG + 1}: the entry (${LONG + 1}, 1) is outside`);
  });
});
