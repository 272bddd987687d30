import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { describeGraphics, setGraphicsSwitches } from '../../src/gpu-window/graphics';

const { switches, getGPUInfo } = vi.hoisted(() => ({ switches: new Map(), getGPUInfo: vi.fn() }));
vi.mock('electron', () => ({
  app: {
    getGPUInfo,
    commandLine: {
      hasSwitch: (name) => switches.has(name),
      getSwitchValue: (name) => switches.get(name) ?? '',
      appendSwitch: (name, value = '') => switches.set(name, value),
    },
  },
}));

beforeEach(() => switches.clear());
afterEach(() => {
  delete process.versions.electron;
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.runIf(process.platform === 'linux')('Vulkan', () => {
  it.each([
    ['45.8.2', 'wayland', {}, 'Vulkan'],
    ['45.8.2', 'wayland', { 'disable-features': 'Other' }, 'Other,Vulkan'],
    ['45.8.2', 'wayland', { 'ozone-platform': 'x11' }, undefined],
    ['45.8.2', 'wayland', { 'enable-features': 'VulkanFromANGLE' }, undefined],
    ['45.8.2', 'x11', {}, undefined],
    ['25.1.1', 'wayland', {}, undefined],
    ['25.1.1', 'wayland', { 'ozone-platform-hint': 'auto' }, 'Vulkan'],
    ['25.1.1', 'x11', { 'ozone-platform': 'wayland' }, 'Vulkan'],
  ])('in Electron %s, in a session of %s, with %o, leaves %s turned off', (electron, session, given, disabled) => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    process.versions.electron = electron;
    vi.stubEnv('XDG_SESSION_TYPE', session);
    for (const [name, value] of Object.entries({ 'enable-features': 'Other,Vulkan', ...given }))
      switches.set(name, value);
    setGraphicsSwitches();
    expect(switches.get('disable-features')).toBe(disabled);
    expect(warn.mock.calls).toEqual(disabled ? [[expect.stringContaining('--ozone-platform=x11')]] : []);
  });
});

it('describes the graphics anew with another card, driver or switch', async () => {
  const seen = [];
  for (const card of [{ deviceId: 1 }, { deviceId: 2 }, { deviceId: 2, driverVersion: '7' }]) {
    getGPUInfo.mockResolvedValue({ gpuDevice: [{ vendorId: 1, ...card }] });
    seen.push(await describeGraphics(), await describeGraphics());
  }
  switches.set('enable-features', 'Vulkan');
  seen.push(await describeGraphics());
  getGPUInfo.mockRejectedValue(new Error('GPU access not allowed'));
  seen.push(await describeGraphics());
  expect(new Set(seen).size).toBe(5);
});
