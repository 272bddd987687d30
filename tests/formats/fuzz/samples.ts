import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { unzipSync, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { mutate, pick } from './mutate';

const FIXTURES = new URL('../../fixtures/', import.meta.url);
const PROJECT_HEADER = 52;

/** What the small cases leave out of each format. */
const RICH = {
  gexf: `<!DOCTYPE gexf [<!ENTITY e "x">]><gexf><graph defaultedgetype="directed" mode="dynamic">
<attributes class="node"><attribute id="0" title="n" type="long"><default>1</default></attribute>
<attribute id="1" title="label" type="listdouble"/></attributes>
<attributes class="edge"><attribute id="weight" type="boolean"/></attributes><nodes>
<node id="a" label="&#x41;&amp;" start="1"><attvalues><attvalue for="1" value="[1, '2']" end="2"/></attvalues><nodes>
<node id="b" pid="a"><viz:color r="1" g="2" b="3" a="0.5"/><viz:position x="1" y="2" z="3"/></node>
</nodes></node></nodes><edges>
<edge id="0" source="a" target="b" type="mutual" weight="2"><viz:thickness value="2"/></edge>
</edges></graph></gexf>`,
  graphml: `<graphml><key id="x" for="node" attr.name="x" attr.type="float"/><key id="y" attr.name="y" attr.type="int">
<default>2</default></key><key id="c" attr.name="color" attr.list="string"/><key id="g" yfiles.type="nodegraphics"/>
<graph edgedefault="undirected"><data key="c">g</data>
<node id="a" labels=":A"><data key="x">1.5</data><data key="c"><![CDATA[["red"]]]></data><port name="p"/></node>
<node id="b"><data key="g"><y:Realizers active="0"><y:GroupNode><y:RectD X="1" Y="2"/></y:GroupNode></y:Realizers></data></node>
<edge id="e" source="a" target="b" directed="true"><data key="size">3</data></edge>
<hyperedge><endpoint node="a"/></hyperedge></graph></graphml>`,
  gml: `Creator "yFiles"
graph [ directed 1
node [ id 0 label "A &eacute;" tags 1 tags [ a -INF ] graphics [ x 1 y 2 w 3 fill "#ff0000" ] ]
node [ id 1 pos "1,2" size 4 color "red" LabelGraphics [ text "B" ] ]
edge [ id 1 source 0 target 1 value 2 directed 0 graphics [ width 2 ] ]
]`,
  gv: `strict digraph "g" { /* c */ rankdir=LR
node [shape=record, color="0.1 0.2 0.3"]; edge [weight=1e-2]
subgraph cluster_0 { a [label="<p> x|{y\\n}" pos="1,2!" width=1]; b:p:n -> {c d} }
a -> "b" + "c" -> a [label=<<b>x</b>> color=gray40 penwidth=2]
}`,
  json: `{"directed": true, "options": {"type": "mixed"}, "elements": [
{"data": {"id": "a", "x": 1, "y": "2", "size": 3, "color": "#fff"}, "position": {"x": 1, "y": 2}},
{"data": {"source": "a", "target": 1, "weight": "2"}}],
"nodes": [{"name": "\\u00e9", "pos": [1, 2], "r": 1, "g": 2, "b": 3}, ["c", {"k": NaN}], 7],
"adjacency": [[{"id": "c"}], [7]],
"links": [[0, 1, 2], {"key": "k", "source": {"index": 0}, "target": 1, "undirected": true}]}`,
  net: '*Network n\n*Vertices 3\n1 "a b" 0.1 0.2 0.5 ic Red\n2 b\n*Arcslist\n1 2 3\n*Matrix\n0 1 0\n0 0 2\n1 0 0\n',
  mtx: '%%MatrixMarket matrix array real general\n2 3\n1\n0\n2.5\n0\n1\n1\n',
  graph: '% metis\n3 2 011\n5 2 7\n6 1 7 3 8\n7 2 8\n',
  xgmml: `<graph xmlns="http://www.cs.rpi.edu/XGMML" directed="1"><att name="a" value="b"/>
<node id="1" label="A"><att name="t" type="list"><att type="real" value="1"/></att><att><graph><node id="2"/></graph></att>
<graphics x="1" y="2" w="3" h="4" fill="#ff0000"/></node><edge source="1" target="2" cy:directed="0" weight="2"/></graph>`,
  cx: `[{"metaData":[]},{"attributeDeclarations":[{"nodes":{"name":{"a":"n","v":"x"}}}]},
{"edgeAttributes":[{"po":[8],"n":"weight","v":"0.5","d":"double"}]},{"nodes":[{"@id":1,"n":"A"},{"id":2,"x":1,"y":2,"v":{"n":"B"}}]},
{"edges":[{"@id":8,"s":1,"t":2,"i":"pp"}]},{"cartesianLayout":[{"node":1,"x":3,"y":4}]},{"status":[{"success":true}]}]`,
  gdf: `nodedef>name,label VARCHAR,n INT default 1,x DOUBLE,y DOUBLE,color\na,'A, a',,1,2,'1,2,3'\nedgedef>node1,node2,directed\na,b,true\n`,
  dl: 'dl n=3 nm=2 format=lowerhalf diagonal=absent\nlabels:\na,"b c",d\nmatrix labels:\nx y\ndata:\n1\n0 2\n0\n1 1\n',
  ttl: '@prefix : <urn:x#> .\n:a :b :c, [ :name "n"@en ] ; :d 1.5, "2"^^:t ; :e ( :a "b" ) .\n',
  gfa: 'H\tVN:Z:1.0\nS\t1\tACGT\tdp:f:2.5\nS\t2\t9\t*\nL\t1\t+\t2\t-\t3M\nE\t*\t1+\t2-\nP\tp\t1+\t*\n',
  sif: 'a pp b c\nb pd c\nd\n',
  csv: 'A title\n\nSource;Target;Type;Weight;Color\na;b;Directed;1,5;#ff0000\n"b\nc";a;Undirected;2;red\n',
};

const CELLS = '<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>target</t></is></c></row>';
const WORKBOOK = {
  'xl/workbook.xml': '<workbook xmlns:r="r"><sheets><sheet name="Edges" sheetId="1" r:id="rId1"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels':
    '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/></Relationships>',
  'xl/sharedStrings.xml': '<sst><si><t>source</t></si></sst>',
  'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${CELLS}
<row r="2"><c r="A2"><v>1</v></c><c r="B2" s="1"><v>45000</v></c></row></sheetData></worksheet>`,
};

function filesEnding(ending) {
  const names = readdirSync(new URL('cases/', FIXTURES)).filter((name) => name.endsWith(`.${ending}`));
  const cases = names.filter((name) => !/^(refuse|expected)/.test(name));
  const rich = RICH[ending] ? [Buffer.from(RICH[ending])] : [];
  return [
    ...cases.map((name) => readFileSync(new URL(`cases/${name}`, FIXTURES))),
    ...cases.flatMap(() => rich),
    ...rich,
  ];
}

const zipped = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, Buffer.from(text)])), {
    mtime: '2020-01-02',
  });

const withOneMutated = (entries) => (random) => {
  const part = pick(random, Object.keys(entries));
  return zipped({ ...entries, [part]: mutate(entries[part], random) });
};

/** With its checksum put right, or the damage would never get past it. */
function withManifest(project, change) {
  const end = PROJECT_HEADER + project.readUInt32LE(16);
  const manifest = change(project.subarray(PROJECT_HEADER, end));
  const header = Buffer.from(project.subarray(0, PROJECT_HEADER));
  header.writeUInt32LE(manifest.length, 16);
  header.set(createHash('sha256').update(manifest).digest(), 20);
  return Buffer.concat([header, manifest, project.subarray(end)]);
}

function family(name, originals, spoil = (random) => mutate(pick(random, originals), random)) {
  return { name, originals, spoil };
}

const project = readFileSync(new URL('project/version-1.heavytail', FIXTURES));
const columnData = [
  { name: 'source', data: ['a', 'b'], type: 'STRING' },
  { name: 'target', data: [1n, 2n], type: 'INT64' },
  { name: 'weight', data: [0.5, null], type: 'DOUBLE' },
];
const arrowTable = tableFromArrays({
  source: ['a', 'b'],
  target: [1, 2],
  tags: [[1, 2], null],
  at: [new Date(0), null],
});
const TEXT_ENDINGS = [
  'gexf',
  'graphml',
  'gml',
  'gv',
  'json',
  'net',
  'mtx',
  'graph',
  'csv',
  'tsv',
  'txt',
  'edges',
  'xgmml',
  'cx',
  'gdf',
  'dl',
  'ttl',
  'gfa',
  'sif',
];
const DATABASE_FILES = [
  ...[
    'apoc-all.csv',
    'biogrid.tab3.txt',
    'cytoscape-default-edge.csv',
    'neo-roles.csv',
    'routes.dat',
    'users-items.csv',
  ],
  ...['incidence.txt', 'vos.json', 'edges.feather', 'edges.csv.xz', 'edges.csv.zst', 'konect.tar.bz2'],
];
const databaseFile = (name) => readFileSync(new URL(`databases/${name}`, FIXTURES));
const spreadsheet = unzipSync(databaseFile('edges.ods'));
const joined = Object.fromEntries(
  ['graphrag-entities.csv', 'graphrag-relationships.csv', 'users-items.csv'].map((name) => [name, databaseFile(name)]),
);

/** For each kind of file: its name, good files of that kind, and a way to make a damaged one. */
export const FAMILIES = [
  ...TEXT_ENDINGS.map((ending) => family(`file.${ending}`, filesEnding(ending))),
  family('utf-16.gexf', [Buffer.from(`\ufeff${RICH.gexf}`, 'utf16le')]),
  family('file.gml.gz', [gzipSync(RICH.gml)]),
  family('file.zip', [zipped({ 'nodes.csv': 'id,label\na,A\n', 'edges.csv': 'source,target\na,b\n' })]),
  family('file.xlsx', [zipped(WORKBOOK)], withOneMutated(WORKBOOK)),
  family('file.ods', [zipped(spreadsheet)], withOneMutated(spreadsheet)),
  family('tables.zip', [zipped(joined)], withOneMutated(joined)),
  ...DATABASE_FILES.map((name) => family(name, [databaseFile(name)])),
  family('file.parquet', [Buffer.from(parquetWriteBuffer({ columnData }))]),
  family(
    'file.arrow',
    ['file', 'stream'].map((format) => tableToIPC(arrowTable, { format })),
  ),
  family('file.heavytail', [project]),
  family('manifest.heavytail', [project], (random) => withManifest(project, (manifest) => mutate(manifest, random))),
];
