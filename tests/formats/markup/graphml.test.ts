import { expect, test } from 'vitest';
import { graphml } from '../../../src/formats/graphml/format';
import { readText } from './read-text';

const read = (keys, body, after = '') =>
  readText(graphml, `<graphml>${keys}<graph edgedefault="directed">${body}</graph>${after}</graphml>`);
const key = (id, subject, name, type) => `<key id="${id}" for="${subject}" attr.name="${name}" attr.type="${type}"/>`;
const data = (values) =>
  Object.entries(values)
    .map(([id, value]) => `<data key="${id}">${value}</data>`)
    .join('');

test('keys apply by subject, with defaults, CDATA and blanks around numbers', async () => {
  const { nodes, edges } = await read(
    `<key id="k" attr.name="note" attr.type="string"><desc>d</desc><default>none</default></key>
     ${key('w', 'edge', 'Weight', 'double')}${key('w', 'node', 'old', 'boolean')}`,
    `<node id="a">${data({ k: ' a<!-- c --> &amp; <![CDATA[<b> & ]]>\r\nc', w: ' TRUE ' })}</node><node id="b"/>
     <edge source="a" target="b" directed="false">${data({ w: '\n 2.50 ' })}</edge><edge source="b" target="a"/>`,
  );
  expect(nodes).toEqual([
    { $id: 'a', note: ' a & <b> & \nc', old: true },
    { $id: 'b', note: 'none' },
  ]);
  expect(edges).toEqual([
    { $ends: 'a -- b', weight: 2.5, note: 'none' },
    { $ends: 'b -> a', note: 'none' },
  ]);
});

test("NetworkX's one key for each type of an attribute makes one attribute", async () => {
  const { edges } = await read(
    key('d1', 'edge', 'cost', 'long') + key('d0', 'edge', 'cost', 'double'),
    `<node id="a"/><edge source="a" target="a">${data({ d0: 0.5 })}</edge><edge source="a" target="a">${data({ d1: 2 })}</edge>`,
  );
  expect(edges.map((edge) => edge.cost)).toEqual([0.5, 2]);
});

test("Gephi's attributes become the look", async () => {
  const floats = ['x', 'y', 'size'].map((name) => key(name, 'node', name, 'float'));
  const channels = ['r', 'g', 'b'].map((name) => key(name, 'node', name, 'int'));
  const { nodes, edges } = await read(
    [...floats, ...channels, key('edgelabel', 'edge', 'Edge Label', 'string')].join(''),
    `<node id="a">${data({ x: 1.5, y: -2, size: '10.0', r: 255, g: 0, b: 16 })}</node>
     <edge source="a" target="a">${data({ edgelabel: 'self' })}</edge>`,
  );
  expect(nodes).toEqual([{ $id: 'a', $at: [1.5, -2], $size: 10, $colour: '#ff0010ff' }]);
  expect(edges).toEqual([{ $ends: 'a -> a', label: 'self' }]);
});

test("OSMnx's strings are typed, north is up, and coordinates keep all their digits", async () => {
  const keys = [
    ['graph', 'crs'],
    ['node', 'x'],
    ['node', 'y'],
    ['edge', 'length'],
    ['edge', 'oneway'],
    ['edge', 'osmid'],
  ];
  const { nodes, edges } = await read(
    keys.map(([subject, name]) => key(name, subject, name, 'string')).join(''),
    `<node id="1">${data({ x: -122.2476109, y: 37.8256251 })}</node><node id="2">${data({ x: -122.24, y: 37.82 })}</node>
     <edge source="1" target="2" id="0">${data({ length: 88.25, oneway: 'False', osmid: '[7, 8]' })}</edge>
     <edge source="2" target="1" id="0">${data({ length: 3, oneway: 'True', osmid: 9 })}</edge>${data({ crs: 'epsg:4326' })}`,
  );
  expect(nodes[0]).toEqual({
    $id: '1',
    x: -122.2476109,
    y: 37.8256251,
    $at: [-122.2476109, 37.8256251].map(Math.fround),
  });
  expect(edges).toEqual([
    { $ends: '1 -> 2', id: '0', length: 88.25, oneway: false, osmid: '[7, 8]' },
    { $ends: '2 -> 1', id: '0', length: 3, oneway: true, osmid: '9' },
  ]);
});

test("Neo4j's labels, untyped keys and lists are kept", async () => {
  const { nodes, edges } = await read(
    `<key id="born" for="node" attr.name="born"/><key id="label" for="edge" attr.name="label"/>
     <key id="roles" for="edge" attr.name="roles" attr.type="string" attr.list="string"/>`,
    `<node id="n0" labels=":Person">${data({ labels: ':Person', born: 1964 })}</node>
     <edge id="e0" source="n0" target="n0" label="PLAYS">${data({ label: 'PLAYS', roles: '["A, B"]' })}</edge>`,
  );
  expect(nodes).toEqual([{ $id: 'n0', labels: ':Person', born: 1964 }]);
  expect(edges).toEqual([{ $ends: 'n0 -> n0', id: 'e0', label: 'PLAYS', roles: '["A, B"]' }]);
});

test('yEd gives labels, colours and centres, and a group its active look', async () => {
  const look = (label, x) => `<y:GroupNode><y:Geometry x="${x}" y="0" width="200" height="100"/>
    <y:Fill color="#F5F5F5" transparent="true"/><y:NodeLabel>${label}</y:NodeLabel></y:GroupNode>`;
  const realizers = `<y:Realizers active="1">${look('Open', 0)}${look('Shut', 50)}</y:Realizers>`;
  const shape = `<y:GenericNode><y:Geometry x="10" y="20" width="30" height="10"/><y:Fill color="#FFCC0080"/>
    <y:NodeLabel hasText="false"/><y:NodeLabel>&lt;html&gt;&lt;b&gt;Oak&lt;/b&gt; tree<y:LabelModel/></y:NodeLabel></y:GenericNode>`;
  const line =
    '<y:PolyLineEdge><y:LineStyle color="#0000FF" width="3.0"/><y:EdgeLabel>feeds</y:EdgeLabel></y:PolyLineEdge>';
  const { nodes, edges } = await read(
    `<key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
     ${key('d', 'node', 'description', 'string')}`,
    `<node id="g" yfiles.foldertype="folder">${data({ n: `<y:ProxyAutoBoundsNode>${realizers}</y:ProxyAutoBoundsNode>` })}
     <graph>${data({ d: 'of the graph' })}<node id="a">${data({ d: '', n: shape })}</node></graph></node>
     <edge source="a" target="g">${data({ e: line })}</edge>`,
  );
  expect(nodes).toEqual([
    { $id: 'g', label: 'Shut', $at: [150, -50] },
    { $id: 'a', label: 'Oak tree', parent: 'g', $at: [25, -25], $size: 5, $colour: '#ffcc0080' },
  ]);
  expect(edges).toEqual([{ $ends: 'a -> g', label: 'feeds', $colour: '#0000ffff', $size: 3 }]);
});

test('yEd Live gives the same, with opacity first in its colours', async () => {
  const { nodes } = await read(
    '<key id="d" for="node" attr.name="NodeStyle" y:attr.uri="http://www.yworks.com/xml/NodeStyle"/>',
    `<node id="a">${data({ d: '<x:List><y:Label><y:Label.Text>Elm</y:Label.Text></y:Label></x:List>' })}
     ${data({ d: '<y:RectD X="0" Y="0" Width="8" Height="8"/><yjs:ShapeNodeStyle fill="#FF102030"/>' })}</node>`,
  );
  expect(nodes).toEqual([{ $id: 'a', label: 'Elm', $at: [4, -4], $size: 4, $colour: '#102030ff' }]);
});

test('hyperedges and further graphs are reported', async () => {
  const { nodes, edges, notices } = await read(
    '',
    '<node id="a"/><hyperedge><endpoint node="a"/></hyperedge>',
    '<graph><node id="b"/></graph>',
  );
  expect({ nodes, edges }).toEqual({ nodes: [{ $id: 'a' }], edges: [] });
  expect(notices).toEqual([expect.stringMatching('hyperedge'), expect.stringMatching('more than one graph')]);
});
