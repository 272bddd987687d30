import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { unmonitored } from '../../../src/core/monitor';
import { isProjectFile, loadProject, saveProject } from '../../../src/formats/project/project-file';
import { storedPieces, takeApart } from '../../../src/formats/project/write-project';
import { scratchFolders } from '../../support/scratch';
import { anyGraph } from '../output/any-graph';
import { currentDocument, numberedDocument } from './documents';

/** Never write this file again: it stands for the projects that users already have. */
const VERSION_1 = fileURLToPath(new URL('../../fixtures/project/version-1.heavytail', import.meta.url));
const folder = scratchFolders()();
const path = join(folder, 'work.heavytail');

function loadBytes(bytes) {
  writeFileSync(path, bytes);
  return loadProject(path);
}

test('a version-1 file opens with all that it held', async () => {
  expect(await loadProject(VERSION_1)).toEqual(currentDocument());
});

test('any graph reads back as it was saved', async () => {
  const property = fc.asyncProperty(anyGraph, async (graph) => {
    const document = { ...currentDocument(), graph, layers: [], activeLayerId: null, pinned: [], filters: [] };
    await saveProject(path, document);
    expect(await loadProject(path)).toEqual(document);
  });
  await fc.assert(property, { seed: 5, numRuns: 50 });
});

test('arrays come back in shared memory, and one that was held twice is still one', async () => {
  await saveProject(path, currentDocument());
  const { graph, layers } = await loadProject(path);
  expect(layers[0].positions).toBe(graph.positions);
  expect(graph.sources.buffer).toBeInstanceOf(SharedArrayBuffer);
});

test('a long array is saved and read in steps, with progress', async () => {
  const fractions = [];
  const document = numberedDocument(3, 1_200_000);
  await saveProject(path, document, { progress: (_, fraction) => fractions.push(fraction) });
  const { positions } = (await loadProject(path)).layers[0];
  expect(Buffer.from(positions.buffer).equals(Buffer.from(document.layers[0].positions.buffer))).toBe(true);
  expect(fractions.map((fraction) => fraction.toFixed(2))).toEqual(['0.00', '0.44', '0.87']);
});

test('a flipped bit or a cut anywhere is refused', async () => {
  const whole = readFileSync(VERSION_1);
  for (let at = 0; at < whole.length; at += at < 56 ? 1 : 29) {
    await expect(loadBytes(whole.map((byte, place) => (place === at ? byte ^ 1 : byte)))).rejects.toThrow(InputError);
    await expect(loadBytes(whole.subarray(0, at))).rejects.toThrow(at < 12 ? /is empty|is not a/ : /ends early/);
  }
});

test('a newer version is refused as such', async () => {
  const bytes = readFileSync(VERSION_1);
  bytes.writeUInt32LE(4, 12);
  await expect(loadBytes(bytes)).rejects.toThrow('work.heavytail was saved by a newer Heavytail (project version 4;');
});

test.each([
  ['ends at a node', (document) => (document.graph.targets[0] = 3)],
  ['number of nodes or edges', (document) => (document.graph.edgeCount = 5)],
  ['ids do not match', (document) => (document.graph.ids.texts.offsets[1] = 99)],
  ['"label" does not match', (document) => (document.graph.nodeColumns[0].codes[0] = 2)],
  ['does not place every node', (document) => (document.layers[1].positions[0] = NaN)],
  ['lost its parent', (document) => (document.layers[0].parentId = 2)],
  ['active layer', (document) => (document.activeLayerId = 99)],
  ['names a node', (document) => (document.pinned = [3])],
  ['more than 20,000,000 nodes', (document) => (document.graph.nodeCount = 1e12)],
  ['camera.span is missing or wrong', (document) => (document.camera.span = 'far')],
  ['layers.1.origin is missing or wrong', (document) => (document.layers[1].origin.gamma = 1)],
  ['starts from another graph', (document) => (document.layers[1].inputs.start = new Float32Array(2))],
  ['names a node', (document) => (document.layers[2].inputs.pinned = Uint32Array.of(3))],
  ['camera is missing or wrong', (document) => (document.camera.$number = '1')],
])('a document that is wrong is neither written nor, with right checksums, read: %s', async (message, spoil) => {
  const document = currentDocument();
  spoil(document);
  writeFileSync(path, 'as it was');
  await expect(saveProject(path, document)).rejects.toThrow(new RegExp(`would not open again: .*${message}`));
  expect(readFileSync(path, 'utf8')).toBe('as it was');
  const { manifest, arrays } = takeApart(document);
  await expect(loadBytes(Buffer.concat([...storedPieces(manifest, arrays, unmonitored)]))).rejects.toThrow(message);
});

test('a project is known by its content', async () => {
  const [renamed, other] = [join(folder, 'renamed.json'), join(folder, 'other.json')];
  writeFileSync(renamed, readFileSync(VERSION_1));
  writeFileSync(other, '{}');
  expect(await Promise.all([renamed, other, folder].map(isProjectFile))).toEqual([true, false, false]);
});
