import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WorkerQueue } from '../../src/workspace/jobs/worker-queue';
import { scratchFolder } from './support';

const FRAIL_WORKER = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ name }) => {
    if (name === 'exit') process.exit(1);
    if (name === 'allocate') new ArrayBuffer(2 ** 52);
    parentPort.postMessage({ kind: 'done', output: threadId });
  });`;

function frailQueue() {
  const path = join(scratchFolder(), 'worker.cjs');
  writeFileSync(path, FRAIL_WORKER);
  const queue = new WorkerQueue(path);
  onTestFinished(() => queue.close());
  return queue;
}

test('a thread is kept from task to task, and replaced when it dies', async () => {
  const queue = frailQueue();
  const [first, second, death, third] = await Promise.allSettled(
    ['a', 'b', 'exit', 'c'].map((name) => queue.run(name)),
  );
  expect(second.value).toBe(first.value);
  expect(death.reason.message).toMatch(/ended unexpectedly.*can still be saved/);
  expect(third.value).toBeGreaterThan(first.value);
});

test('a lack of memory is told in plain words', async () => {
  await expect(frailQueue().run('allocate')).rejects.toThrow('There was not enough memory.');
});
