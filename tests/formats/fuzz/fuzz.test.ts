// A damaged file must give a sound graph or a clear error. For a long run with other damage:
//   FUZZ_RUNS=20000 FUZZ_SEED=2 npx vitest run tests/formats/fuzz
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { unmonitored } from '../../../src/core/monitor';
import { seededRandom } from '../../../src/core/random';
import { writeJson } from '../../../src/formats/json/write-json';
import { findInconsistency } from '../../../src/formats/project/consistency';
import { loadProject } from '../../../src/formats/project/project-file';
import { readGraph } from '../../../src/formats/read-graph';
import { READERS } from '../../../src/formats/readers';
import { scratchFolders } from '../../support/scratch';
import { readInChunks } from '../markup/read-text';
import { FAMILIES } from './samples';

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const LONGEST_MESSAGE = 600;
const MOST_EXPORTED = 1000;
const PATIENCE = { timeout: 120_000 + 100 * RUNS };

const folder = scratchFolders()();

async function open(name, bytes) {
  const path = join(folder, name);
  writeFileSync(path, bytes);
  return (await (name.endsWith('.heavytail') ? loadProject(path) : readGraph([path]))).graph;
}

function faultOfGraph(graph) {
  if (graph.nodeCount + graph.edgeCount < MOST_EXPORTED) JSON.parse([...writeJson({ graph }, unmonitored)].join(''));
  return findInconsistency({ graph, layers: [], activeLayerId: null, pinned: [], filters: [] });
}

function faultOfError(error, name) {
  if (!(error instanceof InputError)) return error.stack;
  const isClear = error.message.startsWith(name) && error.message.length < LONGEST_MESSAGE;
  return isClear && !/undefined(?! entity)|\[object /.test(error.message)
    ? undefined
    : `unclear: ${error.message.slice(0, 200)}`;
}

test.each(FAMILIES)('$name survives damage', PATIENCE, async ({ name, originals, spoil }) => {
  for (const original of new Set(originals)) expect((await open(name, original)).nodeCount).toBeGreaterThan(0);
  const random = seededRandom(SEED);
  const faults = new Map();
  for (let run = 0; run < RUNS; run++) {
    const bytes = spoil(random);
    const fault = await open(name, bytes)
      .then(faultOfGraph)
      .catch((error) => faultOfError(error, name));
    if (fault && !faults.has(fault)) faults.set(fault, `run ${run}: ${Buffer.from(bytes).toString('latin1', 0, 2000)}`);
  }
  expect([...faults].slice(0, 3)).toEqual([]);
});

test.each(['gexf', 'graphml', 'gml', 'gv', 'json', 'xgmml', 'cx', 'gdf', 'dl'])(
  'where chunks end changes nothing in damaged %s',
  PATIENCE,
  async (ending) => {
    const format = READERS.find(({ endings }) => endings.includes(ending));
    const { spoil } = FAMILIES.find(({ name }) => name === `file.${ending}`);
    const random = seededRandom(SEED + 0.5e6);
    for (let run = 0; run < RUNS; run++) {
      const text = spoil(random).toString();
      const length = Math.ceil(20 * random());
      expect(await readInChunks(format, text, length), text).toEqual(await readInChunks(format, text, 1 << 20));
    }
  },
);
