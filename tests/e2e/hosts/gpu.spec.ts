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
