import { describe, expect, it } from 'vitest';
import { openFile } from './open-files';

const edge = ($ends, attributes) => ({ $ends, ...attributes });

describe('SIF', () => {
  it('keeps the spaces in names where tabs part the cells', async () => {
    const { edges, ids } = await openFile('a.sif', 'heat shock\tbinds to\tp 53\tB\r\n\r\nalone\t\t\r\n');
    expect(edges).toEqual(['p 53', 'B'].map((to) => edge(`heat shock -> ${to}`, { interaction: 'binds to' })));
    expect(ids).toContain('alone');
  });

  it('is known by its relations under any name', async () => {
    expect(await openFile('net.txt', 'a pp b c\nb pd d\n')).toMatchObject({
      format: 'SIF',
      ends: ['a -> b', 'a -> c', 'b -> d'],
    });
  });

  it('is a table if it has a header', async () => {
    const text = 'PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCE\na\tbinds\tb\tx\n';
    expect((await openFile('a.sif', text)).ends).toEqual(['a -- b']);
  });
});

describe('XGMML', () => {
  it('reads types, lists, the look and the networks of a session', async () => {
    const { nodes, edges } = await openFile(
      'a.xml',
      `<graph xmlns="http://www.cs.rpi.edu/XGMML" directed="1">
      <att name="about" value="x"/><graphics><att name="ZOOM" value="2"/></graphics>
      <att><graph id="2">
        <node id="1" label="A"><att name="zip" type="string" value="123"/><att name="n" type="integer" value="3"/>
          <att name="tags" type="list"><att type="real" value="1.5"/><att type="real" value="2"/></att>
          <graphics x="1" y="2" w="30" h="20" fill="#ff0000"><att name="NODE_LABEL" value="no"/></graphics></node>
        <node id="2" label="B"/><edge source="1" target="2" cy:directed="0"><att name="weight" type="real" value="2"/></edge>
      </graph></att>
      <att><graph id="3"><node xlink:href="#1"/><edge xlink:href="#9"/></graph></att></graph>`,
    );
    expect(nodes).toEqual([
      { $id: '1', label: 'A', zip: '123', n: 3, tags: '[1.5,2]', $at: [1, -2], $size: 10, $colour: '#ff0000ff' },
      { $id: '2', label: 'B' },
    ]);
    expect(edges).toEqual([edge('1 -- 2', { weight: 2 })]);
  });
});

describe('CX', () => {
  it('reads the aspects of version 1 in any order', async () => {
    const { nodes, edges } = await openFile(
      'a.json',
      JSON.stringify([
        { numberVerification: [{ longNumber: 281474976710655 }] },
        { edgeAttributes: [{ po: 8, n: 'weight', v: '0.5', d: 'double' }] },
        {
          nodes: [
            { '@id': 1, n: 'A', r: 'hgnc:1' },
            { '@id': 2, n: 'B' },
          ],
        },
        {
          edges: [
            { '@id': 7, s: 1, t: 2, i: 'pp' },
            { '@id': 8, s: 2, t: 1 },
          ],
        },
        { nodeAttributes: [{ po: [1, 2], n: 'ranks', v: ['1', '2'], d: 'list_of_integer' }] },
        { cartesianLayout: [{ node: 1, x: 3, y: 4 }] },
      ]),
    );
    expect(nodes[0]).toEqual({ $id: '1', label: 'A', name: 'A', represents: 'hgnc:1', ranks: '[1,2]', $at: [3, -4] });
    expect(edges).toEqual([edge('2 -> 1', { weight: 0.5 }), edge('1 -> 2', { interaction: 'pp' })]);
  });

  it("applies version 2's aliases and defaults", async () => {
    const { nodes } = await openFile(
      'a.cx2',
      JSON.stringify([
        { CXVersion: '2.0' },
        { attributeDeclarations: [{ nodes: { name: { d: 'string', a: 'n' }, type: { d: 'string', v: 'gene' } } }] },
        {
          nodes: [
            { id: 0, v: { n: 'A' } },
            { id: 1, v: { type: 'drug' } },
          ],
        },
      ]),
    );
    expect(nodes).toEqual([
      { $id: '0', label: 'A', name: 'A', type: 'gene' },
      { $id: '1', type: 'drug' },
    ]);
  });
});

describe('GDF', () => {
  it('reads quotes, types, defaults and the look', async () => {
    const { nodes, edges } = await openFile(
      'a.txt',
      `nodedef> name VARCHAR,label VARCHAR(32),zip VARCHAR,post count INT default 7,x DOUBLE,y DOUBLE,width DOUBLE,color VARCHAR
a,'O'Hara, J.',123,,1.5,2,10,'255,0,0'
#b , "say \\"hi\\"",,1
edgedef>node1,node2,weight DOUBLE,directed BOOLEAN
a,#b,2,true
#b,a,1
`,
    );
    expect(nodes).toEqual([
      { $id: 'a', label: "O'Hara, J.", zip: '123', 'post count': 7, $at: [1.5, 2], $size: 10, $colour: '#ff0000ff' },
      { $id: '#b', label: 'say "hi"', 'post count': 1 },
    ]);
    expect(edges).toEqual([edge('a -> #b', { weight: 2 }), edge('#b -- a', { weight: 1 })]);
  });
});

describe('UCINET DL', () => {
  it.each([
    ['a bare matrix', 'DL N = 3\nData:\n0 1 0 0\n0 1 0 0 0', ['1 -> 2', '2 -> 3']],
    ['labels inside a matrix', 'dl n=2\nlabels embedded\ndata:\nb a\na 1 0\nb 0 0', ['a -> b']],
    [
      'half a matrix',
      'dl n=3 format=lowerhalf diagonal=absent\nlabels:\na,b,"c d"\ndata:\n1\n0 1',
      ['b -- a', 'c d -- b'],
    ],
    ['the upper half', 'dl n=3, format=upperhalf\ndata:\n0 1 0\n0 1\n0', ['1 -- 2', '2 -- 3']],
    [
      'an edge list',
      'dl\nformat=edgelist1\nn=3\nlabels:\ndata1, n, c\ndata:\n1 2\n3 1 0\n2 3 2.5',
      ['data1 -> n', 'n -> c'],
    ],
    [
      'labels in an edge list',
      'DL n=2\nformat = edgelist1\nlabels embedded:\ndata:\nAnn Bo\nBO ann',
      ['Ann -> Bo', 'Bo -> Ann'],
    ],
    ['a node list', 'dl n=3 format=nodelist1\ndata:\n1 2 3\n3 1', ['1 -> 2', '1 -> 3', '3 -> 1']],
    ['a node list with counts', 'dl n=3 format=nodelist1b\ndata:\n1 2\n0\n1 1', ['1 -> 2', '3 -> 1']],
    ['two modes', 'dl nr=2, nc=3\nrow labels:\na b\ncol labels:\nx y z\ndata:\n1 0 0\n0 0 1', ['a -- x', 'b -- z']],
    ['two modes as a list', 'dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1', ['1 -- 3', '2 -- 3']],
  ])('reads %s', async (_, text, ends) => {
    expect((await openFile('a.dat', text)).ends).toEqual(ends);
  });

  it('names the relation of each matrix', async () => {
    const { edges } = await openFile('a.dl', 'DL\nN=2 NM=2\nLEVEL LABELS:\nLIKES\nOWES\nDATA:\n0 1\n0 0\n0 0\n5 0\n');
    expect(edges).toEqual([
      edge('1 -> 2', { weight: 1, relation: 'LIKES' }),
      edge('2 -> 1', { weight: 5, relation: 'OWES' }),
    ]);
  });
});

describe('RDF', () => {
  it('makes attributes of literals, and prefers an English label', async () => {
    const { nodes, edges, report } = await openFile(
      'data',
      `# people
      PREFIX : <http://example.org/>
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      :ann rdfs:label "Anne"@fr, "Ann"@en, "Anna"@de ; :age 30 ; :zip "123" ; a :Person ; :knows [ :name "Bo" ] .`,
    );
    expect(nodes[0]).toEqual({ $id: 'http://example.org/ann', label: 'Ann', age: 30, zip: '123' });
    expect(nodes.map(({ label }) => label)).toEqual(['Ann', 'Person', 'Bo']);
    expect(edges.map(({ label }) => label)).toEqual(['type', 'knows']);
    expect(report).toMatch(/several values for "label"/);
  });

  it('reads triples across chunks', async () => {
    const text = Array.from({ length: 20_000 }, (_, at) => `<urn:é${at}> <urn:p> <urn:é${at + 1}> .\n`).join('');
    expect((await openFile('a.nt', text)).graph).toMatchObject({ nodeCount: 20_001, edgeCount: 20_000 });
  });
});

describe('GFA', () => {
  it('keeps lengths, tags and strands', async () => {
    const { nodes, edges, report } = await openFile(
      'a.txt',
      'S\t1\tACGT\tdp:f:2.5\nS\t2\t*\tLN:i:90\nL\t1\t+\t2\t-\t3M\nP\tp\t1+,2-\t*\n',
    );
    expect(nodes).toEqual([
      { $id: '1', length: 4, dp: 2.5 },
      { $id: '2', length: 90 },
    ]);
    expect(edges).toEqual([edge('1 -- 2', { 'source strand': '+', 'target strand': '-', overlap: '3M' })]);
    expect(report).toMatch(/path or group was left out/);
  });

  it('reads version 2', async () => {
    const { nodes, ends } = await openFile(
      'a.gfa',
      'H\tVN:Z:2.0\nS\ta\t9\t*\nS\tb\t4\tACGT\nE\t*\ta+\tb-\t6\t9$\t0\t3\t3M\n',
    );
    expect([nodes[0], ends]).toEqual([{ $id: 'a', length: 9 }, ['a -- b']]);
  });
});

describe('DOT', () => {
  it("takes the braces and bars out of a record's HTML label", async () => {
    const { nodes } = await openFile(
      'a.dot',
      'digraph { a [shape=record, label=<{Tree|height<br/>|grow(a &#124; b)}>] }',
    );
    expect(nodes[0].label).toBe('Tree height grow(a | b)');
  });

  it('keeps the direction and the strictness of each graph in a file', async () => {
    const { ends } = await openFile('a.dot', 'digraph { a -> b } strict graph { b -- c; c -- b } digraph { a -> b }');
    expect(ends).toEqual(['a -> b', 'b -- c', 'a -> b']);
  });
});

it.each([
  ['a.sif', 'a pp b\nb pp\n', /a.sif, line 2: the relation "pp" has no target/],
  [
    'a.cx',
    '[{"metaData":[]},{"nodes":[{"@id":1}]},{"status":[{"success":false,"error":"full"}]}]',
    /failed, and says "full"/,
  ],
  [
    'a.cx',
    '[{"metaData":[]},{"nodes":[{"@id":1}]},{"edgeAttributes":[{"po":5,"n":"a","v":"b"}]}]',
    /edge "5" has attributes/,
  ],
  ['a.gdf', 'nodedef>name\na\nedgedef>node1,node2\na,\n', /line 4: edge number 1 has an empty target/],
  ['a.dl', 'dl n=2\ndata:\n0 1\n1\n', /line 4: the matrix ends early/],
  ['a.dl', 'dl n=2 format=edgelist1\ndata:\n1 3\n', /line 3: "3" is not a node number from 1 to 2/],
  ['a.dl', 'dl n=30000000\ndata:\n', /more than 20,000,000 nodes/],
  ['a.dl', 'dl n=2 format=blockmatrix\ndata:\n', /"blockmatrix" cannot be read/],
  ['a.ttl', '@prefix a: <urn:a> .\na:b a:c a:d .\nx:b a:c a:d .\n', /line 3: .*prefix "x:"/],
  ['a.nt', '<urn:a> <urn:b> <urn:c> .\n<urn:a> <urn:b> <urn:', /line 2: this is not valid/],
  ['a.gfa', 'S\t1\tACGT\nL\t1\t+\t2\n', /line 2: a link needs two segments/],
])('refuses a broken %s: %j', async (name, text, message) => {
  await expect(openFile(name, text)).rejects.toThrow(message);
});
