import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { start } from '../explorer/user';
import { expectDrawnGraph, huesIn } from '../support/drawn-graph';
import { SWIFTSHADER } from '../support/electron-host';
import { expect, test } from '../support/fixtures';
import { COMMAND, need, needElectron, ROOT } from '../support/programs';

const PACKAGED = join(ROOT, 'dist/linux-unpacked/heavytail');
const [OFF, ON] = Buffer.from('01');

/** Each name that was looked up, socket that was opened and web address that was asked for, by Chromium's own log. */
function networkUseIn(logPath) {
  const { constants, events } = JSON.parse(readFileSync(logPath, 'utf8'));
  const reaching = ['HOST_RESOLVER_MANAGER_REQUEST', 'TCP_CONNECT', 'UDP_CONNECT', 'URL_REQUEST_START_JOB'];
  const types = reaching.map((name) => constants.logEventTypes[name]);
  expect(types).not.toContain(undefined);
  return events.filter(({ type }) => types.includes(type));
}

test(
  'the packaged app opens, lays out on the CPU and WebGPU, exports, and never uses the network',
  { tag: '@desktop' },
  async ({ outside, launch }) => {
    need(process.platform === 'linux', 'the packaged app is tested on Linux.');
    test.setTimeout(600_000);
    // The Electron that is at hand, so that nothing is downloaded or compiled.
    const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: dirname(needElectron()) };
    execFileSync(process.execPath, ['scripts/package.mjs', '--dir'], { cwd: ROOT, env, stdio: 'inherit' });
    expect(await getCurrentFuseWire(PACKAGED)).toMatchObject({
      [FuseV1Options.RunAsNode]: OFF,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
      [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
      [FuseV1Options.OnlyLoadAppFromAsar]: ON,
    });

    // Playwright drives the main process through the inspector. The app is copied out of reach of node_modules first.
    const app = join(outside, 'heavytail');
    cpSync(dirname(PACKAGED), dirname(app), { recursive: true });
    await flipFuses(app, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });
    const log = test.info().outputPath('net-log.json');
    const sample = test.info().outputPath('sample.gexf');
    execFileSync(process.execPath, [COMMAND, 'sample', 'kitchen', '-o', sample]);
    const user = await start(launch, {
      packaged: app,
      files: [sample],
      flags: [...SWIFTSHADER, `--log-net-log=${log}`],
    });
    await user.settled(1);
    await expect(user.status).toContainText(/CPU, \d+ thread/);
    await expectDrawnGraph(user.page);
    expect(huesIn(await user.exportAs('PNG'))).toBeGreaterThanOrEqual(3);
    expect(String(await user.exportAs('PDF'))).toContain('Inter-Medium');
    expect(String(await user.exportAs('HTML'))).toContain('DecompressionStream');

    await user.pick('Add layer', 'New layout');
    await user.dialog.getByLabel('Run on').selectOption({ label: 'The graphics card, by WebGPU' });
    await user.button('Lay out', user.dialog).click();
    await expect(user.status).toContainText('GPU, WebGPU', { timeout: 240_000 });
    await user.receive(() => user.button('Save').click());

    await user.inMain(({ app }) => app.quit());
    await user.ended;
    expect(networkUseIn(log)).toEqual([]);
  },
);

test('nothing that the desktop app runs in Node can open a connection', { tag: '@desktop' }, () => {
  for (const bundle of ['out/main/index.cjs', 'out/workers/job.cjs']) {
    const modules = [...readFileSync(join(ROOT, bundle), 'utf8').matchAll(/require\("(?:node:)?(\w+)"\)/g)].map(
      ([, name]) => name,
    );
    expect(modules).toContain('worker_threads');
    expect(modules.filter((name) => /^(https?|http2|net|tls|dgram|dns)$/.test(name))).toEqual([]);
  }
});
