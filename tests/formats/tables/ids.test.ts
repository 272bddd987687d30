import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src/core/random';
import { openFile } from '../open-files';

const SPELLINGS = {
  small: (n) => `${n}`,
  sparse: (n) => `${n * 199_999}`,
  huge: (n) => `${9007199254740993n + BigInt(n)}`,
  prefixed: (n) => `n${n}`,
  'of every length': (n) => n.toString(36).padStart(n % 20, 'é_'),
  'that differ only at their ends': (n) => `https://example.org/people/${n.toString(36)}`,
  mixed: (n) => (n % 997 === 0 ? `0${n}` : n % 2 ? `${n}` : `${n * 199_999}`),
};

describe('the ids of a long list', () => {
  it.each(Object.entries(SPELLINGS))('become nodes in the order that they come: %s', async (_, spell) => {
    const random = seededRandom(1);
    const id = () => spell(Math.floor(5000 * random()));
    const rows = Array.from({ length: 30_000 }, (_, row) => (row % 9001 === 9000 ? [id()] : [id(), id()]));
    const { ids, ends } = await openFile('t.csv', `source,target\n${rows.join('\n')}\n`);
    expect(ids).toEqual([...new Set(rows.flat())]);
    expect(ends).toEqual(rows.filter((row) => row.length === 2).map((row) => row.join(' -> ')));
  });

  it('may be followed by weights that only late rows have', async () => {
    const { edges } = await openFile('t.txt', `${'1 2\n2 3\n'.repeat(150)}3 4 0.5\n`);
    expect(edges.at(-1).weight).toBe(0.5);
  });
});

describe('an id that is unlike the others', () => {
  const withRow = (row) => openFile('t.csv', `source;target\n1;2\n2;3\n3;-4\n${row}\n`);

  it.each(['NA', '#N/A', '9.00719E+15', '1 234', '１２'])('is pointed out: %s', async (id) => {
    const { ids, report } = await withRow(`1;${id}`);
    expect(ids).toContain(id);
    expect(report).toContain(`"${id}" is a node too`);
  });

  it('is not, if it is a name', async () => {
    expect((await withRow('1;root')).report).toBe('');
  });

  it('is pointed out in a row of sums', async () => {
    expect((await withRow('Total;99')).report).toContain('row of sums');
  });

  it('is not made of the fence of a Markdown block', async () => {
    expect((await openFile('t.csv', '```csv\nsource,target\na,b\nb,c\n```\n')).ids).toEqual(['a', 'b', 'c']);
  });
});
