import { describe, expect, it } from 'vitest';
import { openFile } from './open-files';

describe('METIS', () => {
  it('is told from an edge list by content, and a blank line is a node', async () => {
    const { format, ids, ends } = await openFile('g.txt', '% a triangle\n4 3\n2 4\n1 4\n\n1 2\n');
    expect([format, ids, ends]).toEqual(['METIS', ['1', '2', '3', '4'], ['1 -- 2', '1 -- 4', '2 -- 4']]);
  });

  it('is told by its first lines when it is long', async () => {
    const count = 20_000;
    const lines = Array.from(
      { length: count },
      (_, i) => `${((i + count - 1) % count) + 1} ${((i + 1) % count) + 1}\n`,
    );
    const { format, graph } = await openFile('ring', `${count} ${count}\n${lines.join('')}`);
    expect([format, graph.nodeCount, graph.edgeCount]).toEqual(['METIS', count, count]);
  });

  it('leaves an edge list alone, whatever it is called', async () => {
    const { format, ends } = await openFile('g.graph', '3 2\n1 2\n2 3\n3 1\n');
    expect([format, ends.length]).toEqual(['Edge list', 4]);
  });

  it('reads the sizes and weights that the header announces', async () => {
    const { nodes, edges } = await openFile('g.graph', '2 1 111 2\n1 5 6 2 9\n2 7 8 1 9\n');
    expect(nodes[1]).toEqual({ $id: '2', 'vertex size': 2, 'weight 1': 7, 'weight 2': 8 });
    expect(edges).toEqual([{ $ends: '1 -- 2', weight: 9 }]);
  });

  it.each([
    ['4 3\n2\n1 3\n', /line 3: the file ends after 2 of 4 nodes/],
    ['2 1\n2\n7\n', /line 3: the neighbour "7" is not a node from 1 to 2/],
    ['3 1\n2\n\n1\n', /listed from one end only/],
    ['1000000000000 1\n2\n1\n', /line 1: there are more than/],
  ])('refuses %j', async (text, message) => {
    await expect(openFile('g.graph', text)).rejects.toThrow(message);
  });
});
