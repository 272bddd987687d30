import { writeFileSync } from 'node:fs';
import { start } from '../explorer/user';
import { SWIFTSHADER } from '../support/electron-host';
import { expect, test } from '../support/fixtures';

/** More than are summed pair by pair, so that the grid and the near pairs run too. */
const RING = 210;

const countWindows = ({ BrowserWindow }) => BrowserWindow.getAllWindows().length;

/** Crashes the next window that opens, in place of passing it its fifth message. */
function crashNextWindow({ app }) {
  app.once('browser-window-created', (_, { webContents }) => {
    const send = webContents.send.bind(webContents);
    let count = 0;
    webContents.send = (...given) =>
      ++count === 5 ? process.kill(webContents.getOSProcessId(), 'SIGKILL') : send(...given);
  });
}

test('the desktop app lays out on WebGPU, and goes on if that fails', { tag: '@desktop' }, async ({ launch }) => {
  test.setTimeout(300_000);
  const file = test.info().outputPath('ring.edges');
  writeFileSync(file, Array.from({ length: RING }, (_, node) => `${node} ${(node + 1) % RING}\n`).join(''));
  const user = await start(launch, { files: [file], flags: SWIFTSHADER });
  const { page, settled, pick, dialog, button, status, inMain } = user;
  /** The mean distance across the ring, in edges. */
  const width = async () => {
    const points = await user.positions();
    const between = (a, b) => Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]);
    const nodes = Array.from({ length: RING }, (_, node) => node);
    const total = (step) => nodes.reduce((sum, node) => sum + between(node, (node + step) % RING), 0);
    return total(RING / 2) / total(1);
  };
  await settled(1);
  await expect(status).toContainText('CPU');
  const onCpu = await width();

  await pick('Add layer', 'New layout');
  await dialog.getByLabel('Run on').selectOption({ label: 'The graphics card, by WebGPU' });
  await button('Lay out', dialog).click();
  await expect(status.getByRole('progressbar')).toBeVisible();
  await expect(status.getByRole('progressbar')).toHaveCount(0, { timeout: 240_000 });
  await expect(status).toContainText('GPU, WebGPU');
  await settled(2);
  expect((await width()) / onCpu).toBeCloseTo(1, 1);
  expect(await inMain(countWindows)).toBe(1);

  await inMain(crashNextWindow);
  await button('Even out').click();
  await expect(page.getByText('The CPU takes over from the webgpu backend').first()).toBeVisible();
  await settled(3);
  await expect(status).toContainText('CPU');
  expect(await inMain(countWindows)).toBe(1);
});

/** Asks as a pass's thread does, and gives the answer and how many windows opened for it. */
function describeGraphics({ app }) {
  const { BroadcastChannel } = process.mainModule.require('node:worker_threads');
  const channel = new BroadcastChannel('heavytail-gpu-window');
  let windows = 0;
  app.on('browser-window-created', () => windows++);
  return new Promise((resolve) => {
    channel.onmessage = ({ data }) => resolve({ ...data, windows });
    channel.postMessage({ kind: 'describe' });
  }).finally(() => channel.close());
}

test('the desktop app examines its own backends', { tag: '@desktop' }, async ({ launch, outside }) => {
  test.setTimeout(300_000);
  const { dialog, button, inMain } = await start(launch);
  // Before the thread of the passes starts, and takes a copy.
  await inMain((_, folder) => void (process.env.HEAVYTAIL_CACHE = folder), outside);
  expect(await inMain(describeGraphics)).toEqual({ result: expect.stringMatching(/^Chromium \d+/), windows: 0 });

  const open = ({ Menu }) => {
    const item = Menu.getApplicationMenu().getMenuItemById('diagnostics');
    item?.click();
    return Boolean(item);
  };
  await expect.poll(() => inMain(open)).toBe(true);
  const finding = (name) => dialog.getByRole('region', { name });
  await expect(finding('Processor')).toContainText(/Works.*auto.*\d ms.*ibfft.*\d ms.*exact.*\d ms/, {
    timeout: 240_000,
  });
  await expect(finding('WebGPU')).toContainText(/times the CPU's speed|finds no Vulkan/);
  // The tests' own headless-gl is for Node, and must not pass for the app's.
  await expect(finding('OpenGL')).toContainText('not been compiled for this app');
  await expect(button('Compile', dialog)).toBeVisible();
  await expect(dialog).toContainText('in Electron');

  await button('Copy report', dialog).click();
  await expect(button('Copied', dialog)).toBeVisible();
  const report = JSON.parse(await inMain(({ clipboard }) => clipboard.readText()));
  expect(report.backends.map(({ backend }) => backend)).toEqual(['cpu', 'webgpu', 'headless-gl']);
  expect(await inMain(countWindows)).toBe(1);
});
