import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { drawPdf, hasPoppler, poppler, POPPLER_ADVICE, textsIn } from '../../support/figures';
import { centreOf, pictureDifference } from '../../support/pixels';
import { fileWith } from '../explorer/orchard';
import { openOrchard, start } from '../explorer/user';
import { expect, test } from '../support/fixtures';
import { need } from '../support/programs';

/** The finished picture, without the controls that float over it. */
async function screenOf(page) {
  const canvas = page.locator('.graph-canvas');
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await expect(canvas).toHaveAttribute('data-picture', 'complete');
  const covers = page.locator('.card.floating, .message');
  const show = (value) => covers.evaluateAll((all, to) => all.forEach(({ style }) => (style.visibility = to)), value);
  await show('hidden');
  const png = PNG.sync.read(await page.screenshot({ clip: await canvas.boundingBox() }));
  await show('');
  return png;
}

/** Opens a file with no network, and lists all that the page asks for, logs as an error or throws. */
async function openOffline(browser, name, bytes, viewport) {
  const context = await browser.newContext({ viewport, offline: true, reducedMotion: 'reduce' });
  const page = await context.newPage();
  const address = pathToFileURL(fileWith(name, bytes)).href;
  const faults = [];
  context.on('request', (request) => request.url() === address || faults.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  await page.goto(address);
  return { page, faults };
}

test('with a filter and a selection on, every format looks like the screen', async ({ launch, sharedBrowser }) => {
  need(hasPoppler(), POPPLER_ADVICE);
  const { page, region, status, dialog, search, exportAs } = await openOrchard(launch);
  await region('Appearance').getByLabel('Colour', { exact: true }).selectOption({ label: 'species' });
  await region('Appearance').getByLabel('Shape').selectOption({ label: 'species' });
  await region('Legend')
    .getByRole('button', { name: 'fir' })
    .click({ modifiers: ['Alt'] });
  await expect(status).toContainText('18 of 26 nodes');
  await search('Elm 1');
  await page.mouse.move(0, 0);
  const shown = await screenOf(page);
  const size = { width: shown.width, height: shown.height };
  const exportView = (format, more) =>
    exportAs(format, async () => {
      await expect(dialog.getByLabel('Area')).toHaveValue('view');
      await dialog.getByLabel('Legend').uncheck();
      await dialog.getByLabel('Width').fill(String(size.width));
      await dialog.getByLabel('Width').blur();
      await more?.();
    });

  const [png, svg, pdf] = [await exportView('PNG'), await exportView('SVG'), await exportView('PDF')];
  const unlit = PNG.sync.read(await exportView('PNG', () => dialog.getByLabel('Highlight the selection').uncheck()));
  const drawn = await openOffline(sharedBrowser, 'view.svg', svg, size);
  const web = await openOffline(sharedBrowser, 'view.html', await exportAs('HTML'), size);
  const header = await web.page.getByRole('banner').boundingBox();
  await web.page.setViewportSize({ ...size, height: size.height + header.height });
  const pictures = {
    png: PNG.sync.read(png),
    svg: PNG.sync.read(await drawn.page.screenshot()),
    pdf: drawPdf(pdf, size),
    html: await screenOf(web.page),
  };
  const withoutHighlight = pictureDifference(shown, unlit);
  for (const [format, picture] of Object.entries(pictures)) {
    const { mean, worst } = pictureDifference(shown, picture);
    expect.soft(mean, format).toBeLessThan(withoutHighlight.mean / 4);
    expect.soft(worst, format).toBeLessThan(withoutHighlight.worst / 4);
  }
  const lit = ['Elm 0', 'Elm 1', 'Elm 2', 'Elm 7', 'Oak 1'];
  expect(textsIn(String(svg), 'labels').sort()).toEqual(lit);
  expect(
    String(poppler('pdftotext', pdf, [], ['-']))
      .match(/\w+ \d/g)
      .sort(),
  ).toEqual(lit);
  await expect(web.page.getByRole('banner')).toContainText('18 nodes');
  expect([...drawn.faults, ...web.faults]).toEqual([]);
  for (const { page } of [drawn, web]) await page.context().close();
});

test('a web page can be explored offline, and its texts stay text', async ({ launch, sharedBrowser }) => {
  const [label, team, title] = ['</script><img src=x onerror=alert(1)>', '<!--<script>{{1+1}}', '</title><b>&amp;'];
  const node = (key, x, y, attributes) => ({ key, attributes: { x, y, team: 'plain', pay: 'plenty', ...attributes } });
  const nodes = [node('a', 0, 0, { label, team }), node('b', 4, 0, { label: 'Bo' }), node('c', 0, 3, { label: 'Cy' })];
  const edges = [{ source: 'a', target: 'b' }];
  const user = await start(launch, { files: [fileWith('odd.json', JSON.stringify({ nodes, edges }))] });
  await user.settled(1);
  await user.region('Appearance').getByLabel('Colour', { exact: true }).selectOption({ label: 'team' });
  await user.region('Legend').getByLabel(`Colour of ${team}`).fill('#ff0000');
  let said;
  const html = await user.exportAs('HTML', async () => {
    await user.dialog.getByLabel('Title').fill(title);
    await user.dialog.getByLabel('Caption').fill(label);
    await user.dialog.getByLabel('pay').uncheck();
    await expect(user.dialog.getByRole('status')).toHaveText(/About \d+ kB/);
    said = 1000 * Number(/\d+/.exec(await user.dialog.getByRole('status').innerText())[0]);
  });
  expect(Math.abs(said / html.length - 1)).toBeLessThan(0.05);

  const { page, faults } = await openOffline(sharedBrowser, 'odd.html', html, { width: 900, height: 600 });
  const inspector = page.getByRole('region', { name: 'Selection' });
  await expect(page).toHaveTitle(title);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  await expect(page.getByRole('contentinfo')).toHaveText(label);
  const stage = await page.getByRole('main').boundingBox();
  const before = await screenOf(page);
  const red = centreOf(before, '#ff0000');
  await page.mouse.move(stage.x + red.x, stage.y + red.y);
  await expect.poll(async () => pictureDifference(before, await screenOf(page)).worst).toBeGreaterThan(10);
  await page.mouse.move(450, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => centreOf(await screenOf(page), '#ff0000').x).toBeGreaterThan(red.x + 20);
  const zoomed = centreOf(await screenOf(page), '#ff0000');
  await page.mouse.down();
  await page.mouse.move(450, 240, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => centreOf(await screenOf(page), '#ff0000').y).toBeLessThan(zoomed.y - 30);

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('onerror');
  await page.getByRole('option', { name: label }).click();
  await expect(inspector.getByRole('heading', { level: 2 })).toHaveText(label);
  await expect(inspector).toContainText(team);
  await expect(inspector).not.toContainText('plenty');
  await inspector.getByRole('button', { name: 'Bo' }).click();
  await expect(inspector.getByRole('heading', { level: 2 })).toHaveText('Bo');
  await page.getByRole('region', { name: 'Legend' }).getByRole('button', { name: 'plain' }).click();
  await expect(inspector).toContainText('2 nodes selected');
  await expect(page.locator('img, b')).toHaveCount(0);
  expect(faults).toEqual([]);
  await page.context().close();
});

test('the controls of a figure reach its preview and its file', async ({ launch }) => {
  const { page, region, button, dialog, search, exportAs } = await openOrchard(launch);
  const [appearance, legend] = [region('Appearance'), region('Legend')];
  const slider = (name) => appearance.getByRole('slider', { name, exact: true });
  await appearance.getByLabel('Colour', { exact: true }).selectOption({ label: 'label' });
  await legend.getByRole('button', { name: 'and 18 more' }).click();
  await expect(legend.getByRole('listitem')).toHaveCount(26);
  await legend.getByLabel('Colour of Ivy 1').fill('#ff00ff');
  await button('Size and number of labels').click();
  await slider('Number').press('Home');
  await slider('Text size').press('End');
  await search('Fir 3');
  await button('Add the selection').click();
  await expect(button('Remove the selection')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('application').press('Home');
  const opacityIn = (svg) => Number(/stroke-opacity="([\d.]+)"/.exec(svg)[1]);
  const previewed = async () => {
    await expect(dialog.getByRole('figure')).toHaveAttribute('aria-busy', 'false');
    return PNG.sync.read(await dialog.getByAltText('Preview').screenshot());
  };

  const svg = String(
    await exportAs('SVG', async () => {
      const untitled = await previewed();
      expect(centreOf(untitled, '#ff00ff')).toBeDefined();
      await dialog.getByLabel('Title').fill('Orchard');
      expect(pictureDifference(untitled, await previewed()).worst).toBeGreaterThan(20);
    }),
  );
  expect(textsIn(svg, 'labels')).toEqual(['Fir 3']);
  expect(Number(/font-size="([\d.]+)"[^>]*>Fir 3/.exec(svg)[1])).toBeGreaterThan(24);
  expect(textsIn(svg, 'legend').filter((text) => /^\w+ \d$/.test(text))).toHaveLength(26);

  await appearance.getByRole('radio', { name: 'Edges' }).click();
  await slider('Opacity').press('Home');
  const faint = String(await exportAs('SVG'));
  expect(opacityIn(faint)).toBeLessThan(opacityIn(svg) / 3);
  expect(textsIn(faint, 'title')).toEqual(['Orchard']);
});
