import { describe, expect, it } from 'vitest';
import { openFile } from './open-files';

describe('a format that only looks like an edge list', () => {
  it.each([
    ['LGL', '# a\nb 0.5\nc 2\n# b\nc 1\n'],
    ['LEDA', 'LEDA.GRAPH\nstring\nvoid\n-2\n2\n|{a}|\n|{b}|\n1\n1 2 0 |{}|\n'],
    ['multiline adjacency list', '#save.py\n# GMT Mon Jan 15 10:00:00 2024\n# \nc 0\na 1\nb {}\nb 0\n'],
  ])('is refused by name: %s', async (name, text) => {
    await expect(openFile('g.txt', text)).rejects.toThrow(name);
  });

  it('is not seen in a list with comments of one word', async () => {
    expect((await openFile('g.txt', '# friends\na b\nb c\n# family\nc a\n')).edges).toHaveLength(3);
  });
});

it('tells of nodes that lack the position that others have', async () => {
  expect((await openFile('n.csv', 'id,x,y\na,1,2\nb,,4\nc,5,6\n')).report).toContain('One node has no position');
  expect((await openFile('n.csv', 'id,x,y\na,1,2\nc,5,6\n')).report).not.toContain('no position');
});
