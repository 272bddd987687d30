import { expect, test } from 'vitest';
import { social } from '../support/layouts';
import { edgesOf } from '../support/networks';
import { startWorkspace, until } from './support';

test('the chart leaves out the coarse levels, whose nodes coincide', async () => {
  const { state, open } = startWorkspace();
  await open({
    'friends.txt': edgesOf(social(8000))
      .map((edge) => edge.join(' '))
      .join('\n'),
  });
  await until(() => state.convergence.points.at(-1)?.fraction === 1);
  const { points } = state.convergence;
  // The coarse levels take the first three tenths of the progress.
  expect(points[0].fraction).toBeGreaterThanOrEqual(0.3);
  expect(points.length).toBeGreaterThan(5);
  expect(points.at(-1).np1).toBeGreaterThan(points[0].np1);
});
