import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Job } from '../../src/workspace/jobs/jobs';
import { WorkerQueue } from '../../src/workspace/jobs/worker-queue';
import { scratchFolder, until } from './support';

const FRAIL_WORKER = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ name }) => {
    if (name === 'exit') process.exit(1);
    while (name === 'spin');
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

test('a task that does not heed a stop loses its thread, and the next one runs', async () => {
  const queue = frailQueue();
  const job = new Job(1, 'layout', 'Spin', { changed() {} });
  const spinning = queue.run('spin', undefined, job);
  const next = queue.run('a');
  await until(() => job.onEnding);
  job.give('stop');
  await expect(spinning).rejects.toThrow('Stopped.');
  expect(await next).toBeGreaterThan(0);
});
