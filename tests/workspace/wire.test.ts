import { expect, test } from 'vitest';
import { sharedArray } from '../../src/core/shared-array';
import { packetReader } from '../../src/renderer/connection/packet-reader';
import { packetsOf } from '../../src/workspace/host/packet-writer';
import { startWorkspace, TOWNS } from './support';

function receiveAll(packets) {
  const messages = [];
  packets.forEach(packetReader((message) => messages.push(message)));
  return messages;
}

test('arrays of every shape, and numbers that JSON lacks, arrive as they left', () => {
  const result = {
    9: Float64Array.of(NaN, 0.1),
    part: Int32Array.of(1, -2, 3, 4).subarray(1, 3),
    nested: [{ empty: new Uint8Array(), codes: Int8Array.of(-1) }],
    numbers: [NaN, -Infinity, 2.5],
  };
  expect(receiveAll([...packetsOf({ id: 7, result })])).toEqual([{ id: 7, result }]);
});

test('a short answer overtakes a long one that is under way', () => {
  const long = sharedArray(Uint32Array, 1_500_000).map((_, at) => at);
  const [head, first, ...rest] = packetsOf({ id: 1, result: long });
  const messages = receiveAll([head, first, ...packetsOf({ id: 2, result: Uint8Array.of(5) }), ...rest]);
  expect(messages.map(({ id }) => id)).toEqual([2, 1]);
  expect(messages[1].result.length).toBe(long.length);
  expect(messages[1].result.every((value, at) => value === at)).toBe(true);
});

test('calls that are unknown, malformed or out of range are refused and change nothing', async () => {
  const { call, state, open } = startWorkspace();
  await expect(call.undo()).rejects.toThrow('No graph is open');
  await open(TOWNS);
  await expect(call.constructor()).rejects.toThrow('no call named');
  await expect(call.renameLayer({ layerId: 1, name: ' ' })).rejects.toThrow('name is not valid');
  await expect(call.setAppearance({ appearance: { nodes: 1 } })).rejects.toThrow('appearance.nodes');
  await expect(call.setPinned({ nodes: [8], pinned: true })).rejects.toThrow('no node at index 8');
  await expect(call.moveNodes({ nodes: [0], to: [1e300, 0] })).rejects.toThrow('finite');
  await expect(call.addLayer({ pass: { kind: 'custom', alpha: 0.1, beta: 8, gamma: 1 } })).rejects.toThrow('gamma');
  expect(state.history.undo).toBeNull();
});

test('a window cannot name a file by its path', async () => {
  const { call, choose, folder } = startWorkspace();
  choose(TOWNS);
  await expect(call.open({ files: [`${folder}/edges.csv`] })).rejects.toThrow('not chosen');
  await expect(call.previewTables({ files: [`${folder}/edges.csv`] })).rejects.toThrow('not chosen');
});
