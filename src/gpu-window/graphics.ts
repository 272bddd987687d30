// What Chromium is told about the graphics devices, and what it tells without a window.
import { app } from 'electron';

/** These change which device Chromium offers. */
const DEVICE_SWITCHES = [
  'enable-features',
  'disable-features',
  'ozone-platform',
  'use-angle',
  'use-vulkan',
  'use-webgpu-adapter',
];

interface GpuInfo {
  gpuDevice?: { vendorId: number; deviceId: number; driverVersion?: string }[];
}

/** Changes when a verdict on WebGPU may no longer hold. */
export async function describeGraphics(): Promise<string> {
  const { gpuDevice = [] } = (await app.getGPUInfo('basic').catch(() => ({}))) as GpuInfo;
  const devices = gpuDevice.map(({ vendorId, deviceId, driverVersion = '' }) =>
    `${vendorId}:${deviceId} ${driverVersion}`.trim(),
  );
  const switches = DEVICE_SWITCHES.map((name) => app.commandLine.getSwitchValue(name));
  const given = app.commandLine.hasSwitch('disable-gpu') ? ['no GPU'] : switches.filter(Boolean);
  return [`Chromium ${process.versions.chrome}`, ...devices.sort(), ...given].join(', ');
}

/** Call it before the app is ready. */
export function setGraphicsSwitches(): void {
  if (process.platform !== 'linux') return;
  const { commandLine } = app;
  // Chromium hides WebGPU on most of Linux. Only our own shaders can reach it, and `auto` checks the device first.
  commandLine.appendSwitch('enable-unsafe-webgpu');
  if (!commandLine.getSwitchValue('enable-features').split(',').includes('Vulkan') || !drawsOnWayland()) return;
  // Chromium cannot draw with Vulkan on Wayland, and then shows no window at all. It is too late to choose X11 here.
  const disabled = commandLine.getSwitchValue('disable-features');
  commandLine.appendSwitch('disable-features', [disabled, 'Vulkan'].filter(Boolean).join());
  console.error('Vulkan stays off, since it gives no window under Wayland. Add --ozone-platform=x11 to use it.');
}

/** From version 38 on, Electron follows the session unless it is told otherwise. */
function drawsOnWayland(): boolean {
  const named = app.commandLine.getSwitchValue('ozone-platform');
  if (named && named !== 'auto') return named === 'wayland';
  const hint = app.commandLine.getSwitchValue('ozone-platform-hint');
  const follows = parseInt(process.versions.electron) >= 38 || hint === 'auto';
  return hint === 'wayland' || (follows && process.env.XDG_SESSION_TYPE === 'wayland');
}
