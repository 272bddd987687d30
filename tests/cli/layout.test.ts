import { join } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { idAt } from '../../src/core/graph/ids';
import { loadProject, saveProject } from '../../src/formats/project/project-file';
import { commandFolder } from '../support/command';

const { attempt, folder, json, read, rows, run, write } = commandFolder();
const placesIn = (name) => Object.fromEntries(rows(name).map(({ id, x, y }) => [id, [Number(x), Number(y)]]));
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

let report;
beforeAll(() => {
  run('sample kitchen -o kitchen.graphml');
  report = json('layout kitchen.graphml -o first.csv --threads 1');
});

test('the node table starts with id, x and y, and holds a good layout', () => {
  expect(read('first.csv')).toMatch(/^\uFEFF?id,x,y,label,/);
  expect(read('first.csv')).not.toContain('community');
  expect(json('metrics kitchen.graphml --positions first.csv').np2).toBeGreaterThan(0.4);
});

test('the report says what ran', () => {
  expect(report).toMatchObject({ nodes: 133, edges: 235, method: 'auto', backend: 'cpu', threads: 1, refinements: [] });
  const inPhases = Object.values(report.phases).reduce((sum, seconds) => sum + seconds);
  expect(inPhases).toBeGreaterThan(0);
  expect(inPhases).toBeLessThanOrEqual(report.layoutSeconds);
});

test('the seed decides the bytes', () => {
  run('layout kitchen.graphml -o same.csv --threads 2');
  run('layout kitchen.graphml -o other.csv --seed 2');
  expect(read('same.csv')).toBe(read('first.csv'));
  expect(read('other.csv')).not.toBe(read('first.csv'));
});

test('an unwise model gets one notice', () => {
  const { status, stderr } = attempt('layout kitchen.graphml -o tight.csv --alpha 0.5');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Note: α\(1 \+ β\) is 4\.5.*\n$/)]);
});

test('passes become layers in the order given', async () => {
  const passes = [
    '--focus',
    'lime',
    '--focus',
    'Pad thai',
    '--refine',
    'clusters',
    '--refine',
    'even',
    '--focus',
    'egg',
  ];
  run(['layout', 'kitchen.graphml', '-o', 'layers.heavytail', ...passes]);
  const { layers, activeLayerId, graph } = await loadProject(join(folder, 'layers.heavytail'));
  expect(layers.map(({ origin }) => origin.kind)).toEqual(['layout', 'focus', 'clusters', 'even', 'focus']);
  expect(layers[1].origin.nodes.map((node) => idAt(graph.ids, node))).toEqual(['lime', 'pad-thai']);
  expect([...layers.map(({ parentId }) => parentId), activeLayerId]).toEqual([null, ...layers.map(({ id }) => id)]);
  expect(new Set(layers.map(({ positions }) => positions.join())).size).toBe(5);

  run('layout layers.heavytail -o more.heavytail --seed 2');
  expect(json('info more.heavytail').layers).toHaveLength(6);
});

test('with no iterations, the given positions are refined as they are', async () => {
  const { refinements, layoutSeconds } = json(
    'layout kitchen.graphml -o even.heavytail --positions first.csv --iterations 0 --refine even',
  );
  const { layers } = await loadProject(join(folder, 'even.heavytail'));
  expect([layoutSeconds, refinements]).toMatchObject([0, [{ kind: 'even' }]]);
  expect(layers).toMatchObject([{ origin: { kind: 'file' } }, { origin: { kind: 'even' }, parentId: layers[0].id }]);
  expect([...layers[0].positions]).toEqual(Object.values(placesIn('first.csv')).flat().map(Math.fround));
});

test('pinned nodes stay, and the others move', () => {
  run('layout kitchen.graphml -o pinned.csv --positions first.csv --pin rice --pin egg --refine even');
  const [before, after] = [placesIn('first.csv'), placesIn('pinned.csv')];
  expect(
    Object.keys(before)
      .filter((id) => apart(before[id], after[id]) === 0)
      .sort(),
  ).toEqual(['egg', 'rice']);
});

test("a project's hidden nodes move too, unless only the visible ones are asked for", async () => {
  run('layout kitchen.graphml -o whole.heavytail');
  const whole = await loadProject(join(folder, 'whole.heavytail'));
  const filters = [{ kind: 'neighbourhood', enabled: true, nodes: [0], hops: 1 }];
  await saveProject(join(folder, 'filtered.heavytail'), { ...whole, filters });
  const movedBy = async (flags) => {
    run(`layout filtered.heavytail -o moved.heavytail --seed 2 ${flags}`.trim());
    const [before, after] = (await loadProject(join(folder, 'moved.heavytail'))).layers;
    return before.positions.filter((value, at) => value !== after.positions[at]).length / 2;
  };
  expect(await movedBy('')).toBe(133);
  expect(await movedBy('--visible-only')).toBeLessThan(30);
});

test('the rest is laid out around the nodes of a partial table', () => {
  write('path.csv', 'source,target\na,b\nb,c\nc,d\n');
  write('ends.csv', 'id,x,y\na,100,7\nd,130,7\n');
  run('layout path.csv -o around.csv --positions ends.csv --pin-placed');
  const { a, b, c, d } = placesIn('around.csv');
  expect([a, d]).toEqual([
    [100, 7],
    [130, 7],
  ]);
  expect(apart(a, b)).toBeLessThan(apart(a, c));
  expect(apart(d, c)).toBeLessThan(apart(d, b));
});

test('with --weighted, a heavy edge is shorter', () => {
  write('ring.csv', 'source,target,weight\na,b,20\nb,c,1\nc,d,1\nd,e,1\ne,f,1\nf,a,1\n');
  const shareOfHeavy = (flags) => {
    run(`layout ring.csv -o ring-places.csv ${flags}`);
    const { a, b, d, e } = placesIn('ring-places.csv');
    return apart(a, b) / apart(d, e);
  };
  expect(shareOfHeavy('--weighted')).toBeLessThan(0.8 * shareOfHeavy('--seed 1'));
});

describe('a picture', () => {
  const pictureOf = (flags) => (
    run(`layout kitchen.graphml -o picture.png ${flags}`),
    PNG.sync.read(read('picture.png', null))
  );
  const svgOf = (flags, input = 'kitchen.graphml') => (
    run(`layout ${input} -o picture.svg ${flags}`),
    read('picture.svg')
  );
  const coloursIn = (svg) => new Set(svg.match(/fill="#\w+"/g));

  test('has the size, theme and background asked for', () => {
    const dark = pictureOf('--size 300x200 --theme dark');
    expect([dark.width, dark.height, dark.data[3]]).toEqual([300, 200, 255]);
    expect(dark.data[0]).toBeLessThan(40);
    expect(pictureOf('--size 300 --transparent').data[3]).toBe(0);
  });

  test('is coloured by community unless told otherwise', () => {
    const svg = svgOf('--legend');
    expect(svg).toContain('>community<');
    expect(coloursIn(svg).size).toBeGreaterThan(coloursIn(svgOf('--colour-by none')).size + 4);
    expect(svgOf('--legend --color-by Cuisine')).toContain('>Levantine<');
  });

  test("keeps the file's own colours", () => {
    write('red.gv', 'graph { node [color="#ff0000"]; a -- b }');
    const svg = svgOf('--legend', 'red.gv');
    expect(coloursIn(svg)).toContain('fill="#ff0000"');
    expect(svg).not.toContain('community');
  });

  test('is labelled and sized as asked', () => {
    expect(svgOf('--label-by kind')).toContain('>ingredient<');
    const plain = svgOf('--label-by none --size-by none');
    expect(plain).not.toContain('<text');
    expect(new Set(plain.match(/ r="[\d.]+"/g)).size).toBe(1);
  });
});
