import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { valueAt } from '../../../src/core/graph/columns';
import { instantsOf } from '../../../src/core/time/time-column';
import { loadProject, saveProject } from '../../../src/formats/project/project-file';
import { scratchFolders } from '../../support/scratch';

/** Never write these again. The release that wrote version 2 made the project, and exported it as the JSON. */
const fixture = (ending) => fileURLToPath(new URL(`../../fixtures/project/version-2.${ending}`, import.meta.url));
const folder = scratchFolders()();

test('a version-2 file opens with all that it held, and with its times recognised', async () => {
  expect(readFileSync(fixture('heavytail')).readUInt32LE(12)).toBe(2);
  const document = await loadProject(fixture('heavytail'));
  const { graph, layers } = document;
  const { nodes, edges } = JSON.parse(readFileSync(fixture('json'), 'utf8'));
  expect(layers.map(({ origin, status }) => `${origin.kind} ${status}`)).toEqual(['layout done', 'even done']);
  expect([...layers[1].positions]).toEqual(nodes.flatMap(({ attributes: { x, y } }) => [x, y].map(Math.fround)));
  for (const column of graph.edgeColumns) {
    expect(edges.map((_, edge) => valueAt(column, edge))).toEqual(
      edges.map(({ attributes }) => attributes[column.name]),
    );
  }
  expect(graph.edgeColumns.map((column) => instantsOf(column)[1])).toEqual([
    Date.UTC(2004, 4, 1),
    Date.UTC(2004, 4, 1, 12),
  ]);

  // From version 3 on, a column that the user has made plain again stays so.
  const plain = {
    ...document,
    graph: { ...graph, edgeColumns: [graph.edgeColumns[0], { ...graph.edgeColumns[1], time: undefined }] },
  };
  await saveProject(join(folder, 'again.heavytail'), plain);
  expect(await loadProject(join(folder, 'again.heavytail'))).toEqual(plain);
});
