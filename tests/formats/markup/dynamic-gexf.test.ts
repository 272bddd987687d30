import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyFilters } from '../../../src/core/analysis/apply-filters';
import { unmonitored } from '../../../src/core/monitor';
import { timelineChoices } from '../../../src/core/time/timings';
import { exportDocument } from '../../../src/engine/export';
import { readDocument } from '../../../src/engine/read-document';
import { scratchFolders } from '../../support/scratch';

const folder = scratchFolders()();

async function read(name, text = undefined) {
  if (text) writeFileSync(join(folder, name), text);
  return (await readDocument([join(folder, name)], {}, unmonitored)).document;
}

async function written(document, name, parameters = undefined) {
  await exportDocument(join(folder, name), document, { theme: 'light', unstyled: true, parameters }, unmonitored);
  return readFileSync(join(folder, name), 'utf8');
}

function gexf(format, nodes, edges) {
  return `<gexf><graph mode="dynamic" timeformat="${format}"><nodes>${nodes}</nodes><edges>${edges}</edges></graph></gexf>`;
}

/** The nodes and edges that exist in each span, on the timeline that the window would offer first. */
function existing({ graph }, spans) {
  const summaries = (columns) => columns.map(({ name, type, time }) => ({ name, type, time: time?.format }));
  const [choice] = timelineChoices({ nodes: summaries(graph.nodeColumns), edges: summaries(graph.edgeColumns) });
  return spans.map(([from, to]) => {
    const { nodes, edges } = applyFilters(graph, [{ kind: 'time', enabled: true, ...choice, from, to }]);
    return `${nodes.join('')} ${edges.join('')}`;
  });
}

const STEPS = [1, 2, 3, 4, 5].map((step) => [step, step + 1]);
const MONTHS = [0, 1, 2].map((month) => [Date.UTC(2004, month), Date.UTC(2004, month + 1)]);

test.each([
  [
    'spells, starts and ends',
    gexf(
      'double',
      '<node id="a"/><node id="b" start="2.0"/><node id="c"><spells><spell end="1"/><spell start="4" end="4.5"/></spells></node>',
      '<edge source="a" target="b" end="3"/><edge source="a" target="c"/>',
    ),
    STEPS,
    ['101 01', '110 10', '110 10', '111 01', '110 00'],
  ],
  [
    'dates',
    gexf(
      'date',
      '<node id="a"/><node id="b"/><node id="c"/>',
      '<edge source="a" target="b" start="2004-02-10"/><edge source="a" target="c"><spells><spell start="2004-01-01" end="2004-01-31"/></spells></edge>',
    ),
    MONTHS,
    ['101 01', '110 10', '110 10'],
  ],
  [
    'timestamps',
    gexf(
      'integer',
      '<node id="a"/><node id="b"/><node id="c"/>',
      '<edge source="a" target="b" timestamp="2"/><edge source="a" target="c" timestamps="&lt;[1, 4]&gt;"/>',
    ),
    STEPS,
    ['101 01', '110 10', '000 00', '101 01', '000 00'],
  ],
  [
    'intervals in a tag',
    gexf('double', '<node id="a" intervals="&lt;[1.0, 2.0]; [5.0, Infinity]&gt;"/>', ''),
    STEPS,
    ['1 ', '1 ', '0 ', '0 ', '1 '],
  ],
])('%s are followed, and come back from every version of GEXF and from a project', async (_, text, spans, expected) => {
  const document = await read('in.gexf', text);
  expect(existing(document, spans)).toEqual(expected);
  for (const version of ['1.2', '1.3']) {
    expect(await written(document, 'out.gexf', { version })).toContain('mode="dynamic"');
    expect(existing(await read('out.gexf'), spans)).toEqual(expected);
  }
  await written(document, 'out.heavytail');
  expect(existing(await read('out.heavytail'), spans)).toEqual(expected);
});

test('an open end does not count, and stays open', async () => {
  const document = await read(
    'in.gexf',
    gexf('integer', '<node id="a"><spells><spell start="1" endopen="3"/></spells></node>', ''),
  );
  expect(existing(document, STEPS.slice(0, 3))).toEqual(['1 ', '1 ', '0 ']);
  expect(await written(document, 'out.gexf')).toContain('<spell start="1" endopen="3"/>');
});

test.skipIf(spawnSync('python3', ['-c', 'import networkx']).status !== 0)(
  'NetworkX reads the spells that we write',
  async () => {
    const spells = '<spells><spell start="1" end="2"/><spell start="4" end="6"/></spells>';
    await written(
      await read('in.gexf', gexf('integer', `<node id="a">${spells}</node><node id="b" start="3"/>`, '')),
      'out.gexf',
    );
    const program =
      'import sys, networkx; g = networkx.read_gexf(sys.argv[1]); print(g.nodes["a"]["spells"], g.nodes["b"]["start"])';
    expect(
      spawnSync('python3', ['-c', program, join(folder, 'out.gexf')])
        .stdout.toString()
        .trim(),
    ).toBe('[(1, 2), (4, 6)] 3');
  },
);

test('the times of a table are written back as they came, in a static graph', async () => {
  const document = await read('in.csv', 'source,target,start,timestamp\na,b,31/05/2004,1289241911.72836\n');
  expect(document.graph.edgeColumns.map(({ time }) => time?.format)).toEqual(['day-first', 'seconds']);
  expect(await written(document, 'out.gexf')).toMatch(
    /<graph mode="static".*value="31\/05\/2004".*value="1289241911.72836"/s,
  );
  expect(JSON.parse(await written(document, 'out.json')).edges[0].attributes).toEqual({
    start: '31/05/2004',
    timestamp: 1289241911.72836,
  });
});
