import { afterEach, expect, it, vi } from 'vitest';
import { chooseBackend } from '../../../src/compute/choice/choose-backend';
import { hasCrashed } from '../../../src/compute/choice/crash-marks';
import { Device } from '../../../src/compute/gpu/device';
import * as drivers from '../../../src/compute/gpu/drivers/open-driver';
import { runPass } from '../../../src/compute/run-pass';
import { Cancelled } from '../../../src/core/errors';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/options';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { adjacencyFrom } from '../../support/graphs';
import { social } from '../../support/layouts';
import { describeOnEachDriver } from './drivers';
import { useOwnSettings } from './settings';
import { errorOf, treeOf } from './systems';

const { openDriver } = drivers;
const adjacency = treeOf(60, (node) => node >> 1);
const EXACT = { kind: 'layout', ...DEFAULT_LAYOUT, method: 'exact', iterations: 6 };
const listener = () => ({ progress: () => {}, notice: vi.fn() });

/** The next driver that is opened is the real one, and `fail` is called in place of the pass named. */
function failAtThirdMove(fail) {
  vi.spyOn(drivers, 'openDriver').mockImplementationOnce(async (name) => {
    const driver = await openDriver(name);
    const run = driver.run.bind(driver);
    let moves = 0;
    driver.run = (...given) =>
      given[0].name === 'advance' && ++moves === 3 ? fail(driver, run, ...given) : run(...given);
    return driver;
  });
}

const FAILURES = {
  'a lost device': async (driver, run, ...given) => {
    await run(...given);
    await driver.close();
  },
  'a failed allocation': (driver, run, ...given) => {
    driver.allocate([2 ** 20, 2 ** 20]);
    return run(...given);
  },
  'a NaN': (_, run, kernel, target, part, given) =>
    run(
      kernel,
      target,
      part,
      given.map((value) => (typeof value === 'number' ? NaN : value)),
    ),
};

useOwnSettings();
afterEach(() => vi.restoreAllMocks());

describeOnEachDriver('a pass', (backend) => {
  it('lays out as the CPU does, twice in one process, and names the driver', async () => {
    const expected = await runPass({ adjacency }, EXACT, { backend: 'cpu' }, listener());
    for (let time = 0; time < 2; time++) {
      const monitor = listener();
      const result = await runPass({ adjacency }, EXACT, { backend }, monitor);
      expect(result.backend).toBe(backend);
      expect(monitor.notice).not.toHaveBeenCalled();
      expect(errorOf(result.positions, expected.positions)).toBeLessThan(0.01);
    }
    expect(hasCrashed(backend)).toBe(false);
  });

  it('favours neighbourhoods as the CPU does, from the levels of groups down', async () => {
    const network = social(500);
    const pass = { kind: 'layout', ...DEFAULT_LAYOUT, emphasis: 'neighbourhoods', iterations: 30 };
    const keptOn = async (backend) => {
      const result = await runPass({ adjacency: network }, pass, { backend }, listener());
      expect(result.backend).toBe(backend);
      return scoreLayout(network, result.positions).np1.value;
    };
    expect((await keptOn(backend)) / (await keptOn('cpu'))).toBeCloseTo(1, 1);
  });

  it.each([{ kind: 'even' }, { kind: 'clusters' }, { kind: 'focus', nodes: [3] }])('refines: $kind', async (pass) => {
    const { positions } = await runPass({ adjacency }, { ...EXACT, iterations: 200 }, { backend: 'cpu' }, listener());
    const pinned = new Uint8Array(60).fill(1, 59);
    // A whole pass can amplify rounding without limit, so it is the moves of its first iterations that are compared.
    const earlyMovesOn = async (backend) => {
      const frames = [];
      const frame = (read) => frames.push(read());
      const result = await runPass({ adjacency, positions, pinned }, pass, { backend }, { ...listener(), frame });
      expect(result.backend).toBe(backend);
      return frames[9].map((value, at) => value - positions[at]);
    };
    expect(errorOf(await earlyMovesOn(backend), await earlyMovesOn('cpu'))).toBeLessThan(1e-3);
  });

  it.each(Object.keys(FAILURES))('does the stage again on the CPU after %s', async (failure) => {
    const expected = await runPass({ adjacency }, EXACT, { backend: 'cpu' }, listener());
    failAtThirdMove(FAILURES[failure]);
    const monitor = listener();
    const result = await runPass({ adjacency }, EXACT, { backend }, monitor);
    expect(result.positions).toEqual(expected.positions);
    expect(result.backend).toBe('cpu');
    expect(monitor.notice.mock.calls).toEqual([[expect.stringContaining(`The CPU takes over from the ${backend}`)]]);
    expect(hasCrashed(backend)).toBe(false);
  });

  it('fetches positions only for the frames that are wanted', async () => {
    const framesOn = async (backend) => {
      const frames = [];
      let asked = 0;
      const watching = { wantsFrame: () => ++asked === 3, frame: (read) => frames.push(read()) };
      await runPass({ adjacency }, EXACT, { backend }, { ...listener(), ...watching });
      return frames;
    };
    const read = vi.spyOn(Device.prototype, 'read');
    const frames = await framesOn(backend);
    expect(frames).toHaveLength(1);
    expect(errorOf(frames[0], (await framesOn('cpu'))[0])).toBeLessThan(1e-3);
    // A box for each iteration, the frame and the result.
    expect(read).toHaveBeenCalledTimes(EXACT.iterations + 2);
  });

  it('fails where gpu.js would have fallen back to the CPU', async () => {
    const driver = await openDriver(backend);
    const kernel = function (images) {
      return [images, 0, 0, 0];
    };
    const run = async () => driver.run(kernel, null, [1], [[{ nodeName: 'IMG' }]]);
    await expect(run()).rejects.toThrow(/on the CPU|does not yet support/);
    await driver.close();
  });

  it('hands a graph with more links than floats can count to the CPU', async () => {
    const monitor = listener();
    const simulate = vi.fn(() => 'on the CPU');
    const chosen = await chooseBackend(backend, { backend: { simulate }, threads: 1 }, monitor);
    const huge = { adjacency: { nodeCount: 5000, neighbours: new Uint32Array(2 ** 24 + 2) } };
    expect(await chosen.simulate(huge)).toBe('on the CPU');
    await chosen.close();
    expect(chosen.ran).toBe('cpu');
    expect(monitor.notice).toHaveBeenCalledWith(expect.stringContaining('8,388,608 edges'));
  });

  it('can be stopped, and leaves no mark of a crash', async () => {
    const frame = () => {
      throw new Cancelled();
    };
    await expect(runPass({ adjacency }, EXACT, { backend }, { ...listener(), frame })).rejects.toThrow(Cancelled);
    expect(hasCrashed(backend)).toBe(false);
  });

  it.each(['barnes-hut', 'rvs'])('refuses %s', async (method) => {
    const run = runPass({ adjacency }, { ...EXACT, method }, { backend }, listener());
    await expect(run).rejects.toThrow('runs on the CPU only');
  });

  it.each([0, 1, 2])('lays out %d lone nodes', async (nodeCount) => {
    const input = { adjacency: adjacencyFrom(nodeCount, []) };
    const { positions } = await runPass(input, { ...EXACT, method: 'auto' }, { backend }, listener());
    expect(positions.filter(Number.isFinite)).toHaveLength(2 * nodeCount);
  });
});
