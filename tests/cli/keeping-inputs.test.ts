import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND, commandFolder } from '../support/command';
import { latticeText } from '../workspace/support';

const { folder, attempt, run, read, write, json, rows, start, list } = commandFolder();
const EDGES = 'source,target\na,b\nb,c\n';
const inShell = (line, input?) =>
  spawnSync('sh', ['-c', line.replace('heavytail', `"${process.execPath}" "${COMMAND}"`)], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });

beforeAll(() => {
  write('g.csv', EDGES);
  write('noted.csv', 'id,x,y,note\na,0,0,old\nb,1,0,\nc,0,1,\n');
  write('wider.csv', 'id,x,y\na,0,0\nb,1,0\nc,0,1\nz,4,4\n');
  write(
    'links.json',
    '{"graph":{"title":"Mine"},"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b"}]}',
  );
  const gexf = (node) =>
    `<gexf version="1.2"><graph><nodes><node ${node} id="a"/></nodes><edges><edge source="a" target="a"/></edges></graph></gexf>`;
  write('plain.gexf', gexf('label="A"'));
  write('extra.gexf', gexf('mood="calm"'));
  symlinkSync('g.csv', join(folder, 'soft.csv'));
  linkSync(join(folder, 'g.csv'), join(folder, 'hard.csv'));
  run('layout g.csv -o g.heavytail');
});

test.each([
  ['layout g.csv -o g.csv', 'g.csv', 'its edges'],
  ['convert g.csv -o ./soft.csv', 'g.csv', 'its edges'],
  ['layout g.csv -o hard.csv', 'hard.csv', 'its edges'],
  ['layout g.csv --positions noted.csv -o noted.csv', 'noted.csv', 'its attribute "note"'],
  ['layout g.csv --positions wider.csv -o wider.csv', 'wider.csv', 'its node "z"'],
  ['convert noted.csv g.csv --table edges -o noted.csv', 'noted.csv', 'its nodes'],
  ['layout links.json -o links.json', 'links.json', 'what it holds as "graph"'],
  ['layout extra.gexf -o extra.gexf', 'extra.gexf', 'what it holds as "mood"'],
  ['convert g.heavytail --output-format gexf -o g.heavytail', 'g.heavytail', 'its layers'],
])('heavytail %s is refused', (line, input, loss) => {
  const before = read(input, 'latin1');
  const { status, stderr } = attempt(line);
  expect([status, read(input, 'latin1')]).toEqual([1, before]);
  expect(stderr).toContain(`would lose ${loss}.`);
});

test('an input is written over where nothing is lost, or where that is asked for', () => {
  run('sample kitchen -o k.gexf');
  run('layout k.gexf -o k.gexf');
  expect(json('info k.gexf')).toMatchObject({ nodes: 133, hasPositions: true });
  run('layout plain.gexf -o plain.gexf');
  run('layout g.csv -o p.csv');
  run('layout g.csv --positions p.csv -o p.csv');
  run('convert p.csv g.csv --add degree -o p.csv');
  expect(rows('p.csv').map(({ degree }) => degree)).toEqual(['1', '2', '1']);
  write('spare.csv', EDGES);
  run('layout spare.csv -o spare.csv --overwrite');
  expect(read('spare.csv')).toMatch(/^id,x,y/);
});

test('a project that changes while the command works on it is kept', async () => {
  write('lattice.txt', latticeText(12));
  run('layout lattice.txt -o busy.heavytail');
  const command = start(
    'layout busy.heavytail -o busy.heavytail --refine auto-tune --auto-tune-seconds 2 --add community --colour-by none --alpha 2',
  );
  let said = '';
  command.stderr.on('data', (text) => (said += text));
  // The notice on the forces comes as the layout starts.
  await once(command.stderr, 'data');
  writeFileSync(join(folder, 'busy.heavytail'), 'theirs');
  expect(await once(command, 'close')).toEqual([1, null]);
  expect(said).toContain('was changed by another program');
  expect(read('busy.heavytail')).toBe('theirs');
});

test('a position of 1e38 is refused as a start, and nothing is written', () => {
  write('far.csv', 'id,x,y\na,1e38,0\nb,1,0\nc,0,1\n');
  for (const flags of ['', ' --pin b', ' --iterations 0 --refine even', ' --iterations 0 --focus b']) {
    const { status, stderr } = attempt(`layout g.csv --positions far.csv -o far.heavytail${flags}`);
    expect([status, list().includes('far.heavytail')]).toEqual([1, false]);
    expect(stderr).toContain("A node's x is 1e+38");
  }
  run('layout far.csv g.csv -o far.heavytail');
  expect(json('info far.heavytail').layers).toEqual(['From the file', 't-FDP']);
});

test('a format’s and an analysis’s parameters are flags', () => {
  expect(run('convert g.csv -o - --output-format gexf')).toContain('version="1.2"');
  expect(run('convert g.csv -o - --output-format gexf --gexf-version 1.3')).toContain('version="1.3"');
  expect(attempt('convert g.csv -o - --gexf-version 1.3').stderr).toContain('A .csv takes no --gexf-version.');
  run('convert g.csv -o even.csv --add pagerank --pagerank-damping 0');
  expect(rows('even.csv').map(({ pagerank }) => Number(pagerank))).toEqual([1 / 3, 1 / 3, 1 / 3]);
  expect(attempt('convert g.csv -o - --pagerank-damping 1').stderr).toContain('from 0 to 0.99');
});

test('Auto-tune reaches the command, and the forces that it reports give the same layout', () => {
  write('lattice.txt', latticeText(12));
  const [{ found }] = json('layout lattice.txt -o tuned.csv --refine auto-tune --auto-tune-seconds 2').refinements;
  const flags = ['alpha', 'beta', 'gamma', 'iterations'].map((name) => `--custom-${name} ${found[name]}`).join(' ');
  run(`layout lattice.txt -o again.csv --refine custom ${flags}`);
  expect(read('again.csv')).toBe(read('tuned.csv'));
});

describe.skipIf(process.platform === 'win32')('in a shell', () => {
  test('-o - writes the file alone to standard output', () => {
    const { stdout, stderr } = attempt('layout g.csv -o - --json');
    run('layout g.csv -o file.csv');
    expect(stdout).toBe(read('file.csv'));
    expect(JSON.parse(stderr.slice(stderr.indexOf('{')))).toMatchObject({ output: '-', nodes: 3 });
    expect(JSON.parse(run('convert g.csv -o - --output-format json')).edges).toHaveLength(2);
    expect(run('convert g.csv -o - --table edges')).toMatch(/^source,target/i);
  });

  test('- reads standard input, which an output may not destroy either', () => {
    expect(inShell('heavytail layout - -o -', EDGES).stdout).toBe(run('layout g.csv -o -'));
    expect(inShell('heavytail layout - -o g.csv < g.csv').stderr).toContain('would lose its edges');
    expect(read('g.csv')).toBe(EDGES);
  });

  test.runIf(process.platform === 'linux')(
    'a limit of 8 GiB on the address space changes nothing, and a lower one is named',
    () => {
      write('lattice.txt', latticeText(70));
      run('layout lattice.txt -o free.csv');
      const { status, stderr } = inShell('ulimit -v 8388608; heavytail layout lattice.txt -o limited.csv --threads 64');
      expect([status, stderr]).toEqual([0, '']);
      expect(read('limited.csv')).toBe(read('free.csv'));
      write('vast.mtx', '%%MatrixMarket matrix coordinate pattern symmetric\n20000000 20000000 1\n2 1\n');
      const refused = inShell('ulimit -v 4194304; heavytail layout vast.mtx -o vast.png');
      expect(refused.status).toBe(1);
      expect(refused.stderr).toContain("at least 2.16 GB, and the layout's memory is limited to 1.6 GB");
    },
  );
});
