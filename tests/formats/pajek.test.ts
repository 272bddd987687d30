import { describe, expect, it } from 'vitest';
import { openFile } from './open-files';

const open = (text) => openFile('g.txt', text);

describe('Pajek', () => {
  it('reads lists, in any letter case, below a remark', async () => {
    const { ends } = await open('Collected in spring\n*VERTICES 3\n*arcslist\n1 2 3\n*Edgeslist\n2 3\n');
    expect(ends).toEqual(['1 -> 2', '1 -> 3', '2 -- 3']);
  });

  it('reads a two-mode matrix', async () => {
    const { nodes, edges } = await open('*Vertices 3 1\n*Matrix\n0 -2\n');
    expect(nodes.map((node) => node.mode)).toEqual([1, 2, 2]);
    expect(edges).toEqual([{ $ends: '1 -- 3', weight: -2 }]);
  });

  it('reads the parameters of vertices and lines, and reports the times that it leaves out', async () => {
    const { nodes, edges, report } = await open(
      '*Vertices 2\n1 007 0 0 x_fact 3 ic RGB(1,0,0) [1-5, 7]\n*Arcs\n1 2 2 c Blue w 4 l "a b"\n',
    );
    expect(nodes[0]).toEqual({ $id: '1', label: '007', $size: 3, $colour: '#ff0000ff' });
    expect(edges).toEqual([{ $ends: '1 -> 2', weight: 2, label: 'a b', $size: 4, $colour: '#0000ffff' }]);
    expect(report).toMatch(/Time intervals were left out/);
  });

  it("makes attributes of a project's partitions and vectors, and reads only its first network", async () => {
    const { nodes, ends, report } = await open(
      '*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition club.clu\n*Vertices 2\n4\n5\n*Vector age\n*Vertices 2\n0.5\n1.5\n*Network b\n*Vertices 9\n*Edges\n8 9\n',
    );
    expect(nodes).toEqual([
      { $id: '1', club: 4, age: 0.5 },
      { $id: '2', club: 5, age: 1.5 },
    ]);
    expect(ends).toEqual(['1 -- 2']);
    expect(report).toMatch(/Only the first network/);
  });

  it.each([
    ['*Vertices 2\n*Edges\n1 3\n', /line 3: "3" is not a vertex number from 1 to 2/],
    ['*Vertices 2\n*Edges\n1\n', /line 3: a line needs two vertices/],
    ['*Vertices 2\n*Matrix\n0 1\n', /line 3: the matrix ends 2 values early/],
    ['*Vertices 1000000000000\n', /line 1: there are more than/],
  ])('refuses %j', async (text, message) => {
    await expect(open(text)).rejects.toThrow(message);
  });
});
