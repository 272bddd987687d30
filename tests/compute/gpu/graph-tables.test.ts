import { afterAll, beforeAll, expect, it } from 'vitest';
import { Device, Traffic } from '../../../src/compute/gpu/device';
import { openDriver } from '../../../src/compute/gpu/drivers/open-driver';
import { GraphTables } from '../../../src/compute/gpu/graph-tables';
import { describeOnEachDriver } from './drivers';
import { numbers, treeOf } from './systems';

const binaryTree = (nodeCount) => treeOf(nodeCount, (node) => (node - 1) >> 1);
const [SMALL, LARGE] = [binaryTree(256), binaryTree(140_000)];
const between = (low, high) => (length) => numbers(length, Math.log(low), Math.log(high)).map(Math.exp);

describeOnEachDriver('a graph arrives whole', (name) => {
  let driver;
  beforeAll(async () => void (driver = await openDriver(name)));
  afterAll(() => driver.close());

  it.each([
    ['a small graph', SMALL, between(0.2, 5), 4, 1e-5],
    ['equal weights', SMALL, (length) => new Float32Array(length).fill(0.3), 4, 1e-6],
    ['a graph that takes several writes', LARGE, between(1e-3, 100), 4, 0.002],
    ['weights as far apart as a word can hold', LARGE, between(1e-11, 1e11), 4, 0.005],
    ['weights further apart', LARGE, between(1e-30, 1e30), 8, 0],
    ['a weight of 0', SMALL, (length) => numbers(length, 1, 2).fill(0, 7, 8), 8, 0],
  ])('with %s', async (_, adjacency, weightsFor, bytesPerLink, rounding) => {
    const { neighbours, offsets } = adjacency;
    const weights = weightsFor(neighbours.length);
    const device = new Device(driver, new Traffic());
    const tables = await GraphTables.upload(device, { adjacency, weights });
    const links = await device.read(tables.links);
    tables.free();
    expect(neighbours.findIndex((neighbour, at) => links[4 * at] !== neighbour)).toBe(-1);
    expect(weights.findIndex((weight, at) => !(Math.abs(links[4 * at + 2] - weight) <= rounding * weight))).toBe(-1);
    expect((device.traffic.bytesUp - offsets.byteLength) / neighbours.length).toBeCloseTo(bytesPerLink, 0);
  });
});
