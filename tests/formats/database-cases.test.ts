import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { openPaths } from './open-files';

const pathOf = (name) => fileURLToPath(new URL(`../fixtures/databases/${name}`, import.meta.url));
const open = (...names) => openPaths(names.map(pathOf));
const expected = JSON.parse(readFileSync(pathOf('expected.json'), 'utf8'));

describe('files as databases and other programs write them', () => {
  it.each(Object.keys(expected))('reads %s', async (name) => {
    const { nodes: nodeCount, edges: edgeCount, direction, ids = [], links = [], values = {} } = expected[name];
    const read = await open(name, ...(expected[name].with ?? []));
    expect([read.nodes.length, read.edges.length]).toEqual([nodeCount, edgeCount]);
    expect(read.ids).toEqual(expect.arrayContaining(ids));
    if (direction) expect(read.graph.directed).toBe(true);
    const named = (name) =>
      read.nodes.find(({ $id }) => $id === name) ?? read.nodes.find(({ label }) => label === name);
    for (const [node, wanted] of Object.entries(values)) {
      const [x, y] = named(node).$at ?? [];
      expect({ ...named(node), x, y }).toMatchObject(wanted);
    }
    for (const [from, to, wanted] of links) {
      const $ends = `${named(from).$id} ${read.graph.directed ? '->' : '--'} ${named(to).$id}`;
      expect(read.edges).toContainEqual(expect.objectContaining({ $ends, ...wanted }));
    }
  });

  it("takes BioGRID's genes for the ends and their symbols for labels, and no id for the weight", async () => {
    const { nodes, edges, report } = await open('biogrid.tab3.txt');
    expect(nodes[0]).toEqual({ $id: '110000', label: 'ALP1' });
    expect(edges[0]).toMatchObject({ $ends: '110000 -- 110001', 'BioGRID Interaction ID': 100 });
    expect(edges[0]).not.toHaveProperty('weight');
    expect(report).toMatch(/"BioGRID ID Interactor A" and "BioGRID ID Interactor B" were taken.*--column source=/);
  });

  it.each([
    ['contacts-tij.tsv', '1500 -- 1501'],
    ['routes.dat', 'OSL -- CPH'],
  ])('takes no id in %s for the weight, and says what it chose', async (name, $ends) => {
    const { edges, report } = await open(name);
    expect(edges[0].$ends).toBe($ends);
    expect(edges[0]).not.toHaveProperty('weight');
    expect(report).toMatch(/were taken for the ends/);
  });

  it("reads NodeXL's vertices and direction, and none of its other sheets as edges", async () => {
    const { nodes, ends } = await open('nodexl.xlsx');
    expect(nodes[0]).toMatchObject({ $id: 'ann', Followers: 10, $at: [1000, 2000] });
    expect(ends).toEqual(['ann -> bo', 'bo -> cy', 'ann -> cy', 'di -> ann']);
  });

  it("gives KONECT's nodes their names", async () => {
    expect((await open('konect.tar.bz2')).nodes[1]).toEqual({ $id: '2', label: 'birch, b.' });
  });

  it("gives APOC's nodes and edges each their own attributes", async () => {
    const { graph, nodes, edges } = await open('apoc-all.csv');
    expect(nodes[0]).toEqual({ $id: '0', label: 'Ann', name: 'Ann', _labels: ':Person', born: 1970 });
    expect(edges[0]).toEqual({ $ends: '0 -> 1', _type: 'KNOWS', since: 2001 });
    expect(graph.edgeColumns).toHaveLength(2);
  });

  it("keeps VOSviewer's weights and scores", async () => {
    const { nodes, graph } = await open('vos.json');
    expect(nodes[1]).toMatchObject({ cluster: 2, 'weight<Documents>': 6, 'score<Avg. pub. year>': 2015.5 });
    expect(graph.directed).toBe(false);
  });

  it.each([
    ['empty-id.graphml', /node with an empty id was left out[^]*edge of the node/],
    ['session.cys', /Cytoscape session only the network/],
    ['maven-appended.dot', /further graph/],
    ['incidence.txt', /two-mode matrix/],
  ])('says what it did with %s', async (name, notice) => {
    expect((await open(name)).report).toMatch(notice);
  });
});
