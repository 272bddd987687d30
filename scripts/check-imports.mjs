// Fails if imports do not flow one way between the entries of any folder in src/, at any depth.
import { fileURLToPath } from 'node:url';
import { folderCycles, importsBelow } from './import-cycles.mjs';

for (const cycle of folderCycles(importsBelow(fileURLToPath(new URL('../src', import.meta.url))))) {
  console.error('These imports lead back to the folder that they start from:');
  for (const { from, to } of cycle) console.error(`  src/${from} imports src/${to}`);
  process.exitCode = 1;
}
