import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { previewTables } from '../../../src/formats/preview-tables';
import { writeGraphFile } from '../../../src/formats/writers';
import { scratchFolders } from '../../support/scratch';
import { openFile, openFiles, openPaths, saved } from '../open-files';

const newFolder = scratchFolders();
const EDGES = 'source,target\nAnn,Bo\nBo,Cy\n';
const RATINGS = 'userId,movieId,rating\n1,1,4\n1,2,3\n2,1,5\n';

describe('tables join on', () => {
  it('the column that the ends match, and keep the one called id', async () => {
    const { nodes, report } = await openFiles({ 'e.csv': EDGES, 'n.csv': 'id,rank,who\nx1,1,Ann\nx2,2,Bo\nx3,3,Cy\n' });
    expect(nodes).toHaveLength(3);
    expect(nodes[1]).toEqual({ $id: 'Bo', id: 'x2', rank: 2 });
    expect(report).toMatch(/match the column "who".*--column id=/);
  });

  it('the column that the user chose, with a warning if nothing matches', async () => {
    const files = { 'e.csv': EDGES, 'n.csv': 'id,who\nx1,Ann\nx2,Bo\nx3,Cy\n' };
    const { nodes, report } = await openFiles(files, { table: { columns: { id: 'id' } } });
    expect(nodes).toHaveLength(6);
    expect(report).toMatch(/the tables do not join/);
  });

  it('their ids, though a column of ranks would match the ends too', async () => {
    const files = { 'e.csv': 'from,to\n1,2\n2,3\n3,4\n', 'n.csv': 'id,rank\n1,4\n2,3\n3,2\n9,1\n' };
    expect((await openFiles(files)).nodes[0]).toEqual({ $id: '1', rank: 4 });
  });

  it.each([
    ['0,1\n1,2\n', '0'],
    ['1,2\n2,3\n', '1'],
  ])('row numbers, for the ends %j, though names repeat', async (ends, $id) => {
    const { nodes } = await openFiles({
      'e.csv': `source,target\n${ends}`,
      'n.csv': 'name,age\nAnn,30\nBo,41\nAnn,52\n',
    });
    expect(nodes.map(({ age }) => age)).toEqual([30, 41, 52]);
    expect(nodes[0]).toMatchObject({ $id, label: 'Ann' });
  });

  it('the index that pandas kept', async () => {
    const { nodes } = await openFiles({ 'e.csv': 'source,target\n4,7\n7,9\n', 'n.csv': ',name\n4,Ann\n7,Bo\n9,Cy\n' });
    expect(nodes.map(({ $id, label }) => $id + label)).toEqual(['4Ann', '7Bo', '9Cy']);
  });

  it('a code in a table with no header', async () => {
    const routes = 'AA,OSL,CPH\nAA,CPH,AMS\nBB,AMS,OSL\nBB,OSL,AMS\n';
    const airports = '1,"Oslo Airport","OSL",60.2\n2,"Kastrup","CPH",55.6\n3,"Schiphol","AMS",52.3\n';
    const { nodes, edges } = await openFiles({ 'routes.dat': routes, 'airports.dat': airports });
    expect([nodes.length, edges.length]).toEqual([3, 4]);
    expect(nodes[1]).toMatchObject({ $id: 'CPH', label: 'Kastrup' });
  });

  it('a list of nodes and their classes, though the classes are numbers too', async () => {
    const files = { 'labels.txt': '0 1\n1 1\n2 0\n3 0\n', 'mail.txt': '0 1\n0 2\n1 2\n2 3\n3 0\n' };
    const { nodes, edges } = await openFiles(files);
    expect([nodes[2], edges.length]).toEqual([{ $id: '2', 'column 2': 0 }, 5]);
  });

  it('nothing, where two lists of edges are given', async () => {
    expect((await openFiles({ 'a.txt': '1 2\n2 3\n3 4\n', 'b.txt': '4 1\n1 3\n2 4\n' })).edges).toHaveLength(6);
  });
});

describe('two kinds of node', () => {
  it('stay apart where the names show them, and each table joins its own kind', async () => {
    const files = {
      'ratings.csv': RATINGS,
      'movies.csv': 'movieId,title\n1,Up\n2,Jaws\n3,Heat\n',
      'users.csv': 'id,age\n1,30\n2,40\n',
    };
    const { nodes, ends, report } = await openFiles(files);
    expect(ends).toEqual(['user:1 -- movie:1', 'user:1 -- movie:2', 'user:2 -- movie:1']);
    expect(nodes).toHaveLength(5);
    expect(nodes).toContainEqual({ $id: 'movie:2', label: 'Jaws', title: 'Jaws', mode: 'movie' });
    expect(nodes).toContainEqual({ $id: 'user:2', age: 40, mode: 'user' });
    expect(report).toMatch(/two kinds of node.*--no-two-mode/);
  });

  it('take in a list of edges within one kind', async () => {
    const { ends } = await openFiles({ 'a.csv': RATINGS, 'b.csv': 'userId,friendId\n1,2\n2,3\n3,1\n1,3\n' });
    expect(ends).toContain('user:1 -- user:2');
  });

  it('keep their ids where no number is of both', async () => {
    const files = { 'e.csv': 'user_id,item_id\n1,10\n2,10\n', 'n.csv': 'id,size\n1,1\n2,1\n10,2\n' };
    expect((await openFiles(files)).ids).toEqual(['1', '2', '10']);
  });

  it.each([
    'user_id,friend_id',
    'employee_id,manager_id',
    'winner_id,loser_id',
    'product_id,component_id',
    'paper_id,cited_paper_id',
  ])('are not seen in %s', async (header) =>
    expect((await openFile('t.csv', `${header}\n1,2\n2,3\n1,3\n`)).ids).toEqual(['1', '2', '3']),
  );

  it('are suggested where the names leave it open', async () => {
    expect((await openFile('t.csv', 'plant,site\n1,1\n1,2\n')).report).toMatch(/--two-mode/);
  });

  it('go by the option over any guess', async () => {
    expect((await openFile('t.csv', RATINGS, { table: { twoMode: false } })).ids).toEqual(['1', '2']);
    const { ends } = await openFile('t.txt', '1 1\n1 2\n', { table: { twoMode: true } });
    expect(ends).toEqual(['source:1 -- target:1', 'source:1 -- target:2']);
    const square = await openFile('t.txt', '0 1 0\n1 0 0\n0 0 1\n', { table: { twoMode: true } });
    expect(square.ends).toEqual(['1 -- c2', '2 -- c1', '3 -- c3']);
  });

  it('are the rows and columns of a matrix of ones and zeros', async () => {
    const { ends } = await openFile('t.csv', 'woman,E1,E2,E3\nAnn,1,1,0\nBo,0,1,1\n');
    expect(ends).toEqual(['Ann -- E1', 'Ann -- E2', 'Bo -- E2', 'Bo -- E3']);
  });

  it("are Neo4j's id spaces", async () => {
    const { nodes, edges } = await openFiles({
      'a.csv': 'id:ID(Person),name,zip:string,tags:int[],junk:IGNORE\n1,Ann,123,1;2,x\n',
      'b.csv': ':ID(Film),title\n1,Up\n',
      'c.csv': ':END_ID(Film),:START_ID(Person),:TYPE\n1,1,SAW\n',
    });
    expect(nodes[0]).toEqual({ $id: 'Person:1', label: 'Ann', name: 'Ann', zip: '123', tags: '[1,2]', mode: 'Person' });
    expect([nodes.length, edges]).toEqual([2, [{ $ends: 'Person:1 -> Film:1', type: 'SAW' }]]);
  });
});

it('takes a header from a file of its own', async () => {
  const { nodes, edges, report } = await openFiles({
    'movies_header.csv': 'movieId:ID,title,year:int,:LABEL\n',
    'movies.csv': 'tt1,Up,2009,Movie\ntt2,Jaws,1975,Movie\n',
    'sequels-header.csv': ':START_ID,note,:END_ID\n',
    'sequels-part000.csv': 'tt1,none,tt2\n',
  });
  expect(nodes[1]).toEqual({ $id: 'tt2', label: 'Jaws', title: 'Jaws', year: 1975, labels: 'Movie' });
  expect([nodes.length, edges]).toEqual([2, [{ $ends: 'tt1 -> tt2', note: 'none' }]]);
  expect(report).not.toMatch(/No row|ends of the edges/);
});

describe('coordinates', () => {
  const files = {
    'routes.csv': 'source,target\n1,2\n',
    'airports.csv': 'id,lat,lon\n1,-6.081689834590001,145.391998291\n2,60.5,11\n',
  };

  it('are chosen one after the other in the preview of two tables', async () => {
    const paths = saved(files);
    let options = {};
    for (const [role, column] of [
      ['x', 'lon'],
      ['y', 'lat'],
    ]) {
      const preview = (await previewTables(paths, options))[1];
      options = {
        tables: { 'airports.csv': { kind: 'nodes', columns: { ...preview.options.columns, [role]: column } } },
      };
    }
    expect((await openPaths(paths, options)).nodes[1]).toEqual({ $id: '2', lat: 60.5, lon: 11, $at: [11, 60.5] });
  });

  it.each(['csv', 'gexf', 'graphml', 'json'])('keep their digits through %s and out again', async (ending) => {
    const { graph } = await openFiles({ ...files, 'airports.csv': files['airports.csv'].replace('lat,lon', 'y,x') });
    const [first, second] = [ending, 'again.csv'].map((name) => join(newFolder(), `out.${name}`));
    await writeGraphFile(first, { graph });
    await writeGraphFile(second, { graph: (await openPaths([first])).graph });
    expect(readFileSync(second, 'utf8')).toContain('1,145.391998291,-6.081689834590001');
  });

  it('are not written for a node that has moved', async () => {
    const { graph } = await openFile('n.csv', 'id,x,y\na,145.391998291,2\n');
    const path = join(newFolder(), 'out.csv');
    await writeGraphFile(path, { graph: { ...graph, positions: Float32Array.of(0.5, 2) } });
    expect(readFileSync(path, 'utf8')).toBe('id,x,y\na,0.5,2\n');
  });
});

describe('the preview', () => {
  it('shows the column that the tables join on, and the graph that they give', async () => {
    const [, nodes] = await previewTables(saved({ 'e.csv': EDGES, 'n.csv': 'id,who\nx1,Ann\nx2,Bo\nx3,Cy\n' }));
    expect(nodes.options.columns.id).toBe('who');
    expect(nodes.outcome).toMatchObject({ nodeCount: 3, edgeCount: 2, isPartial: false });
    expect(nodes.outcome.edges[0]).toEqual({ source: 'Ann', target: 'Bo', directed: true });
  });

  it('counts only the top of a long table, and says so', async () => {
    const text = Array.from({ length: 100_500 }, (_, row) => `${row} ${row + 1}\n`).join('');
    expect((await previewTables(saved({ 'e.txt': text })))[0].outcome).toMatchObject({
      edgeCount: 100_000,
      isPartial: true,
    });
  });
});
