import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { orchardFile } from '../explorer/orchard';
import { startServer } from '../support/browser-host';
import { huesIn } from '../support/drawn-graph';
import { expect, test } from '../support/fixtures';
import { needChromium, ROOT } from '../support/programs';

test('the npm package, with its dependencies and none of the optional ones, draws and serves', async ({
  outside,
  sharedBrowser,
}) => {
  needChromium();
  const [{ filename, files }] = JSON.parse(execSync(`npm pack --json --ignore-scripts "${ROOT}"`, { cwd: outside }));
  expect(files.map(({ path }) => path).filter((path) => !/^(out\/|README|LICENSE|package\.json)/.test(path))).toEqual(
    [],
  );
  execFileSync('tar', ['-xzf', filename], { cwd: outside });
  const { bin, dependencies } = JSON.parse(readFileSync(join(outside, 'package/package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(outside, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(outside, 'node_modules', name), 'junction');
  }
  const command = join(outside, 'package', bin.heavytail);
  const graph = orchardFile();

  execFileSync(process.execPath, [command, 'layout', graph, '-o', 'orchard.png'], { cwd: outside });
  expect(huesIn(readFileSync(join(outside, 'orchard.png')))).toBeGreaterThanOrEqual(3);

  const env = { PATH: process.env.PATH, HEAVYTAIL_DATA: outside, BROWSER: 'true' };
  const { address, stop } = await startServer([graph], env, command);
  const page = await sharedBrowser.newPage();
  try {
    await page.goto(address);
    await expect(page.getByRole('contentinfo')).toContainText(/26 nodes.*CPU/);
  } finally {
    await page.close();
    await stop();
  }
});
