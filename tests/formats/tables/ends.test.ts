import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src/core/random';
import { previewTables } from '../../../src/formats/preview-tables';
import { openFile, saved } from '../open-files';

/** Columns as real tables hold them. `a` and `b` are a row's two nodes, from 0. */
const CELLS = {
  a: ({ a }) => 1400 + a,
  b: ({ b }) => 1400 + b,
  smallA: ({ a }) => 1 + a,
  smallB: ({ b }) => 1 + b,
  nameA: ({ a }) => word(a),
  nameB: ({ b }) => word(b),
  codeA: ({ a }) => `ENSP${1000 + a}`,
  codeB: ({ b }) => `ENSP${1000 + b}`,
  classA: ({ a }) => `${1 + (a % 3)}A`,
  classB: ({ b }) => `${1 + (b % 3)}A`,
  hub: ({ row }) => 1 + Math.floor(row / 400),
  hubCode: () => 'ENSP1',
  far: ({ row }) => 5000 + 7 * row,
  farCode: ({ row }) => `ENSP${5000 + row}`,
  film: ({ b }) => `The ${word(b + 700)}`,
  row: ({ row }) => row,
  uuid: ({ row }) => `urn:${(row * 2654435761).toString(16)}`,
  seconds: ({ row }) => 20 * (1 + Math.floor(row / 3)),
  unix: ({ random }) => 1.3e9 + Math.floor(1e8 * random()),
  date: ({ random }) => `2020-01-${10 + Math.floor(19 * random())}`,
  species: () => 9606,
  carrier: ({ row }) => `C${String.fromCharCode(65 + (Math.floor(row / 25) % 26))}`,
  carrierId: ({ row }) => 1 + (Math.floor(row / 25) % 26),
  verb: ({ random }) => ['binds', 'treats'][Math.floor(2 * random())],
  stars: ({ random }) => 1 + Math.floor(5 * random()),
  points: ({ random }) => Math.floor(400 * random()),
  share: ({ random }) => random().toFixed(3),
  dash: () => '-',
};

function word(number) {
  return [...number.toString(26).padStart(3, '0')]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    .join('');
}

function table(columns, header, rows, nodes = Math.max(6, Math.floor(rows / 8))) {
  const random = seededRandom(rows);
  const lines = Array.from({ length: rows }, (_, row) => {
    const a = Math.floor(nodes * random());
    const b = (a + 1 + Math.floor((nodes - 1) * random())) % nodes;
    return columns.split(' ').map((column) => CELLS[column]({ a, b, row, random }));
  });
  return [...(header ? [header.split(',')] : []), ...lines];
}

const written = (rows, separator) => rows.map((cells) => cells.join(separator)).join('\n');

/** The columns, the header, and the ends by number from 1. */
const TABLES = [
  ['seconds a b', '', [2, 3]],
  ['seconds a b classA classB', '', [2, 3]],
  ['seconds smallA smallB', '', [2, 3]],
  ['unix nameA nameB', '', [2, 3]],
  ['date a b stars', '', [2, 3]],
  ['a b seconds', '', [1, 2]],
  ['smallA smallB stars', '', [1, 2]],
  ['smallA smallB points unix', '', [1, 2]],
  ['hub far stars', '', [1, 2]],
  ['hub far stars unix', '', [1, 2]],
  ['hubCode farCode verb', '', [1, 2]],
  ['species hubCode farCode points', '', [2, 3]],
  ['row nameA nameB', '', [2, 3]],
  ['row a b share', '', [2, 3]],
  ['uuid nameA verb nameB', '', [2, 4]],
  ['carrier carrierId nameA smallA nameB smallB', '', [3, 5]],
  ['species codeA species codeB share', '', [2, 4]],
  ['nameA film classA classB', '', [1, 2]],
  ['nameA verb film', '', [1, 3]],
  ['share nameA nameB', '', [2, 3]],
  ['unix nameA nameB stars', 'when,who,whom,times', [2, 3]],
  ['row seconds stars a b', ',contact_time,day,id1,id2', [4, 5]],
  ['row species species codeA codeB', '#no,taxon A,taxon B,protein A,protein B', [4, 5]],
  ['a b classA classB', 'u,v,label_u,label_v', [1, 2]],
  ['classA classB a b', 'group_1,group_2,id_1,id_2', [3, 4]],
  ['date nameA nameB points points', 'date,home_team,away_team,home_score,away_score', [2, 3]],
  ['nameA nameB points points', 'player,opponent,elo1,elo2', [1, 2]],
  ['uuid verb date date nameA nameB', 'ride_id,bike,started_at,ended_at,start_station,end_station', [5, 6]],
  ['verb smallA nameA smallB nameB', 'relation,x_index,x_name,y_index,y_name', [2, 4]],
  ['nameA verb codeA nameB verb codeB', 'ENTITYA,TYPEA,IDA,ENTITYB,TYPEB,IDB', [1, 4]],
  ['uuid codeA verb film', 'id,subject,predicate,object', [2, 4]],
  ['row smallA smallB stars', 'id,userId,movieId,rating', [2, 3]],
  ['uuid stars codeA film', 'review_id,stars,user_id,business_id', [3, 4]],
  ['row nameA nameB share', 'id,author,coauthor,strength', [2, 3]],
  ['a b stars', 'drug,partner,label', [1, 2]],
  ['row nameA nameB', 'V1,V2,V3', [2, 3]],
  ['nameA verb film', 'drug,relation,disease', [1, 3]],
  ['dash dash codeA codeB', '#Alias A,Alias B,ID(s) interactor A,ID(s) interactor B', [3, 4]],
];

async function endsOf(text, name = 'data.txt') {
  const [{ options, columnNames, problem }] = await previewTables(saved({ [name]: text }));
  expect(problem).toBeUndefined();
  return [options.columns.source, options.columns.target].map((column) => columnNames.indexOf(column) + 1);
}

describe('the ends of edges', () => {
  describe.each([40, 1500])('in %i rows', (rows) => {
    it.each(TABLES)('are found among %s under %j', async (columns, header, ends) => {
      expect(await endsOf(written(table(columns, header, rows), rows === 40 ? ',' : '\t'))).toEqual(ends);
    });
  });

  it.each([
    ['UTF-16 and CRLF', (rows) => Buffer.from(`\ufeff${written(rows, '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['semicolons and a title', (rows) => `Exported table\n\n${written(rows, ';')}\n`],
    [
      'quotes and blank rows',
      (rows) =>
        written(
          rows.map((cells) => cells.map((cell) => `"${cell}"`)),
          ',',
        ).replaceAll('\n', '\n\n'),
    ],
  ])('are the same when a table is saved with %s', async (_, save) => {
    for (const [columns, header, ends] of TABLES)
      expect(await endsOf(save(table(columns, header, 40))), `${columns} under ${header}`).toEqual(ends);
  });

  it.each([
    ['uuid film classA classB', 'id,name,type1,type2'],
    ['row film points points', 'id,title,start,end'],
    ['row film smallA smallB', 'id,name,country_id,category_id'],
    ['far film verb', 'movieId,title,genres'],
    ['row far farCode', 'id,facebook_id,page_name'],
    ['uuid film nameA nameB', 'id,name,home_city,work_city'],
  ])('are not found in the node table %s under %j', async (columns, header) => {
    const { edges, nodes } = await openFile('data.csv', written(table(columns, header, 40, 600), ','));
    expect([nodes.length, edges.length]).toEqual([40, 0]);
  });

  it('are not dashes or \\N, which are missing values', async () => {
    const text = '#id\tGene A\tGene B\tnote\tscore\n1\ta\tb\t\\N\t-\n2\tb\t-\tx\t-\n3\t\\N\tc\ty\t-\n4\tc\ta\tz\t-\n';
    const { ids, edges } = await openFile('t.tsv', text);
    expect(ids).toEqual(['a', 'b', 'c']);
    expect(edges.map(({ $ends, note }) => [$ends, note])).toEqual([
      ['a -- b', undefined],
      ['c -- a', 'z'],
    ]);
  });

  it.each([
    ['a few contacts', '140 1157 1232 MED ADM\n160 1157 1191 MED MED\n500 1157 1159 MED MED\n', '1157 -- 1232'],
    ['numbered triples', '00260881\t_hypernym\t00260622\n01332730\t_part_of\t03122748\n', '00260881 -- 00260622'],
    [
      'triples of paths',
      '/m/027rn\t/location/country\t/m/06cx9\n/m/017dcd\t/tv/cast\t/m/06v8s0\n',
      '/m/027rn -- /m/06cx9',
    ],
    ['a header among comments', '# Fields:\n# DrugName,DrugID,GeneID\n#\nx,D1,367\ny,D1,4609\n', 'D1 -- 367'],
    ['addresses', 'ts,uid,orig_h,orig_p,resp_h,resp_p\n1.5,C1,10.0.0.1,50463,10.0.0.2,80\n', '10.0.0.1 -- 10.0.0.2'],
    ['a marked header below a title', 'Export\n\n#no\tGene A\tGene B\tscore\n1\ta\tb\t5\n2\tb\tc\t4\n', 'a -- b'],
    ['a table whose last column is empty', 'userId,movieId,stars,note\n1,1,4,\n1,2,3,\n2,1,5,\n', 'user:1 -- movie:1'],
    ['a table below a title and a band', 'Report,,,\n,,Style,\nVertex 1,Vertex 2,Color,ID\na,b,,3\nb,c,,4\n', 'a -- b'],
    ['two colons', '1::1193::5::978300760\n1::661::3::978302109\n', '1 -- 1193'],
    ['edges with ids and labels', 'id\tnode1\tlabel\tnode2\ne1\tQ1\tP31\tQ5\ne2\tQ2\tP40\tQ6\n', 'Q1 -- Q5'],
    ['rows that end in JSON', 'e1\tIsA\t/c/a\t/c/b\t{"w": 1}\ne2\tIsA\t/c/b\t/c/c\t{"w": 1}\n', '/c/a -- /c/b'],
    ['names with equals signs', 'page=1\tpage=2\npage=2\tpage=3\n', 'page=1 -- page=2'],
  ])('are found in %s', async (_, text, first) => {
    expect((await openFile('data.txt', text)).ends[0]).toBe(first);
  });

  it('are split from one cell by its interaction, though names have brackets', async () => {
    const text = 'SUID,interaction,name\n1,pp,Ca (II) ion (pp) B\n2,pd,B (pd) C\n';
    expect((await openFile('t.csv', text)).ends).toEqual(['Ca (II) ion -> B', 'B -> C']);
  });

  it('go by the names that the user gives the columns', async () => {
    const { edges } = await openFile('t.txt', '5 a b 2\n6 c d 3\n', {
      table: { names: ['year', 'to', 'from', 'weight'] },
    });
    expect(edges[0]).toEqual({ $ends: 'b -> a', year: 5, weight: 2 });
  });
});

describe('the report', () => {
  const rows = (line) => Array.from({ length: 12 }, (_, row) => line(row)).join('\n');

  it.each([
    ['from,to\na,a\na,a\n', /only one node/],
    ['from,to\na,a\nb,b\n', /Every edge is a loop/],
    ['from,to\na,\nb,\n', /No row gave an edge/],
    [`from,to,n\n${rows((row) => `a${row},b${row},1`)}`, /No two edges share a node/],
    [`from,to,n\n${rows((row) => `9606,b${row},1`)}`, /same node at one end/],
    ['regulator,target,source\na,b,paper\nb,c,paper\n', /share no value, and "regulator" shares many/],
    ['1 2 5\n2 3 1\n', /"column 3" was taken for the weights.*--column weight=/],
    ['id,page_name\n1,Oak\n2,Elm\n', /"page_name" was taken for the labels/],
    ['id,name,boss_id\n1,Ann,\n2,Bo,1\n3,Cy,1\n', /"boss_id" holds values of "id"/],
  ])('warns about %j', async (text, notice) => {
    expect((await openFile('t.csv', text)).report).toMatch(notice);
  });

  it.each(['source,target,weight\na,b,1\nb,c,2\n', 'node_1,node_2\n1,2\n2,3\n', '1 2\n2 3\n'])(
    'is empty for %j',
    async (text) => {
      expect((await openFile('t.txt', text)).notices).toEqual([]);
    },
  );
});

describe('text in a format that is not known', () => {
  it.each([
    ['YAML', 'name: demo\nversion: 2\nowner: someone\n'],
    ['settings', '[main]\nwidth = 3\nheight = 4\n'],
    ['OBJ', 'v 0.1 0.2 0.3\nv 0.2 0.1 0.3\nv 0.5 0.5 0.1\nvt 0.1 0.2\nvt 0.3 0.1\nf 1 2 3\n'],
    ['gSpan', 'v 0 2\nv 1 2\nv 2 3\ne 0 1 2\ne 1 2 2\n'],
    ['TGF', '1 Oak\n2 Elm\n#\n1 2\n'],
    ['OBO', 'format-version: 1.2\n\n[Term]\nid: GO:1\nis_a: GO:2\n'],
    ['Mermaid', 'graph TD\nA --> B\nB --> C\n'],
    ['Newick', '((A:0.1,B:0.2):0.3,C:0.4);\n'],
    ['Cypher', 'CREATE (a:Person)\nCREATE (b:Person)\nCREATE (a)-[:KNOWS]->(b)\n'],
    ['Prolog', 'edge(a,b).\nedge(b,c).\nedge(c,a).\n'],
    ['GEDCOM', '0 HEAD\n1 CHAR UTF-8\n0 @I1@ INDI\n1 NAME Ann /Ash/\n1 SEX F\n0 TRLR\n'],
    ['RDF/XML', '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="r">\n</rdf:RDF>\n'],
    ['VCF', '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\n1\t100\trs1\n1\t200\trs2\n'],
  ])('does not pass for an edge list: %s', async (_, text) => {
    await expect(openFile('data', text)).rejects.toThrow(/no known graph format|cannot be read|not a graph/);
  });

  it('is read as edges if the user insists', async () => {
    expect((await openFile('data', 'a: b:\nb: c:\n', { table: { kind: 'edges' } })).ends).toEqual([
      'a: -- b:',
      'b: -- c:',
    ]);
  });
});
