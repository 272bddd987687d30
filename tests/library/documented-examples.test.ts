import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const examples = [...readFileSync(`${root}/docs/library.md`, 'utf8').matchAll(/^```js\n(.*?)^```/gms)];

test.each(examples.map(([, code], index) => [index + 1, code]))('example %i of the library page runs', (_, input) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/\d\.\d/);
  expect(stdout).not.toMatch(/NaN|undefined/);
});
