import { CAPTAINS, heroesTables, pagesTables, randomTable, TOPICS } from '../../support/grouped-tables';
import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { start } from './user';

async function open(launch, tables) {
  const user = await start(launch, { files: Object.entries(tables).map(([name, text]) => fileWith(name, text)) });
  await expect(user.region('Legend')).toContainText('community');
  await user.settled(1);
  return { ...user, groups: user.page.getByRole('list', { name: 'Groups', exact: true }).getByRole('listitem') };
}

test('say what the five largest groups are about, and which pages bridge them', async ({ launch }) => {
  const { page, region, button, groups, status, exportAs } = await open(launch, pagesTables());
  const inspector = region('Selection');
  await expect(groups).toContainText(TOPICS.map(({ kind }) => kind));
  await expect(region('Groups')).toContainText('Stronger than chance');
  await expect(region('Chance')).toHaveCount(0);

  await groups.first().getByRole('button').click();
  for (const [at, { word, leader, size }] of TOPICS.entries()) {
    await expect(inspector).toContainText(`${size} nodes`);
    await expect(inspector.getByRole('list', { name: 'Best connected' }).getByRole('listitem').first()).toHaveText(
      leader,
    );
    await expect(inspector.getByRole('definition').last()).toHaveText(word);
    if (at + 1 === TOPICS.length) break;
    const link = inspector.getByRole('list', { name: 'Linked groups' }).getByRole('listitem');
    await expect(
      link
        .filter({ hasText: TOPICS[at + 1].kind })
        .getByRole('button')
        .nth(1),
    ).toHaveText(`${word} 1`);
    await button('Smaller group').click();
  }

  await button('Rename group').click();
  await page.keyboard.type('Ports & <piers>\n');
  await expect(region('Legend')).toContainText('Ports & <piers>');
  expect(String(await exportAs('SVG'))).toContain('Ports &amp; &lt;piers&gt;');

  await button('Collapse groups').click();
  await expect(status).toContainText('5 nodes');
  await button('Open Ports & <piers>').click();
  await expect(status).toContainText('34 nodes');
  await button('Back to links').click();
  await expect(status).toContainText('300 nodes');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(status).toContainText('34 nodes');
});

test('get the network of heroes, and its groups', async ({ launch }) => {
  const { region, button, dialog, groups, status, exportAs } = await open(launch, heroesTables());
  await button('Project').click();
  // In a team, 7 pairs have the captain and 20 do not. The captains make 3 more.
  await expect(dialog.getByRole('status')).toHaveText('The result has 24 nodes and 84 edges.');
  await button('Project', dialog).click();
  await expect(status).toContainText('24 nodes');
  await expect(groups).toHaveCount(3);
  for (const captain of CAPTAINS) await expect(region('Legend')).toContainText(captain);
  const { edges } = JSON.parse(await exportAs('JSON'));
  expect(edges.reduce((sum, { attributes }) => sum + attributes.weight, 0)).toBe(3 * 61);
  await button('Back to appearances').click();
  await expect(status).toContainText('85 nodes');
});

test('the communities of a random graph are said to be no stronger than chance', async ({ launch }) => {
  const { region } = await open(launch, randomTable());
  await expect(region('Chance')).toContainText('no stronger than chance');
  await expect(region('Groups')).toContainText(/modularity 0\.3\d, against 0\.3\d when rewired/);
});

test('group by an attribute called label that holds classes, and by none that holds names', async ({ launch }) => {
  const nodes = Array.from({ length: 30 }, (_, node) => node);
  const graphWith = (name, labelOf) => {
    const rows = nodes.map((node) => `node [ id ${node} label "${labelOf(node)}" year "y${node % 2}" ]`);
    const edges = nodes.slice(1).map((node) => `edge [ source ${node - 1} target ${node} ]`);
    return fileWith(name, `graph [\n${[...rows, ...edges].join('\n')}\n]`);
  };
  const named = await start(launch, { files: [graphWith('names.gml', (node) => `Paper ${node}`)] });
  const offered = named.page.getByLabel('Group by').getByRole('option');
  await expect(offered.filter({ hasText: 'year' })).toHaveCount(1);
  await expect(offered.filter({ hasText: 'label' })).toHaveCount(0);

  const { page } = await start(launch, { files: [graphWith('classes.gml', (node) => `class ${node % 3}`)] });
  await page.getByLabel('Group by').selectOption('label');
  await expect(page.getByRole('list', { name: 'Groups', exact: true }).getByRole('listitem')).toHaveCount(3);
});
