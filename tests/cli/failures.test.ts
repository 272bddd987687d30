import { once } from 'node:events';
import { watch } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { commandFolder } from '../support/command';

const { attempt, folder, list, read, run, start, write } = commandFolder();

beforeAll(() => {
  write('trees.csv', 'source,target\noak,elm\nelm,ash\n');
  write('some.csv', 'id,x,y\noak,0,0\nelm,1,1\n');
});

// Where the input is absent.csv, the fault must be found before any reading.
test.each([
  ['info absent.csv', /absent\.csv/],
  ['layout trees.csv', /--output/],
  ['layout absent.csv -o out.docx', /out\.docx.*\.png/],
  ['layout absent.csv -o nowhere/out.csv', /folder does not exist/],
  ['layout absent.csv -o out.csv --gamma 1', /gamma must be a number above 1/],
  ['layout absent.csv -o out.csv --alpha much', /--alpha.*must be a number/],
  ['layout absent.csv -o out.csv --threads 0', /threads must be/],
  ['layout absent.csv -o out.csv --refine more', /even, clusters/],
  ['layout absent.csv -o out.png --size 99999', /width must be/],
  ['layout absent.csv -o out.json --table edges', /--table is for a \.csv/],
  ['info absent.csv --column origin=1', /Choose from source, target/],
  ['layout trees.csv -o out.csv --focus Oak', /No node has the id or label "Oak".*"oak"/],
  ['layout trees.csv -o out.csv --start file', /Positions are needed/],
  ['layout trees.csv -o out.csv --positions some.csv --pin ash', /"ash" has no position/],
  ['layout trees.csv -o out.png --colour-by height', /no attribute "height"/],
  ['convert trees.csv -o out.csv --add in-degree --undirected', /no directed edges/],
  ['convert trees.csv -o out.png', /heavytail layout/],
  ['metrics trees.csv', /Positions are needed/],
  ['metrics trees.csv --positions some.csv', /no position for .*"ash"/],
])('heavytail %s fails with one clear line', (line, reason) => {
  const { status, stdout, stderr } = attempt(line);
  expect(stderr).toMatch(reason);
  expect(stderr).toMatch(/^heavytail: .*\n$/);
  expect([status, stdout, list()]).toEqual([1, '', ['some.csv', 'trees.csv']]);
});

test('a reader that leaves early is no failure', async () => {
  const child = start('info trees.csv --json');
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([status, errors.join('')]).toEqual([0, '']);
});

describe.skipIf(process.platform === 'win32')('Ctrl-C leaves the old file and nothing else', () => {
  async function interrupt(line, output, moment) {
    write(output, 'old');
    const before = list();
    const child = start(line);
    await moment(child);
    child.kill('SIGINT');
    const [, signal] = await once(child, 'close');
    expect([signal, read(output).slice(0, 9), list()]).toEqual(['SIGINT', 'old', before]);
  }

  async function draftAppears() {
    const watcher = watch(folder);
    await once(watcher, 'change');
    watcher.close();
  }

  test('during a layout', () => {
    const noticeAppears = (child) => once(child.stderr, 'data');
    return interrupt('layout trees.csv -o out.csv --alpha 0.5 --iterations 1000000000', 'out.csv', noticeAppears);
  });

  test('while a graph is written', () => interrupt('sample social-1m -o out.gexf', 'out.gexf', draftAppears));

  test('while a picture is drawn', () => {
    run('layout trees.csv -o trees.json');
    return interrupt('convert trees.json -o out.png --size 9000x9000', 'out.png', draftAppears);
  });
});
