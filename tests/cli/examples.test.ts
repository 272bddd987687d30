// Runs the examples of the manual. In each page's shell blocks, every `heavytail` line runs, in order, in one folder,
// and so do the `printf`, `echo` and `cat` lines that make its input.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildSample } from '../../src/core/samples/sample-table';
import { COMMAND, commandFolder } from '../support/command';

const ROOT = join(import.meta.dirname, '../..');
const SHELL_BLOCK = /^```(?:sh|bash|shell|console)?\n([^]*?)^```$|^```\w+\n[^]*?^```$/gm;
const STEP = /^(?:\$ )?(?:npx )?(cat .*<< ?'?(\w+)'?.*\n[^]*?^\2$|(?:heavytail|printf|echo)\b.*)/gm;
const ENDS_BY_ITSELF =
  /^(?!heavytail)|^heavytail +(info|convert|layout|metrics|path|sample|doctor|help|--help|--version)\b/;

function stepsOf(page) {
  const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(SHELL_BLOCK)].map(([, block]) => block ?? '');
  return blocks.flatMap((block) => [...block.replaceAll('\\\n', ' ').matchAll(STEP)].map(([, step]) => step));
}

const pages = [...readdirSync(ROOT), ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => /^(README|docs\/.*)\.md$/.test(path))
  .filter((page) => stepsOf(page).length > 0);

/** The files that a page may name without making them. */
const given = commandFolder();
beforeAll(() => {
  for (const name of ['graph.gexf', 'graph.graphml', 'graph.json', 'graph.csv']) given.run(`sample kitchen -o ${name}`);
  given.run('sample kitchen -o nodes.csv --table nodes');
  given.run('layout graph.gexf -o graph.heavytail');
  given.write('edges.csv', given.read('graph.csv'));
  const { nodeCount, edgeCount, sources, targets } = buildSample('kitchen');
  const entries = Array.from(sources, (source, edge) => `${source + 1} ${targets[edge] + 1}\n`).join('');
  given.write(
    'graph.mtx',
    `%%MatrixMarket matrix coordinate pattern general\n${nodeCount} ${nodeCount} ${edgeCount}\n${entries}`,
  );
});

test('the examples are found', () => {
  expect(stepsOf('docs/command.md')).toContain('heavytail info kitchen.gexf');
});

describe.skipIf(process.platform === 'win32').each(pages)('%s', (page) => {
  const { folder } = commandFolder();
  const options = {
    cwd: folder,
    env: { ...process.env, HEAVYTAIL_DATA: join(folder, 'data'), NODE: process.execPath, COMMAND },
  };
  beforeAll(() => cpSync(given.folder, folder, { recursive: true }));

  function runToEnd(step) {
    const script = `set -o pipefail; heavytail() { "$NODE" "$COMMAND" "$@"; }; ${step}`;
    const { status, stderr } = spawnSync('bash', ['-c', script], { ...options, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
  }

  /** The explorer is served instead of opened, so that the test puts no window on anyone's screen. */
  async function serveAndStop(step) {
    const script = step.replace(/^heavytail( +(serve|open)\b)?/, () => 'exec "$NODE" "$COMMAND" serve');
    const child = spawn('bash', ['-c', script], options);
    const closed = once(child, 'close');
    const errors = child.stderr.toArray();
    const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
    child.kill();
    await closed;
    expect(String(printed), (await errors).join('')).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  }

  test.each(stepsOf(page))('%s', (step) => (ENDS_BY_ITSELF.test(step) ? runToEnd(step) : serveAndStop(step)));
});
