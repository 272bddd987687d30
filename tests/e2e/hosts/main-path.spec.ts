import { readdirSync } from 'node:fs';
import { openOrchard, start } from '../explorer/user';
import { expect, test } from '../support/fixtures';
import { expectDrawnGraph } from '../support/drawn-graph';

test('the sample opens, is laid out on the CPU threads and is drawn', { tag: '@electron' }, async ({ launch }) => {
  const { page, status, settled } = await start(launch, { sample: true });
  await settled(1);
  await expect(status).toContainText(/CPU, \d+ thread/);
  await expectDrawnGraph(page);
});

test('unsaved work comes back after the app is killed', { tag: '@electron' }, async ({ launch }) => {
  const first = await openOrchard(launch);
  await first.button('Even out').click();
  await first.settled(2);
  const autosaves = () => readdirSync(first.env.HEAVYTAIL_DATA, { recursive: true });
  await expect.poll(() => autosaves().some((name) => name.endsWith('.heavytail'))).toBe(true);
  await first.crash();

  const second = await start(launch, { sample: true });
  await second.page.getByRole('button', { name: 'Bring it back' }).click();
  await second.settled(2);
  await expect(second.status).toContainText('Edited');
});
