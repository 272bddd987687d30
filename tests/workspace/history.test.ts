import { expect, test } from 'vitest';
import { History } from '../../src/workspace/session/history';

const historyOf = (first, budget) => new History(first, () => {}, budget);

function namesBack(history) {
  const names = [history.document.name];
  while (history.labels.undo) {
    history.move(-1);
    names.push(history.document.name);
  }
  return names;
}

test('a change after an undo takes the place of what could be redone', () => {
  const history = historyOf({ name: 'a' });
  history.commit('B', { name: 'b' });
  history.move(-1);
  expect(history.labels).toEqual({ undo: null, redo: 'B' });
  history.commit('C', { name: 'c' });
  expect(history.labels).toEqual({ undo: 'C', redo: null });
  expect(namesBack(history)).toEqual(['c', 'a']);
});

test('one gesture is one step, until something comes between', () => {
  const history = historyOf({ name: 'a' });
  for (const name of ['b', 'c']) history.commit('Drag', { name }, 'slider');
  history.commit('Other', { name: 'd' });
  history.move(-1);
  for (const name of ['e', 'f']) history.commit('Drag', { name }, 'slider');
  expect(namesBack(history)).toEqual(['f', 'c', 'a']);
});

test('the oldest steps go once their own arrays pass the budget, and shared arrays cost nothing', () => {
  const graph = new Uint8Array(1_000_000);
  const state = (name) => ({ name, graph, positions: new Uint8Array(1000) });
  const history = historyOf(state(0), 3500);
  for (let step = 1; step <= 10; step++) history.commit('Move', state(step));
  expect(namesBack(history)).toEqual([10, 9, 8, 7]);
});

test('the latest change can be undone even when it alone passes the budget', () => {
  const state = (name) => ({ name, positions: new Uint8Array(1000) });
  const history = historyOf(state(0), 10);
  for (const step of [1, 2]) history.commit('Move', state(step));
  expect(namesBack(history)).toEqual([2, 1]);
});
