import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { version } from '../../../package.json';
import { chooseBackend } from '../../../src/compute/choice/choose-backend';
import { mayHaveGpu } from '../../../src/compute/choice/may-have-gpu';
import { selfCheck } from '../../../src/compute/choice/self-check';
import { secondsPerIteration, TRIAL_NODES } from '../../../src/compute/choice/trial';
import { compileDriver, deviceBeforeOpening, openDriver } from '../../../src/compute/gpu/drivers/open-driver';
import { GlNotCompiled } from '../../../src/compute/gpu/runtime/load-gl';
import { Cancelled } from '../../../src/core/errors';
import { useOwnSettings } from './settings';

// No test machine has a GPU of each kind, so the devices, and what is measured on them, are stand-ins here.
vi.mock('../../../src/compute/choice/may-have-gpu');
vi.mock('../../../src/compute/choice/self-check');
vi.mock('../../../src/compute/gpu/drivers/open-driver');
vi.mock('../../../src/compute/choice/trial', async (actual) => ({
  ...(await actual()),
  secondsPerIteration: vi.fn(),
}));
vi.mock('../../../src/compute/gpu/gpu-simulation', () => ({
  gpuBackend: (driver) => ({ seconds: driver.seconds, simulate: () => ({ dispose() {} }), release() {} }),
}));

const FAST = { device: 'Fast 9000', isHardware: true, seconds: 0.1 };
const SLOW = { device: 'Slow 100', isHardware: true, seconds: 0.95 };
const SOFTWARE = { device: 'llvmpipe', isHardware: false, seconds: 0.001 };
const monitor = { progress() {}, notice: vi.fn() };

/** What a system of this size runs on, on a machine with these devices. Every driver must be closed afterwards. */
async function choose(choice, devices, { nodeCount = TRIAL_NODES, threads = 4, method = 'auto' } = {}) {
  const open = new Set();
  openDriver.mockImplementation(async (name) => {
    if (!devices[name]) throw new Error(`no ${name} here`);
    if (devices[name].isCompiled === false && !compileDriver.mock.calls.length) throw new GlNotCompiled();
    open.add(name);
    return { name, ...devices[name], close: async () => void open.delete(name) };
  });
  const cpu = { threads, backend: { seconds: 1, simulate: () => ({ dispose() {} }) } };
  const chosen = await chooseBackend(choice, cpu, monitor, method);
  (await chosen.simulate({ adjacency: { nodeCount } })).dispose();
  await chosen.close();
  expect(open).toEqual(new Set());
  return chosen.ran;
}

function leaveMark(name, pid) {
  const folder = join(process.env.HEAVYTAIL_DATA, 'gpu-in-use');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.${pid}`), '');
}

useOwnSettings();
beforeEach(() => {
  vi.resetAllMocks();
  mayHaveGpu.mockReturnValue(true);
  secondsPerIteration.mockImplementation(async ({ seconds }, method) => seconds[method] ?? seconds);
});

describe('auto', () => {
  it('takes the first driver on hardware that clearly wins the trial', async () => {
    expect(await choose('auto', { webgpu: FAST, 'headless-gl': FAST })).toBe('webgpu');
    expect(await choose('auto', { webgpu: SLOW, 'headless-gl': FAST })).toBe('headless-gl');
    expect(await choose('auto', { webgpu: SLOW })).toBe('cpu');
    expect(await choose('auto', {})).toBe('cpu');
    expect(monitor.notice).not.toHaveBeenCalled();
  });

  it('neither tries nor takes software', async () => {
    expect(await choose('auto', { webgpu: SOFTWARE, 'headless-gl': SOFTWARE })).toBe('cpu');
    expect(selfCheck).not.toHaveBeenCalled();
  });

  it('passes over a device that fails the self-check, and remembers that', async () => {
    selfCheck.mockRejectedValueOnce(new Error('it disagrees'));
    expect(await choose('auto', { webgpu: FAST })).toBe('cpu');
    expect(await choose('auto', { webgpu: FAST })).toBe('cpu');
  });

  it('opens no driver for a small graph, or on a machine without a GPU', async () => {
    expect(await choose('auto', { webgpu: FAST }, { nodeCount: TRIAL_NODES - 1 })).toBe('cpu');
    mayHaveGpu.mockReturnValue(false);
    expect(await choose('auto', { webgpu: FAST })).toBe('cpu');
    expect(openDriver).not.toHaveBeenCalled();
  });

  it('holds one trial for each device and number of threads', async () => {
    for (const webgpu of [FAST, SLOW, FAST, SLOW]) await choose('auto', { webgpu });
    expect(selfCheck).toHaveBeenCalledTimes(2);
    await choose('auto', { webgpu: FAST }, { threads: 8 });
    expect(selfCheck).toHaveBeenCalledTimes(3);
  });

  it('judges each method by a trial of its own', async () => {
    const webgpu = { ...FAST, seconds: { auto: 0.95, ibfft: 0.1, exact: 0.1 } };
    for (let time = 0; time < 2; time++) {
      const ran = [];
      for (const method of ['auto', 'ibfft', 'exact', 'rvs']) ran.push(await choose('auto', { webgpu }, { method }));
      expect(ran).toEqual(['cpu', 'webgpu', 'webgpu', 'cpu']);
    }
    expect(selfCheck).toHaveBeenCalledTimes(3);
  });

  it.each([
    ['slow', SLOW],
    ['software', SOFTWARE],
    ['absent', undefined],
  ])('opens no window again for a device that was %s, until the graphics change', async (_, webgpu) => {
    const windows = () => openDriver.mock.calls.filter(([name]) => name === 'webgpu').length;
    let graphics = 'an old card';
    deviceBeforeOpening.mockImplementation(async (name) => (name === 'webgpu' ? graphics : undefined));
    for (let time = 0; time < 3; time++) expect(await choose('auto', { webgpu })).toBe('cpu');
    expect(windows()).toBe(1);
    graphics = 'a new card';
    selfCheck.mockClear();
    for (let time = 0; time < 2; time++) expect(await choose('auto', { webgpu: FAST })).toBe('webgpu');
    expect(selfCheck).toHaveBeenCalledTimes(1);
  });

  it('tries a device again a week after it failed', async () => {
    selfCheck.mockRejectedValueOnce(new Error('it disagrees'));
    expect(await choose('auto', { webgpu: FAST })).toBe('cpu');
    vi.setSystemTime(Date.now() + 8 * 24 * 3600 * 1000);
    onTestFinished(() => void vi.useRealTimers());
    expect(await choose('auto', { webgpu: FAST })).toBe('webgpu');
  });

  it('holds no verdict against a device whose trial was stopped', async () => {
    secondsPerIteration.mockRejectedValueOnce(new Cancelled());
    await expect(choose('auto', { webgpu: FAST })).rejects.toThrow(Cancelled);
    expect(await choose('auto', { webgpu: FAST })).toBe('webgpu');
  });

  it('keeps the verdicts of earlier releases, and does not go by them', async () => {
    const path = join(process.env.HEAVYTAIL_DATA, 'gpu-verdicts.json');
    const earlier = {
      [`webgpu: Fast 9000; threads: 4; version: ${version}`]: { gpuSeconds: 2, cpuSeconds: 1 },
      [`headless-gl: Fast 9000; threads: 4; version: ${version}`]: { failure: 'it disagrees' },
    };
    writeFileSync(path, JSON.stringify(earlier));
    expect(await choose('auto', { webgpu: FAST })).toBe('webgpu');
    expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject(earlier);
  });

  it('compiles no driver', async () => {
    expect(await choose('auto', { 'headless-gl': { ...FAST, isCompiled: false } })).toBe('cpu');
    expect(compileDriver).not.toHaveBeenCalled();
  });

  it('works where its verdicts are damaged or cannot be kept', async () => {
    const verdicts = join(process.env.HEAVYTAIL_DATA, 'gpu-verdicts.json');
    writeFileSync(verdicts, '{"cut');
    expect(await choose('auto', { webgpu: FAST })).toBe('webgpu');
    vi.stubEnv('HEAVYTAIL_DATA', join(verdicts, 'under-a-file'));
    expect(await choose('auto', { webgpu: FAST })).toBe('webgpu');
  });

  it('avoids a driver that a dead process was using, but not one that a live process is using', async () => {
    leaveMark('webgpu', spawnSync(process.execPath, ['--version']).pid);
    leaveMark('headless-gl', process.ppid);
    const devices = { webgpu: FAST, 'headless-gl': FAST };
    expect(await choose('auto', devices)).toBe('headless-gl');
    expect(await choose('gpu', devices)).toBe('headless-gl');
    expect(openDriver).not.toHaveBeenCalledWith('webgpu');
    expect(monitor.notice).toHaveBeenCalledWith(expect.stringContaining('doctor --retry'));
    expect(await choose('webgpu', devices)).toBe('webgpu');
  });
});

describe('a GPU that is asked for', () => {
  it('is hardware if there is any, and else software', async () => {
    expect(await choose('gpu', { webgpu: SOFTWARE, 'headless-gl': SLOW }, { nodeCount: 3 })).toBe('headless-gl');
    expect(await choose('gpu', { webgpu: SOFTWARE, 'headless-gl': SOFTWARE })).toBe('webgpu');
    expect(await choose('gpu', { 'headless-gl': SOFTWARE })).toBe('headless-gl');
  });

  it('is compiled if it is named, or if no other will do', async () => {
    const unready = { 'headless-gl': { ...FAST, isCompiled: false } };
    expect(await choose('gpu', { webgpu: FAST, ...unready })).toBe('webgpu');
    expect(compileDriver).not.toHaveBeenCalled();
    for (const choice of ['headless-gl', 'gpu']) {
      compileDriver.mockClear();
      expect(await choose(choice, { webgpu: SOFTWARE, ...unready })).toBe('headless-gl');
      expect(compileDriver).toHaveBeenCalledTimes(1);
    }
  });

  it('is an error, with the reasons, when it is missing', async () => {
    await expect(choose('webgpu', { 'headless-gl': FAST })).rejects.toMatchObject({
      name: 'InputError',
      message: 'The webgpu backend is not available: no webgpu here.',
    });
    await expect(choose('gpu', {})).rejects.toThrow(/no webgpu here.*no headless-gl here/);
  });
});
