import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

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

test('the examples pass tsc --strict as ES modules and as CommonJS', () => {
  const folder = mkdtempSync(join(root, 'tests', '.examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = examples.flatMap(([, code], index) => {
    const [imports, body] = code.split(/\n\n(.*)/s);
    // d3-force has no CommonJS build, so such a program loads it on the way.
    const d3 = /^import (.*) from 'd3-force';\n/m;
    const loading = imports.match(d3)?.[0].replace(d3, "const $1 = await import('d3-force');\n") ?? '';
    const common = `${imports.replace(d3, '')}\nexport async function main() {\n${loading}${body}}\n`;
    return Object.entries({ mts: code, cts: common }).map(([ending, text]) => {
      writeFileSync(join(folder, `${index}.${ending}`), text);
      return join(folder, `${index}.${ending}`);
    });
  });
  const flags = '--ignoreConfig --strict --noEmit --skipDefaultLibCheck --target es2022 --module node16'.split(' ');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, ...files], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('CommonJS gets both modules', async () => {
  const required = createRequire(import.meta.url);
  expect(required('heavytail/d3').forceTFDP().distance()).toBe(20);
  expect(Object.keys(await required('heavytail').layout([['a', 'b']]))).toEqual(['a', 'b']);
});
