import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { openPaths } from './open-files';

const pathOf = (name) => fileURLToPath(new URL(`../fixtures/cases/${name}`, import.meta.url));
const open = (...names) => openPaths(names.map(pathOf));
const expected = JSON.parse(readFileSync(pathOf('expected.json'), 'utf8'));
const edge = ($ends, attributes) => ({ $ends, ...attributes });
const weighted = ($ends, weight) => ({ $ends, weight });
const SNAP = ['10 -> 250', '250 -> 10', '250 -> 9000', '9000 -> 31', '31 -> 10'].map((ends) => edge(ends));

const EDGES = {
  'csv-bom-crlf.csv': [edge('oak -> elm'), edge('elm -> ash')],
  'csv-matrix-isolated.csv': [weighted('oak -> elm', 2.5), weighted('elm -> ash', 1), weighted('ash -> oak', 4)],
  'csv-no-header.csv': [edge('oak -- elm'), edge('elm -- ash'), edge('ash -- fir'), edge('fir -- oak')],
  'csv-nodes-with-positions.csv': [],
  'csv-other-header-names.csv': [
    edge('oak -> elm', { relation: 'shades' }),
    edge('elm -> ash', { relation: 'shades' }),
    edge('ash -> fir', { relation: 'borders' }),
  ],
  'csv-parallel-and-loops.csv': [
    weighted('oak -> elm', 1),
    weighted('oak -> elm', 3),
    weighted('elm -> oak', 2),
    weighted('ash -> ash', 1),
    weighted('elm -> ash', 0),
    weighted('ash -> fir', -2),
  ],
  'csv-quoted-semicolon.csv': [
    edge('Mill; upper -> Old "Red" Barn', { note: 'first line\nsecond line' }),
    edge('Old "Red" Barn -> Pond, east'),
    edge('Pond, east -> Mill; upper', { note: 'ends with \\' }),
  ],
  'csv-same-edge-id.csv': ['oak -> elm', 'elm -> ash', 'ash -> fir'].map((ends) => edge(ends, { id: '9' })),
  'edges-third-column-weight.edges': [weighted('1 -- 2', 7), weighted('2 -- 3', 0.25), weighted('3 -- 4', 9)],
  'mtx-general.mtx': [weighted('1 -> 2', 5), weighted('2 -> 1', 6), weighted('2 -> 3', 7)],
  'mtx-symmetric-diagonal.mtx': [weighted('2 -- 1', -1.5), weighted('3 -- 2', 0.25), weighted('4 -- 1', 3)],
  'pajek-several-sections.net': [
    edge('1 -> 2', { relation: 'shades', weight: 1.5 }),
    edge('2 -> 3', { relation: 'shades', weight: 1 }),
    edge('1 -> 2', { relation: 'feeds', weight: 2 }),
    weighted('3 -- 4', 1),
  ],
  'snap-comments-gaps.txt': SNAP,
  'snap-comments-gaps.txt.gz': SNAP,
  'tsv-long-ids.tsv': [
    edge('9007199254740992 -> 9007199254740993'),
    edge('9007199254740993 -> 50000000001'),
    edge('007 -> 7'),
  ],
};

describe('files in the shapes that trip other tools', () => {
  it.each(Object.keys(EDGES))('reads the values of %s', async (name) => {
    const { edges, ids } = await open(name);
    expect(edges).toEqual(EDGES[name]);
    expect(ids).toHaveLength(expected[name].nodes);
    expect(ids).toEqual(expect.arrayContaining(expected[name].ids ?? []));
  });

  it('keeps the positions, sizes and colours of a node table', async () => {
    expect((await open('csv-nodes-with-positions.csv')).nodes).toEqual([
      { $id: 't1', label: 'Oak', $at: [-10.5, 20], $size: 8, $colour: '#336699ff' },
      { $id: 't2', label: 'Elm', $at: [30, -4.25], $size: 3, $colour: '#cc3300ff' },
    ]);
  });

  it("keeps Pajek's labels and colours, and turns its drawing the right way up", async () => {
    const { nodes } = await open('pajek-several-sections.net');
    expect(nodes.map((node) => node.label)).toEqual(['Old Oak, north', undefined, 'Ash', 'Fir']);
    expect(nodes[0]).toMatchObject({ shape: 'box', $colour: '#008000ff', $at: [0.1, -0.2].map(Math.fround) });
  });

  it.each([
    ['csv-pair-nodes.csv', 'csv-pair-edges.csv'],
    ['csv-pair-edges.csv', 'csv-pair-nodes.csv'],
  ])('joins %s and %s', async (...names) => {
    const { nodes, ends, report } = await open(...names);
    expect(nodes).toEqual([
      { $id: 't1', label: 'Oak', Height: 21.5 },
      { $id: 't2', label: 'Elm', Height: 18 },
      { $id: 't3', label: 'Ash' },
      { $id: 't4', label: 'Fir', Height: 30 },
      { $id: 't5' },
    ]);
    expect(ends).toEqual(['t1 -> t2', 't2 -> t3', 't3 -> t5']);
    expect(report).toMatch(/One node is not in csv-pair-nodes.csv/);
  });
});
