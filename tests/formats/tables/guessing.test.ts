import { describe, expect, it } from 'vitest';
import { previewTables } from '../../../src/formats/preview-tables';
import { openFile, openFiles, openPaths, saved } from '../open-files';

const ARROWS = ['a -> b', 'b -> c'];
const LINES = ['a -- b', 'b -- c'];
const NUMBERS = ['1 -- 2', '2 -- 3'];
const NUMBERED_ARROWS = ['1 -> 2', '2 -> 3'];

/** What wrote the file, its text, its edges, and the first edge's attributes. */
const TABLES = [
  ['SNAP, undirected', '# Undirected graph\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n', NUMBERS],
  ['SNAP, with times', '1 2 1082040961\n2 3 1082155839\n', NUMBERS, { time: 1082040961 }],
  ['SNAP, with ratings', '1,2,-10,1407470400\n2,3,4,1376539200\n', NUMBERS, { weight: -10, time: 1407470400 }],
  ['SNAP, with a header', 'node_1,node_2\n1,2\n2,3\n', NUMBERS],
  ['SNAP, with long names', 'SOURCE_SUBREDDIT\tTARGET_SUBREDDIT\na\tb\nb\tc\n', ARROWS],
  ['KONECT', '% asym positive\n% 2 3 3\n1 2  5 \n2 3  1 \n', NUMBERED_ARROWS, { weight: 5 }],
  ['KONECT, bipartite', '% bip unweighted\n1 1\n2 1\n', ['1 -- c1', '2 -- c1']],
  ['Netzschleuder', '# source, target, weight\n1,2,4\n2,3,1\n', NUMBERED_ARROWS, { weight: 4 }],
  [
    'NetworkX',
    "a b {'weight': 2, 'why': 'x, \\'y\\'', 'p': np.float64(0.5)}\nb c {}\n",
    LINES,
    { weight: 2, why: "x, 'y'", p: 0.5 },
  ],
  ['NetworkX, as an adjacency list', '#-c\n# GMT Mon Jan 01 00:00:00 2024\n# \na b\nb c\nc\n', LINES],
  ['NumPy', '0 1 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0\n', NUMBERED_ARROWS, { weight: 1 }],
  ['pandas', ',source,target,weight\n0,a,b,1.0\n1,b,c,\n', ARROWS, { weight: 1 }],
  ['pandas, with no names', ',0,1\n0,a,b\n1,b,c\n', LINES],
  ['pandas, as a matrix', ',1,2,3\n1,0.0,1.0,0.0\n2,0.0,0.0,1.0\n3,0.0,0.0,0.0\n', NUMBERED_ARROWS, { weight: 1 }],
  ['pandas, as a matrix with no index', 'a,b,c\n0,1,0\n0,0,1\n0,0,0\n', ARROWS, { weight: 1 }],
  ['R, write.csv', '"","from","to","n"\n"1","a","b",3\n"2","b","c",NA\n', ARROWS, { n: 3 }],
  ['R, write.csv2', '"from";"to";"weight"\n"a";"b";1.234,5\n"b";"c";2\n', ARROWS, { weight: 1234.5 }],
  ['R, write.table', '"from" "to" "say"\n"1" "a" "b" "a \\"word\\""\n"2" "b" "c" "x"\n', ARROWS, { say: 'a "word"' }],
  ['R, with no names', '"V1","V2"\n"a","b"\n"b","c"\n', LINES],
  ['R, as a matrix', '"","V1","V2","V3"\n"1",0,1,0\n"2",0,0,1\n"3",0,0,0\n', NUMBERED_ARROWS, { weight: 1 }],
  [
    'Gephi',
    'Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,2.0\nb,c,Directed,1,,1.0\n',
    ['a -- b', 'b -> c'],
    { id: '0', weight: 2 },
  ],
  ['Gephi, as an adjacency list', 'a;b;c\nb;c\n', ['a -- b', 'a -- c', 'b -- c']],
  ['Neo4j', ':START_ID,role,:END_ID\na,lead,b\nb,extra,c\n', ARROWS, { role: 'lead' }],
  ['Excel, with a title', 'Links,,\nExported:,today,\n,,\nSOURCE,TARGET,\na,b,\n,,\nb,c,\n', ARROWS],
  ['Excel, with a stated separator', 'sep=|\r\nfrom|to\r\na|b\r\nb|c\r\n', ARROWS],
  ['Excel, with grouped digits', 'from,to,sum\na,b,"1,234.50"\nb,c,7\n', ARROWS, { sum: 1234.5 }],
  ['a program that quotes everything', '"from","to","weight"\n"a","b","1.5"\n"b","c","2"\n', ARROWS, { weight: 1.5 }],
  ['cat', 'from,to\na,b\nfrom,to\nb,c\n', ARROWS],
  ['a person, with padding', 'source , target\n a , b\nb,\tc ', ARROWS],
  ['a person, with remarks', 'My small network\n1 2 # first\n// more\n2\t3\n', NUMBERS],
  ['a person, with counts on top', '3 3\n1 2 5\n2 3 1\n3 1 1\n', [...NUMBERS, '3 -- 1'], { weight: 5 }],
  ['a person, with other names', 'Person,Friend\na,b\nb,c\n', LINES],
  [
    'a person, with spaces in names',
    'New York,San Jose\nSan Jose,El Paso\n',
    ['New York -- San Jose', 'San Jose -- El Paso'],
  ],
  ['a person, with nodes called node1', 'node1,node2\nnode3,node4\n', ['node1 -- node2', 'node3 -- node4']],
  ['a person, with hashtags', '#a,#b\n#b,#c\n', ['#a -- #b', '#b -- #c']],
  ['a person, as triples', 'a\tlikes\tb\nb\tfears\tc\n', LINES, { 'column 2': 'likes' }],
  ['a person, as a tree', 'id,parent\nc,\nb,c\na,b\n', ['b -- c', 'a -- b']],
  ['a person, with a quotation', 'from\tto\n"Red" Barn\t5" nail\n', ['"Red" Barn -> 5" nail']],
];

describe('tables as they are really written', () => {
  it.each(TABLES)('reads one from %s', async (_, text, ends, attributes) => {
    const read = await openFile('data.txt', text);
    expect(read.ends).toEqual(ends);
    expect(read.edges[0]).toEqual({ $ends: ends[0], ...attributes });
  });

  it.each(TABLES)("reads one from %s just the same with its preview's options", async (_, text) => {
    const paths = saved({ 'data.txt': text });
    const [preview] = await previewTables(paths);
    expect(preview.problem).toBeUndefined();
    const [guessed, told] = [
      await openPaths(paths),
      await openPaths(paths, { tables: { [preview.name]: preview.options } }),
    ];
    expect([told.nodes, told.edges]).toEqual([guessed.nodes, guessed.edges]);
  });

  it('reads long lists of numbers as it reads short ones', async () => {
    const ids = Array.from({ length: 40_000 }, (_, i) =>
      String(i % 9 === 0 ? 900_000_000 + (i % 500) : (i * 7919) % 50_021),
    );
    const pairs = ids.map((id, i) => [id, ids[(i * 31) % ids.length]]);
    pairs.splice(35_000, 0, ['007', '7'], ['12345678901', 'oak']);
    for (const first of ['0', 'n1']) {
      const all = [[first, '7'], ...pairs];
      const read = await openFile('big.txt', all.map((pair, i) => pair.join(i % 2 ? '\t' : ' ')).join('\r\n'), {
        table: { separator: ' ', header: false },
      });
      expect(read.ends).toEqual(all.map((pair) => pair.join(' -- ')));
      expect(read.ids).toEqual([...new Set(all.flat())]);
    }
  });

  it('keeps a quoted cell whole across chunks, and counts its lines', async () => {
    const note = 'a "long"\nnote, '.repeat(50_000);
    const text = `source,target,note\na,b,"${note.replaceAll('"', '""')}"\n`;
    expect((await openFile('t.csv', text)).edges[0].note).toBe(note);
    await expect(openFile('t.csv', `${text}a,b,c,d\n`)).rejects.toThrow('t.csv, line 50003:');
  });

  it.each([
    ['Wer,Wen\na,b\n', /first row was read as data/],
    ['from,to\na,\n,b\n', /only one end gives a node and no edge. \(2 times, first at line 2/],
    ['1 2 1\n2 3 abc\n3 4 2\n', /weights are kept as text.*"abc"/],
    ['4 3\n1 2\n2 3\n3 4\n', /may count the nodes and edges/],
    ['from,to\n1,2.0\n2,3.0\n', /2 and 2.0 are different nodes/],
    ['id,x,y\na,1,2\nb,left,3\n', /A value in "x" could not be used/],
    ['id,n,m\na,1,1\na,2,2\n', /repeats an id/],
  ])('reports what is doubtful in %j', async (text, notice) => {
    expect((await openFile('t.csv', text)).report).toMatch(notice);
  });

  it.each([
    ['source,target\na,b\nSmith, J,c\n', /line 3: the row has 3 cells, and the header 2/],
    ['source,target\na,b\n"c,d\ne,f\n', /line 3: a quote is opened and not closed/],
    ['1 2\n2 3\n3', /line 3: an edge needs two nodes/],
    [',a,b,c\na,0,1,0\nb,0,0,lots\nc,0,0,0\n', /line 3: "lots" in column 4 of the matrix is not a number/],
    ['This describes the data set.\nIt was collected by hand in spring.\nPlease cite it.\n', /no known graph format/],
    ['<!DOCTYPE html>\n<p>Not found</p>\n', /XML or HTML/],
    ['c made up\np edge 2 1\ne 1 2\n', /DIMACS/],
    ['# only this\n', /no rows of data/],
  ])('refuses %j', async (text, message) => {
    await expect(openFile('t.txt', text)).rejects.toThrow(message);
  });
});

describe('options', () => {
  const FLIGHTS = 'day,a,b,seats\nMon,OSL,BGO,"1,5"\nTue,BGO,TRD,2\n';

  it('takes columns by name in any case or by number, and keeps the one that lends the weights', async () => {
    const { edges } = await openFile('f.csv', FLIGHTS, {
      directed: true,
      table: { decimal: ',', columns: { source: 'B', target: '2', weight: 'seats' } },
    });
    expect(edges[0]).toEqual({ $ends: 'BGO -> OSL', day: 'Mon', seats: 1.5, weight: 1.5 });
  });

  it('lists the columns when one is not there, and still previews the table', async () => {
    const options = { table: { columns: { source: 'origin' } } };
    await expect(openFile('f.csv', FLIGHTS, options)).rejects.toThrow(
      'no column "origin". The columns are "day", "a", "b", "seats"',
    );
    const [preview] = await previewTables(saved({ 'f.csv': FLIGHTS }), options);
    expect(preview).toMatchObject({
      columnNames: ['day', 'a', 'b', 'seats'],
      problem: expect.stringContaining('origin'),
    });
  });

  it('gives each of two tables the columns that it has', async () => {
    const files = { 'f.csv': FLIGHTS, 'p.csv': 'city,code\nOslo,OSL\n' };
    const { nodes, ends } = await openFiles(files, { table: { columns: { source: 'a', target: 'b', id: 'code' } } });
    expect([nodes[0], ends]).toEqual([{ $id: 'OSL', city: 'Oslo' }, ['OSL -- BGO', 'BGO -- TRD']]);
  });

  it('previews tables only, with their rows and roles', async () => {
    const paths = saved({ 'g.net': '*Vertices 1\n', 'e.tsv': 'Title\nkind\tFrom\tTo\nx\ta\tb\n' });
    expect(await previewTables(paths)).toMatchObject([
      {
        name: 'e.tsv',
        format: 'TSV',
        rows: [['x', 'a', 'b']],
        options: {
          kind: 'edges',
          separator: '\t',
          header: true,
          skipRows: 1,
          columns: { source: 'From', target: 'To', weight: '' },
        },
      },
    ]);
  });
});
