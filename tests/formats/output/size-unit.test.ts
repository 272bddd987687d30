import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { styledGraph } from '../../../src/core/scene/build/build-scene';
import { defaultAppearance } from '../../../src/core/scene/build/default-appearance';
import { readGraph } from '../../../src/formats/read-graph';
import { writeGraphFile } from '../../../src/formats/writers';
import { plainGraph } from '../../support/scenes';
import { scratchFolders } from '../../support/scratch';

const SIDE = 12;
const newFolder = scratchFolders();

function grid(step, extras = {}) {
  const nodes = Array.from({ length: SIDE * SIDE }, (_, node) => node);
  const edges = nodes.flatMap((node) => [
    ...(node % SIDE > 0 ? [[node - 1, node]] : []),
    ...(node >= SIDE ? [[node - SIDE, node]] : []),
  ]);
  const positions = Float32Array.from(nodes.flatMap((node) => [step * (node % SIDE), step * Math.floor(node / SIDE)]));
  return plainGraph(nodes.length, edges, { positions, ...extras });
}

const sizesAround = (radius) => ({
  nodeSizes: Float32Array.from({ length: SIDE * SIDE }, (_, node) => radius * (node % 2 ? 1.2 : 0.8)),
});

async function exported(graph, ending) {
  const appearance = defaultAppearance(graph);
  const path = join(newFolder(), `graph.${ending}`);
  await writeGraphFile(path, { graph: styledGraph(graph, appearance, 'light'), appearance });
  return (await readGraph([path])).graph;
}

/**
 * The largest radius over the length of an edge, once Gephi has rescaled on import. It stretches the range of sizes to
 * 4 to 100, and the centred positions by the same factor, but no further than 5,000 from the middle.
 */
function crowdingInGephi({ nodeSizes }, step) {
  const [least, most] = [Math.min(...nodeSizes), Math.max(...nodeSizes)];
  const factor = Math.min(least === most ? 4 / least : 96 / (most - least), 5000 / ((step * (SIDE - 1)) / 2));
  return ((most - least) * factor + 4) / (step * factor);
}

describe.each(['gexf', 'graphml', 'json'])('sizes in %s', (ending) => {
  test.each([
    ['of our own, in a layout', 1.7, {}],
    ['of our own, on a map in degrees', 0.001, {}],
    ['of our own, on a map in metres', 5e4, {}],
    ['that release 1 wrote', 1.7, sizesAround(9)],
  ])('%s leave neighbours apart and visible', async (_, step, extras) => {
    const graph = grid(step, extras);
    const read = await exported(graph, ending);
    expect(read.positions).toEqual(graph.positions);
    expect(crowdingInGephi(read, step)).toBeLessThan(0.5);
    // Gephi Lite draws them as they are.
    expect(Math.max(...read.nodeSizes) / step).toBeLessThan(0.5);
    expect(Math.min(...read.nodeSizes) / step).toBeGreaterThan(0.1);
    expect(Math.max(...read.edgeSizes)).toBeLessThan(Math.min(...read.nodeSizes));
  });

  test('leave the ends of an edge apart in a graph of a few nodes', async () => {
    const path = plainGraph(
      4,
      [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
      { positions: Float32Array.of(0, 0, 1, 0, 2, 0, 3, 0) },
    );
    expect(Math.max(...(await exported(path, ending)).nodeSizes)).toBeLessThan(0.25);
  });

  test("stay the file's own where they fit its positions", async () => {
    const graph = grid(50, sizesAround(9));
    expect(await exported(graph, ending)).toMatchObject({ nodeSizes: graph.nodeSizes, edgeSizes: undefined });
  });
});

test("the rule of Gephi's shows the blob in sizes of another unit", () => {
  expect(crowdingInGephi(grid(1.7, sizesAround(9)), 1.7)).toBeGreaterThan(2);
});
