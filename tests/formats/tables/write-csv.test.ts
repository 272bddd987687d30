import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GraphBuilder } from '../../../src/core/graph/graph-builder';
import { readPositions } from '../../../src/formats/read-positions';
import { writeGraphFile } from '../../../src/formats/writers';
import { described } from '../../support/described-graph';
import { openFile, openPaths, saved } from '../open-files';

async function written(graph) {
  const paths = saved({ 'g.csv': '', 'g.edges.csv': '' });
  for (const path of paths) await writeGraphFile(path, { graph });
  return paths;
}

const PIECES = [...',;|"\'\\=+-@#%/{} \t\r\n\0é🌳', '1', '0', '.5', 'e3', 'true', 'NA', 'source', 'x'];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
const float = (range) => fc.float({ noNaN: true, noDefaultInfinity: true, ...range }).map((value) => value + 0);
const maybe = (value) => fc.option(value, { nil: undefined });
const VALUES = [text, fc.maxSafeInteger(), fc.double({ noNaN: true }).map((value) => value + 0), fc.boolean()];
const name = fc.oneof(text, fc.constantFrom('id', 'x', 'size', 'color', 'Type', 'name', 'Weight', 'source', 'target'));

const attributes = (count) => {
  const each = (value) => fc.array(maybe(value), { minLength: count, maxLength: count });
  const column = fc.tuple(name, fc.oneof(...VALUES.map(each)));
  return fc.record({
    columns: fc.uniqueArray(column, { selector: ([own]) => own, maxLength: 3 }),
    labels: each(text),
    sizes: each(float({ min: 0, max: 1000 })),
    colours: each(fc.integer({ min: 1, max: 2 ** 32 - 1 })),
  });
};

function fill(builder, { columns, labels, sizes, colours }, isEdges) {
  for (const [own, values] of [...columns, ['label', labels]]) {
    const asStored = isEdges && own === 'id' ? String : (value) => value;
    values.forEach((value, row) => value !== undefined && builder.column(own).set(row, asStored(value)));
  }
  sizes.forEach((size, row) => builder.setSize(row, size));
  colours.forEach((colour, row) => colour && builder.setColour(row, colour));
}

const anyGraph = fc.tuple(fc.uniqueArray(text, { minLength: 1, maxLength: 5 }), fc.nat(5)).chain(([ids, edgeCount]) => {
  const end = fc.nat(ids.length - 1);
  const ends = fc.array(fc.tuple(end, end, fc.boolean()), { minLength: edgeCount, maxLength: edgeCount });
  const positions = fc.array(maybe(fc.tuple(float(), float())), { maxLength: ids.length });
  return fc.record({
    ids: fc.constant(ids),
    ends,
    positions,
    nodes: attributes(ids.length),
    edges: attributes(edgeCount),
  });
});

function build({ ids, ends, positions, nodes, edges }) {
  const builder = new GraphBuilder();
  for (const id of ids) builder.ids.add(id);
  for (const edge of ends) builder.addEdge(...edge);
  positions.forEach((position, node) => position && builder.setPosition(node, ...position));
  fill(builder.nodes, nodes, false);
  fill(builder.edges, edges, true);
  return builder.finish();
}

describe('CSV tables', () => {
  it('read back as the graph that was written', async () => {
    const property = fc.asyncProperty(anyGraph, async (parts) => {
      const graph = build(parts);
      const { nodes, edges } = await openPaths(await written(graph));
      expect({ nodes, edges }).toEqual(described(graph));
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.ROUND_TRIPS ?? 200) });
  });

  it('hold no cell that a spreadsheet would run', async () => {
    const { graph } = await openFile('g.csv', 'source,target,=name\n=1+1,@a,-2\n+b,-c,"\t=d"\n');
    const [nodes, edges] = (await written(graph)).map((path) => readFileSync(path, 'utf8'));
    expect(nodes).toBe("id,x,y\n'=1+1,,\n'@a,,\n'+b,,\n'-c,,\n");
    expect(edges).toBe(`source,target,Type,"'=name"\n'=1+1,'@a,Directed,"-2"\n'+b,'-c,Directed,"'\t=d"\n`);
  });

  it('give every 32-bit position back exactly, in few digits', async () => {
    const count = 40_000;
    const positions = Float32Array.from({ length: 2 * count }, (_, i) => Math.sin(i) * 10 ** ((i % 17) - 8));
    positions.set([0.1, -250, 999_999.94, 0.0001]);
    const builder = new GraphBuilder();
    builder.countNodes(count, 1);
    const [path] = await written({ ...builder.finish(), positions });
    const rows = readFileSync(path, 'utf8').trim().split('\n');
    expect(rows.slice(0, 3)).toEqual(['id,x,y', '1,0.1,-250', '2,999999.94,0.0001']);
    const read = rows.slice(1).flatMap((row) => row.split(',').slice(1).map(Number));
    expect(read.findIndex((value, i) => Math.fround(value) !== positions[i])).toBe(-1);
  });
});

describe('a table of positions', () => {
  const graph = async () => (await openFile('g.txt', 'a b\nb c\n')).graph;

  it('is matched by id, and may lack nodes', async () => {
    const [path] = saved({ 'p.csv': 'y,ID,X\n4,c,3\n9,other,9\n2,a,1\n' });
    expect([...(await readPositions(path, await graph()))]).toEqual([1, 2, NaN, NaN, 3, 4]);
  });

  it.each([
    ['id,size\na,1\n', /needs the columns id, x and y/],
    ['id,x,y\nz,1,2\n', /none of the graph's nodes/],
  ])('is refused as %j', async (table, message) => {
    await expect(readPositions(saved({ 'p.csv': table })[0], await graph())).rejects.toThrow(message);
  });
});
