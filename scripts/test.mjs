// npm test: the unit tests, then the end-to-end tests. Without a display they run under Xvfb, where there is one.
import { spawnSync } from 'node:child_process';
import { ROOT } from './freshness.mjs';
import { lacksDisplay, setUp } from './set-up.mjs';

const SUITES = [
  ['node_modules/vitest/vitest.mjs', 'run'],
  ['node_modules/@playwright/test/cli.js', 'test'],
];
const XVFB = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24'];

const useXvfb = lacksDisplay() && !spawnSync('xvfb-run', ['--help']).error;
await setUp({ electron: useXvfb || !lacksDisplay() });

// Without the driver its tests are skipped, or fail under CI, so its own failure needs no handling here.
if (useXvfb || !lacksDisplay()) spawnSync(process.execPath, ['scripts/build-gl.mjs'], { cwd: ROOT, stdio: 'inherit' });

for (const suite of SUITES) {
  const [program, ...args] = [...(useXvfb ? XVFB : []), process.execPath, ...suite];
  if (spawnSync(program, args, { cwd: ROOT, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
