import { readFileSync } from 'node:fs';
import { expect } from '../support/fixtures';
import { orchardFile } from './orchard';

/** The things that a user does and looks at, by real clicks and keys. */
function userOf(app) {
  const { page } = app;
  const region = (name) => page.getByRole('region', { name, exact: true });
  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const status = page.getByRole('contentinfo');
  const layers = page.getByRole('list', { name: 'Layers' }).getByRole('listitem');

  /** Waits until the layers have run and the current one is scored. */
  async function settled(layerCount) {
    await expect(layers).toHaveCount(layerCount);
    await expect(layers.filter({ hasText: 'Running' })).toHaveCount(0);
    await expect(region('Quality').locator('.value')).toHaveCount(5);
    await expect(status.getByRole('progressbar')).toHaveCount(0);
  }

  async function pick(opener, entry) {
    await button(opener).click();
    await page.getByRole('menuitem', { name: entry }).click();
    await expect(page.getByRole('menu')).toHaveCount(0);
  }

  async function search(text, key = 'Enter') {
    await page.keyboard.press('ControlOrMeta+f');
    await page.keyboard.type(text);
    await page.keyboard.press(key);
    await expect(page.getByRole('combobox', { name: 'Search nodes' })).toHaveValue('');
  }

  async function exportAs(format, adjust = async () => {}) {
    await page.keyboard.press('ControlOrMeta+e');
    const choices = dialog.getByLabel('Format');
    await choices.selectOption({
      label: (await choices.getByRole('option', { name: format }).first().innerText()).trim(),
    });
    await adjust();
    const bytes = readFileSync(await app.receive(() => button('Export', dialog).click()));
    await expect(dialog).toHaveCount(0);
    return bytes;
  }

  /** The nodes on show, by id, as the current layer exports them. */
  async function exportedNodes() {
    const { nodes } = JSON.parse(await exportAs('JSON'));
    return Object.fromEntries(nodes.map(({ key, attributes }) => [key, attributes]));
  }

  async function positions() {
    const nodes = Object.entries(await exportedNodes());
    return Object.fromEntries(nodes.map(([id, { x, y }]) => [id, [x, y]]));
  }

  /** A point of the stage, given as shares of its width and height. */
  async function at(across, down) {
    const { x, y, width, height } = await region('Graph').boundingBox();
    return [x + across * width, y + down * height];
  }

  async function drag(...points) {
    await page.mouse.move(...points[0]);
    await page.mouse.down();
    for (const point of points.slice(1)) await page.mouse.move(...point, { steps: 3 });
    await page.mouse.up();
  }

  return {
    ...app,
    region,
    button,
    dialog,
    status,
    layers,
    settled,
    pick,
    search,
    exportAs,
    exportedNodes,
    positions,
    at,
    drag,
  };
}

/** Software WebGL pays for every pixel of every frame, so the window is small and nothing is animated. */
export async function start(launch, options) {
  const app = await launch(options);
  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  if (!app.inMain) await app.page.setViewportSize({ width: 1100, height: 640 });
  return userOf(app);
}

export async function openOrchard(launch) {
  const user = await start(launch, { files: [orchardFile()] });
  await expect(user.region('Legend')).toContainText('community');
  await user.settled(1);
  return user;
}
