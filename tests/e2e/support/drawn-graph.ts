import { expect } from '@playwright/test';
import { PNG } from 'pngjs';

const HUES = 12;
const VIVID = 60;

/** How many of twelve hues cover at least `least` pixels. Text, edges and the background have none. */
export function huesIn(png, least = 30) {
  const { data } = PNG.sync.read(png);
  const counts = new Array(HUES).fill(0);
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3);
    if (Math.max(red, green, blue) - Math.min(red, green, blue) < VIVID) continue;
    const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
    counts[Math.floor((angle / (2 * Math.PI) + 1) * HUES) % HUES]++;
  }
  return counts.filter((count) => count >= least).length;
}

/** How many pixels of the stage have a vivid colour. */
export async function vividPixels(page) {
  const { data } = PNG.sync.read(await page.locator('.graph-canvas[data-picture=complete]').screenshot());
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const channels = data.subarray(at, at + 3);
    if (Math.max(...channels) - Math.min(...channels) >= VIVID) count++;
  }
  return count;
}

/** Looks at the middle of the stage, clear of the legend and the minimap, for nodes in their communities' colours. */
export async function expectDrawnGraph(page) {
  const canvas = page.locator('.graph-canvas[data-picture=complete]');
  const { x, y, width, height } = await canvas.boundingBox();
  const clip = { x: x + 0.25 * width, y: y + 0.1 * height, width: 0.5 * width, height: 0.65 * height };
  await expect.poll(async () => huesIn(await page.screenshot({ clip }))).toBeGreaterThanOrEqual(3);
}
