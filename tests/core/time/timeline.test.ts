import { expect, test } from 'vitest';
import { applyFilters } from '../../../src/core/analysis/apply-filters';
import { withHeld, withoutHeld } from '../../../src/core/held-arrays';
import { buildSample } from '../../../src/core/samples/sample-table';
import { buildScene } from '../../../src/core/scene/build/build-scene';
import { defaultAppearance } from '../../../src/core/scene/build/default-appearance';
import { drawnNodes } from '../../../src/core/scene/build/fading';
import { SceneMemory } from '../../../src/core/scene/build/scene-memory';
import { periodsFor, spanText } from '../../../src/core/time/calendar';
import { timelineOf } from '../../../src/core/time/timeline';
import { stepped, usualPeriod } from '../../../src/renderer/timeline/window-moves';

const timed = (name, values, format = 'steps') => ({
  name,
  type: 'number',
  values: Float64Array.from(values),
  time: { format },
});

test('a month steps to the next whole month, through leap years and new years', () => {
  const [first, last] = [Date.UTC(2003, 11, 5), Date.UTC(2004, 9, 26)];
  const month = usualPeriod(periodsFor('seconds', first, last), first, last);
  let span = { from: Date.UTC(2003, 11), to: Date.UTC(2004, 0) };
  const names = [1, 2, 3].map(() => spanText('seconds', (span = stepped(span, 1, month))));
  expect(names).toEqual(['January 2004', 'February 2004', 'March 2004']);
  expect(spanText('seconds', { from: Date.UTC(2004, 1, 2), to: Date.UTC(2004, 2, 1) })).toBe('2004-02-02 – 2004-02-29');
});

test('the histogram counts an item in every bar in which it exists', () => {
  const edgeColumns = [timed('start', [1, 2, NaN, 4]), timed('end', [1, 3, 2, NaN])];
  const graph = { nodeCount: 1, edgeCount: 4, nodeColumns: [], edgeColumns };
  expect(timelineOf(graph, { edges: { start: 'start', end: 'end' } }, 'steps')).toMatchObject({
    bounds: [1, 2, 3, 4, 5],
    counts: [2, 2, 1, 1],
  });
  const shown = { edges: Uint8Array.of(0, 1, 1, 1) };
  expect(timelineOf(graph, { edges: { at: 'start' } }, 'steps', shown)).toMatchObject({
    first: 1,
    counts: [0, 1, 0, 1],
  });
});

test('a scene that is remembered and sent in part is the one that is built afresh, with idle nodes faint', () => {
  const kitchen = buildSample('kitchen');
  const graph = {
    ...kitchen,
    edgeColumns: [
      timed(
        'step',
        kitchen.sources.map((_, edge) => edge / 20),
      ),
    ],
  };
  const plain = defaultAppearance(graph);
  const appearance = { ...plain, nodes: { ...plain.nodes, colour: { kind: 'category', column: 'cuisine' } } };
  const memory = new SceneMemory();
  const isSame = (a, b) => String(a) === String(b);
  const hidden = { kind: 'category', subject: 'nodes', column: 'cuisine', values: [null], exclude: true };
  let held;
  for (const step of [0, 1, 2, 3]) {
    const window = { kind: 'time', enabled: true, edges: { at: 'step' }, from: step, to: step + 1 };
    const visibility = applyFilters(graph, [window, { ...hidden, enabled: step === 3 }]);
    const scene = buildScene(graph, appearance, visibility, 'light', Infinity, memory.for('', drawnNodes(visibility)));
    held = withHeld(structuredClone(withoutHeld(scene, held, isSame)), held);
    expect(held).toEqual(buildScene(graph, appearance, visibility, 'light'));
    if (step === 3) continue;
    const ends = [...graph.sources.keys()]
      .slice(20 * step, 20 * step + 20)
      .map((edge) => [graph.sources[edge], graph.targets[edge]]);
    const pairs = Array.from({ length: held.edges.total }, (_, edge) =>
      String(held.edges.ends.subarray(2 * edge, 2 * edge + 2)),
    );
    expect(pairs.sort()).toEqual(ends.map(String).sort());
    expect([...held.nodes.colours].map((colour) => colour >>> 24)).toEqual(
      [...held.nodes.colours.keys()].map((node) => (ends.flat().includes(node) ? 255 : 38)),
    );
    expect(new Set(held.nodes.order).size).toBe(graph.nodeCount);
  }
});
