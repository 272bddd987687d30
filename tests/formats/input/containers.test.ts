import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { Cancelled } from '../../../src/core/errors';
import { readGraph } from '../../../src/formats/read-graph';
import { openFile, openFiles, saved } from '../open-files';

const zipped = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])), {
      level,
    }),
  );
const EDGES = 'source,target\na,b\n';
const MATRIX = '%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n';

describe('packed files', () => {
  it('are told by content, one inside another', async () => {
    expect((await openFile('data', zipped({ inner: gzipSync(EDGES) }))).ends).toEqual(['a -> b']);
  });

  it('join the tables of a zip, and leave out the rest', async () => {
    const { nodes, ends, report } = await openFile(
      'data.zip',
      zipped({
        'd/edges.csv': EDGES,
        'd/nodes.csv': 'id,age\nb,3\na,4\n',
        'd/properties.csv': 'name,value\nyear,2001\nkind,trust\n',
        'd/about.txt': 'These are trees.\nThey were counted in the spring of one year.\nPlease cite us.\n',
        'd/README.md': 'Read me',
        '__MACOSX/d/._edges.csv': '\0\x05\x16\x07',
      }),
    );
    expect([nodes, ends]).toEqual([
      [
        { $id: 'b', age: 3 },
        { $id: 'a', age: 4 },
      ],
      ['a -> b'],
    ]);
    expect(report.match(/Left out data.zip\/d\/[\w.]+/g)).toEqual([
      'Left out data.zip/d/about.txt',
      'Left out data.zip/d/properties.csv',
    ]);
  });

  it("take the main matrix of SuiteSparse's tar.gz", async () => {
    const coordinates = '%%MatrixMarket matrix array real general\n2 3\n1\n2\n3\n4\n5\n6\n';
    const [path] = saved({ 'm_coord.mtx': coordinates, 'm.mtx': MATRIX });
    const archive = execFileSync('tar', ['-czf', '-', 'm_coord.mtx', 'm.mtx'], { cwd: dirname(path) });
    expect((await openFile('m.tar.gz', archive)).ends).toEqual(['2 -- 1']);
  });

  const altered = zipped({ 'e.csv': EDGES }, 0);
  altered.write('x', altered.indexOf('a,b'));
  const lying = zipped({ 'e.csv': EDGES + 'a,b\n'.repeat(1000) });
  lying.writeUInt32LE(20, lying.indexOf('PK\x01\x02') + 24);

  it.each([
    ['a gzip that is cut short', gzipSync(EDGES).subarray(0, -6), /cut short/],
    ['a zip that is cut short', zipped({ 'e.csv': EDGES }).subarray(0, -30), /damaged or cut short/],
    ['a zip with a changed byte', altered, /checksum/],
    ['a zip that unpacks to more than it says', lying, /larger than it claims/],
    ['a zip with a broken table', zipped({ 'n.csv': 'id\na\n', 'e.csv': `${EDGES}a,b,c\n` }), /data\/e.csv, line 3/],
    ['a zip with no graph', zipped({ 'README.md': 'Nothing' }), /holds no graph/],
    ['endless wrapping', [1, 2, 3, 4, 5, 6].reduce((inner) => gzipSync(inner), EDGES), /nested too deeply/],
    ['a line with no end', gzipSync(`a b\n${'x'.repeat(2 ** 26 + 2 ** 20)}`), /line 2: .* bytes in one line/],
    ['bzip2', 'BZh91AY&SY', /bzip2/],
  ])('refuse %s', async (_, content, message) => {
    await expect(openFile('data', content)).rejects.toThrow(message);
  });
});

describe('reading', () => {
  it('names a file that is not there', async () => {
    await expect(readGraph(['nowhere.csv'])).rejects.toThrow('nowhere.csv: there is no such file.');
  });

  it('joins a node table to a graph in any format, and edge tables to each other', async () => {
    const { nodes, edges, format } = await openFiles({
      'n.csv': 'id,label\n2,Elm\n',
      'm.mtx': MATRIX,
      'e.csv': 'from,to,weight\n2,3,5\n',
    });
    expect(format).toBe('Matrix Market + CSV');
    expect(nodes).toEqual([{ $id: '1' }, { $id: '2', label: 'Elm' }, { $id: '3' }]);
    expect(edges).toEqual([{ $ends: '2 -- 1' }, { $ends: '2 -> 3', weight: 5 }]);
  });

  it.each([
    ['plain', (text) => text],
    ['gzip', (text) => gzipSync(text, { level: 0 })],
    ['zip', (text) => zipped({ e: text })],
  ])('reports progress and can be stopped: %s', async (_, pack) => {
    const paths = saved({ data: pack('1 2\n'.repeat(400_000)) });
    const progress = (phase, fraction) => {
      if (fraction > 0.5 && fraction < 1) throw new Cancelled();
    };
    await expect(readGraph(paths, {}, { progress, notice() {} })).rejects.toThrow(Cancelled);
  });
});
