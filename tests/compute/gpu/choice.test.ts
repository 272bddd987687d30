import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { chooseBackend } from '../../../src/compute/choice/choose-backend';
import { mayHaveGpu } from '../../../src/compute/choice/may-have-gpu';
import { selfCheck } from '../../../src/compute/choice/self-check';
import { secondsPerIteration, TRIAL_NODES } from '../../../src/compute/choice/trial';
import { openDriver } from '../../../src/compute/gpu/drivers/open-driver';
import { useOwnSettings } from './settings';

// No test machine has a GPU of each kind, so the devices, and what is measured on them, are stand-ins here.
vi.mock('../../../src/compute/choice/may-have-gpu');
vi.mock('../../../src/compute/choice/self-check');
vi.mock('../../../src/compute/gpu/drivers/open-driver');
vi.mock('../../../src/compute/choice/trial', async (actual) => ({
  ...(await actual()),
  trialSystem: vi.fn(),
  secondsPerIteration: vi.fn(),
}));
vi.mock('../../../src/compute/gpu/gpu-simulation', () => ({
  gpuBackend: (driver) => ({ seconds: driver.seconds, simulate: () => ({ dispose() {} }) }),
}));

const FAST = { device: 'Fast 9000', isHardware: true, seconds: 0.1 };
const SLOW = { device: 'Slow 100', isHardware: true, seconds: 0.95 };
const SOFTWARE = { device: 'llvmpipe', isHardware: false, seconds: 0.001 };
const monitor = { progress() {}, notice: vi.fn() };

/** What a system of this size runs on, on a machine with these devices. Every driver must be closed afterwards. */
async function choose(choice, devices, { nodeCount = TRIAL_NODES, threads = 4 } = {}) {
  const open = new Set();
  openDriver.mockImplementation(async (name) => {
    if (!devices[name]) throw new Error(`no ${name} here`);
    open.add(name);
    return { name, ...devices[name], close: async () => void open.delete(name) };
  });
  const cpu = { threads, backend: { seconds: 1, simulate: () => ({ dispose() {} }) } };
  const chosen = await chooseBackend(choice, cpu, monitor);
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
  secondsPerIteration.mockImplementation(async ({ seconds }) => seconds);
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

  it('is an error, with the reasons, when it is missing', async () => {
    await expect(choose('webgpu', { 'headless-gl': FAST })).rejects.toMatchObject({
      name: 'InputError',
      message: 'The webgpu backend is not available: no webgpu here.',
    });
    await expect(choose('gpu', {})).rejects.toThrow(/no webgpu here.*no headless-gl here/);
  });
});
