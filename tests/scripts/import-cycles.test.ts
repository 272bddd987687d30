import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderCycles, importsBelow } from '../../scripts/import-cycles.mjs';
import { scratchFolders } from '../support/scratch';

const newFolder = scratchFolders();

function cyclesIn(files) {
  const folder = newFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folderCycles(importsBelow(folder)).map((cycle) => cycle.map(({ from }) => from).sort());
}

test('folders that lead back to each other are found, by way of any file and any kind of import', () => {
  const oneWay = {
    'page/a/one.vue': "import { b } from '../b';",
    'page/a/two.ts': '',
    'page/b/index.ts': "await import('../top');",
    'page/top.ts': '',
  };
  expect(cyclesIn(oneWay)).toEqual([]);
  expect(cyclesIn({ ...oneWay, 'page/top.ts': "import type { Two } from './a/two';" })).toEqual([
    ['page/a/one.vue', 'page/b/index.ts', 'page/top.ts'],
  ]);
});
