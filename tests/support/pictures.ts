import { buffer } from 'node:stream/consumers';
import { PNG } from 'pngjs';
import { unmonitored } from '../../src/core/monitor';
import { blocksOf } from '../../src/formats/output/blocks';
import { writePng } from '../../src/formats/picture/write-png';
import { writeSvg } from '../../src/formats/picture/write-svg';
import { numberColumn, plainGraph, scatter, sceneOf } from './scenes';

export const bytesOf = (write, picture, monitor = unmonitored) => buffer(blocksOf(write({ picture }, monitor)));
export const pngOf = async (picture, options) => PNG.sync.read(await bytesOf(writePng, { ...picture, options }));
export const svgOf = async (picture, options) => String(await bytesOf(writeSvg, { ...picture, options }));

/** Scattered nodes, with the upper half in another colour than the lower. */
export function crowd(nodeCount, edgeCount) {
  const { edges, positions } = scatter(nodeCount, edgeCount);
  const halves = Array.from({ length: nodeCount }, (_, node) => Math.floor(positions[2 * node + 1] / 50));
  return {
    scene: sceneOf(plainGraph(nodeCount, edges, { nodeColumns: [numberColumn('community', halves)] })),
    positions,
  };
}
