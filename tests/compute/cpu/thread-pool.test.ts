import { expect, test, vi } from 'vitest';
import { PAGE } from '../../../src/compute/cpu/heap';
import { ThreadPool } from '../../../src/compute/cpu/thread-pool';

// The race is too rare to wait for. So the helper's engine is one that never tells it of growth: a kernel fails unless
// the helper has asked for the memory's size since it last grew. The first words of the memory count what it did.
const [TASKS, ASKED] = [0, 1];
const LATE_ENGINE = `(() => {
  const { grow } = WebAssembly.Memory.prototype;
  const counts = (memory) => new Int32Array(memory.buffer);
  let knownBytes = 0;
  WebAssembly.Memory.prototype.grow = function (pages) {
    Atomics.add(counts(this), ${ASKED}, 1);
    const size = grow.call(this, pages);
    knownBytes = size * ${PAGE};
    return size;
  };
  WebAssembly.Instance = function (module, { env: { memory } }) {
    const clearBytes = (task, chunk, bytes, values) => {
      Atomics.add(counts(memory), ${TASKS}, 1);
      if (values + bytes > knownBytes) throw new Error('memory access out of bounds');
    };
    return { exports: { clearBytes } };
  };
})()`;

vi.mock('../../../src/compute/cpu/host-threads', async (original) => {
  const host = await original();
  return { ...host, startHelper: (source, data) => host.startHelper(`${LATE_ENGINE}, ${source}`, data) };
});

test('a helper learns that the memory has grown before it works there, and asks only then', () => {
  const pool = new ThreadPool();
  const counts = new Int32Array(pool.heap.memory.buffer);
  const shareWork = (values) => {
    const before = Atomics.load(counts, TASKS);
    const deadline = Date.now() + 20_000;
    pool.poll = () => {
      while (Atomics.load(counts, TASKS) === before) if (Date.now() > deadline) throw new Error('No helper came.');
    };
    pool.run('clearBytes', 2, { chunk: PAGE, bytes: values.length, values });
  };
  pool.resize(2);
  try {
    for (let growths = 1; growths <= 3; growths++) {
      const values = pool.heap.take(Uint8Array, 2 * PAGE);
      shareWork(values);
      shareWork(values);
      expect(Atomics.load(counts, ASKED)).toBe(growths);
    }
  } finally {
    pool.resize(1);
  }
});
