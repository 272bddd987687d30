import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src/core/random';
import { previewTables } from '../../../src/formats/preview-tables';
import { readGraph } from '../../../src/formats/read-graph';
import { openFile, saved } from '../open-files';

const random = seededRandom(1);
/** Over a megabyte even when packed, so that it comes in many chunks and blocks. */
const pairs = Array.from({ length: 150_000 }, () => [1e8 * random(), 1e8 * random()].map(Math.floor));
const text = pairs.map((pair) => `${pair.join(' ')}\n`).join('');

describe.each(['bzip2', 'xz', 'zstd'])('%s', (program) => {
  const isMissing = spawnSync(program, ['--help']).error && !process.env.CI;
  const pack = (input) => execFileSync(program, ['-c', '-1'], { input, maxBuffer: Infinity });

  it.skipIf(isMissing)('unpacks what the program packed, in streams joined end to end', async () => {
    const { ends } = await openFile('list', Buffer.concat([pack(text), pack(''), pack('a b\n')]));
    expect(ends.join()).toBe([...pairs.map((pair) => pair.join(' -- ')), 'a -- b'].join());
  });

  it.skipIf(isMissing)('refuses a file that is cut short, or has one wrong bit', async () => {
    const packed = pack(text.slice(0, text.indexOf('\n', 20_000) + 1));
    await expect(openFile('list', packed.subarray(0, -5))).rejects.toThrow(/cut short/);
    packed[packed.length >> 1] ^= 4;
    await expect(openFile('list', packed)).rejects.toThrow(/data is damaged/);
  });

  it.skipIf(isMissing)('is read again after a preview that stopped early', async () => {
    const paths = saved({ list: pack(text) });
    expect((await previewTables(paths))[0].outcome.isPartial).toBe(true);
    expect((await readGraph(paths)).graph.edgeCount).toBe(pairs.length);
  });
});

it('reads standard input, packed or not, beside a file', () => {
  const command = join(import.meta.dirname, '../../../out/cli/heavytail.cjs');
  const info = (input, ...paths) =>
    spawnSync('node', [command, 'info', ...paths, '--json'], { input, encoding: 'utf8' });
  const [edges] = saved({ 'e.csv': 'source,target\nAnn,Bo\n' });
  expect(JSON.parse(info(gzipSync('graph { a -- b -- c }'), '-').stdout)).toMatchObject({ format: 'DOT', edges: 2 });
  expect(JSON.parse(info('id,who\n1,Ann\n2,Bo\n', edges, '-').stdout).notices.join()).toMatch(/add --column "id=who"/);
  expect(info('', '-').stderr).toMatch(/standard input: the file is empty/);
});
