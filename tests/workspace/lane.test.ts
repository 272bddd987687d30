import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Lane } from '../../src/workspace/jobs/lane';
import { scratchFolder } from './support';

const FRAIL_WORKER = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ name }) => {
    if (name === 'exit') process.exit(1);
    if (name === 'allocate') new ArrayBuffer(2 ** 52);
    parentPort.postMessage({ kind: 'done', output: threadId });
  });`;

function frailLane() {
  const path = join(scratchFolder(), 'worker.cjs');
  writeFileSync(path, FRAIL_WORKER);
  const lane = new Lane(path);
  onTestFinished(() => lane.close());
  return lane;
}

test('a thread is kept from task to task, and replaced when it dies', async () => {
  const lane = frailLane();
  const [first, second, death, third] = await Promise.allSettled(['a', 'b', 'exit', 'c'].map((name) => lane.run(name)));
  expect(second.value).toBe(first.value);
  expect(death.reason.message).toMatch(/ended unexpectedly.*can still be saved/);
  expect(third.value).toBeGreaterThan(first.value);
});

test('a lack of memory is told in plain words', async () => {
  await expect(frailLane().run('allocate')).rejects.toThrow('There was not enough memory.');
});
