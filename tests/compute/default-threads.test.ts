import { expect, test, vi } from 'vitest';
import { defaultThreads } from '../../src/compute/cpu/default-threads';

const cores = vi.hoisted(() => vi.fn());
vi.mock('node:os', () => ({ availableParallelism: cores }));

test.each([
  [1, 1],
  [12, 12],
  [384, 16],
])('a machine with %i cores uses %i threads by default', (count, threads) => {
  cores.mockReturnValue(count);
  expect(defaultThreads()).toBe(threads);
});
