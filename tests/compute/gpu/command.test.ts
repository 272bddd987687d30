import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMMAND, commandFolder } from '../../support/command';
import { describeOnEachDriver, describeWith } from './drivers';
import { useOwnSettings } from './settings';

const { folder, write, json, start, attempt, list } = commandFolder();
write('ring.edges', Array.from({ length: 30 }, (_, node) => `${node} ${(node + 1) % 30}\n`).join(''));
const LAYOUT = 'layout ring.edges -o ring.csv --method exact';

function marks() {
  const path = join(process.env.HEAVYTAIL_DATA, 'gpu-in-use');
  return existsSync(path) ? readdirSync(path) : [];
}

/** Sends a signal to a layout that is using a driver, and gives the signal that ended it. */
async function signalLayout(backend, signal) {
  const child = start(`${LAYOUT} --iterations 100000000 --backend ${backend}`);
  const ended = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  // A mark comes and goes while the driver opens, so the process is held still for the last look.
  const holdWhileMarked = async () => {
    child.kill('SIGCONT');
    expect(marks()).toContain(`${backend}.${child.pid}`);
    child.kill('SIGSTOP');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(marks()).toContain(`${backend}.${child.pid}`);
  };
  await vi.waitFor(holdWhileMarked, { timeout: 60_000 });
  child.kill(signal);
  child.kill('SIGCONT');
  return (await ended)[1];
}

// Doctor's trial is slow on software devices.
vi.setConfig({ testTimeout: 400_000 });
useOwnSettings();

describeOnEachDriver('the command', (backend) => {
  it('names the backend that ran, and ends by itself', () => {
    expect(json(`${LAYOUT} --iterations 3 --backend ${backend}`).backend).toBe(backend);
    expect(marks()).toEqual([]);
  });

  it.skipIf(process.platform === 'win32')('does not take Ctrl-C for a crash', async () => {
    expect(await signalLayout(backend, 'SIGINT')).toBe('SIGINT');
    expect(marks()).toEqual([]);
  });
});

describeWith(['webgpu', 'headless-gl'], 'both drivers', () => {
  it.skipIf(process.platform === 'win32')('are avoided after a crash, until doctor tries them again', async () => {
    await signalLayout('webgpu', 'SIGKILL');
    expect(json(`${LAYOUT} --iterations 3 --backend gpu`).backend).toBe('headless-gl');
    await signalLayout('headless-gl', 'SIGKILL');
    expect(attempt('doctor').stdout).toMatch(/webgpu +does not work: the program once died/);

    const { backends } = json('doctor --retry');
    expect(backends).toMatchObject(['cpu', 'webgpu', 'headless-gl'].map((backend) => ({ backend, works: true })));
    for (const { seconds, methods } of backends) {
      for (const time of [seconds, methods.ibfft.seconds, methods.exact.seconds]) expect(time).toBeGreaterThan(0);
    }
    expect(marks()).toEqual([]);
  });

  it('are loaded only when asked for', () => {
    const report = `process.on('exit', () => console.error(Object.keys(require.cache).join()))`;
    write('report.cjs', report);
    const loadedBy = (backend) => {
      const args = ['-r', './report.cjs', COMMAND, ...`${LAYOUT} --iterations 1 --backend ${backend}`.split(' ')];
      const { stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
      return stderr.match(/(dawn|webgl)\.node/g);
    };
    expect(['auto', 'webgpu', 'headless-gl'].map(loadedBy)).toEqual([null, ['dawn.node'], ['webgl.node']]);
  });
});

describe('without the optional packages', () => {
  copyFileSync(COMMAND, join(folder, 'alone.cjs'));
  const alone = (line) =>
    spawnSync(process.execPath, ['alone.cjs', ...line.split(' ')], {
      cwd: folder,
      env: { ...process.env, NODE_PATH: '', DISPLAY: '', PATH: '', HEAVYTAIL_CACHE: folder },
      encoding: 'utf8',
    });

  it('lays out on the CPU', () => {
    expect(JSON.parse(alone(`${LAYOUT} --json`).stdout).backend).toBe('cpu');
  });

  it.each([
    ['webgpu', 'the package webgpu is not installed'],
    ['headless-gl', process.platform === 'linux' ? 'it needs an X display' : 'could not be fetched'],
    ['gpu', 'No GPU backend is available'],
  ])('refuses --backend %s, and writes nothing', (backend, reason) => {
    const { status, stderr } = alone(`layout ring.edges -o refused.csv --backend ${backend}`);
    const complaints = stderr
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('Note:'));
    expect([status, complaints]).toEqual([1, [expect.stringContaining(reason)]]);
    expect(list()).not.toContain('refused.csv');
  });

  it('has doctor say why', () => {
    const { status, stdout } = alone('doctor');
    expect(status).toBe(0);
    expect(stdout).toMatch(/cpu +works.*webgpu is not installed.*not been compiled.*doctor --compile.*auto takes cpu/s);
  });
});
