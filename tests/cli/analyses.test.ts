import { beforeAll, expect, test } from 'vitest';
import { commandFolder } from '../support/command';

const { run, attempt, json, write, read, rows } = commandFolder();
const unix = (date) => Date.parse(date) / 1000;
const TOWNS = 'towns.csv roads.csv --directed';

// A one-way ring a, b, c, d with a long cut from a to c, and a tail from d through e to f.
beforeAll(() => {
  write(
    'towns.csv',
    'id,label,zone,people,port\na,Ash,Europe/Oslo,10,true\nb,Birch,Europe/Rome,20,false\nc,Cedar,Europe/Rome,30,false\nd,Date,Asia/Baku,40,true\ne,Elm,Asia/Baku,,false\nf,Fir,,60,false\n',
  );
  const roads = [
    ['a', 'b', 1, '2004-04-30T23:59:59Z'],
    ['b', 'c', 2, '2004-05-01T00:00:00Z'],
    ['c', 'd', 3, '2004-05-20T12:00:00Z'],
    ['d', 'a', 4, '2004-05-31T23:00:00Z'],
    ['a', 'c', 9, '2004-06-01T00:00:00Z'],
    ['d', 'e', 5, '2004-07-01T00:00:00Z'],
    ['e', 'f', 6, '2005-01-01T00:00:00Z'],
  ];
  const lines = roads.map(([from, to, km, date]) => [from, to, km, unix(date), date, 1000 * unix(date)]);
  write('roads.csv', ['source,target,km,time,opened,gauge', ...lines].join('\n'));
});

function nodesLeft(flags, input = TOWNS) {
  run(`convert ${input} -o left.csv ${flags}`);
  return rows('left.csv');
}

const idsLeft = (...given) =>
  nodesLeft(...given)
    .map(({ id }) => id)
    .join('');
const valuesOf = (column, ...given) => nodesLeft(...given).map((row) => Number(row[column]));

test.each([
  ['people>20', 'cdf'],
  ['People<=20', 'ab'],
  ['people!=20', 'acdef'],
  ['people=', 'e'],
  ['zone=Europe/Rome', 'bc'],
  ['zone=*/Oslo|Asia/*', 'ade'],
  ['port=yes', 'ad'],
  ['id!=c', 'abdef'],
  ['degree>=3', 'acd'],
  ['core<2', 'ef'],
  ['in_degree>1', 'c'],
  ['#people>40', 'f'],
])('--keep-nodes %s leaves %s', (given, ids) => {
  expect(idsLeft(`--keep-nodes ${given}`)).toBe(ids);
});

test.each([
  ['time>=2004-05-01 time<2004-06-01', '234'],
  ['time=2004-05', '234'],
  ['opened!=2004', '6'],
  ['opened>2004-05-01 opened<=2004-05-31T20:00-03:00', '34'],
  ['gauge<2004-05-20T14:00+02:00', '12'],
])('--keep-edges reads the times in %s', (tests, lengths) => {
  run(`convert ${TOWNS} -o left.edges.csv ${tests.replace(/(^| )/g, '$1--keep-edges ')}`);
  expect(
    rows('left.edges.csv')
      .map(({ km }) => km)
      .join(''),
  ).toBe(lengths);
});

test('tests work in the order given, and --add on what they leave, from a table and from a project', () => {
  run(`layout ${TOWNS} -o towns.heavytail --add degree`);
  for (const input of [TOWNS, 'towns.heavytail']) {
    expect(idsLeft('--keep-edges km<9 --keep-nodes degree>=3', input)).toBe('d');
    expect(idsLeft('--keep-nodes degree>=3 --keep-edges km<9', input)).toBe('acd');
    expect(valuesOf('degree', '--add degree --keep-nodes degree>=2', input)).toEqual([3, 2, 3, 3, 1]);
    // The chain a, b, c, d: of its six ordered pairs without b, two lead through it.
    const chain = '--keep-nodes people<=40 --keep-edges km<4 --add betweenness';
    expect(valuesOf('betweenness', chain, input)).toEqual([0, 2 / 6, 2 / 6, 0]);
    expect(valuesOf('betweenness', `${chain} --ignore-direction`, input)).toEqual([0, 4 / 6, 4 / 6, 0]);
  }
  expect(nodesLeft('--keep-nodes core=2')[0]).not.toHaveProperty('core');
  expect(valuesOf('strength', '--add strength --weight-by km --keep-nodes strength>11')).toEqual([14, 14, 12]);
});

test('every format gets what the tests leave', () => {
  const flags = '--keep-nodes zone=Europe/* --add closeness';
  for (const ending of ['gexf', 'graphml', 'json', 'heavytail']) {
    run(`layout ${TOWNS} ${flags} -o europe.${ending}`);
    const info = json(`info europe.${ending}`);
    expect(info).toMatchObject({ nodes: 3, edges: 3, hasPositions: true });
    expect(info.nodeAttributes).toContainEqual({ name: 'closeness', type: 'number' });
  }
  run(`layout ${TOWNS} ${flags} -o europe.svg`);
  expect(read('europe.svg')).toContain('Cedar');
  expect(read('europe.svg')).not.toContain('Elm');
});

test('--collapse and --project take their turn among the tests', () => {
  expect(nodesLeft('--keep-nodes people>10 --collapse zone').map(({ id, members }) => [id, members])).toEqual([
    ['Europe/Rome', '2'],
    ['Asia/Baku', '1'],
  ]);
  run(`layout ${TOWNS} -o zones.heavytail`);
  run('convert zones.heavytail --collapse zone -o zones.svg');
  expect(read('zones.svg')).toContain('Asia/Baku');
  write('casts.csv', 'actor,film\n1,1\n2,1\n3,1\n1,2\n2,2\n');
  const { nodeAttributes } = json('info casts.csv --two-mode');
  const project = `info casts.csv --two-mode --project ${nodeAttributes.at(-1).name}=actor`;
  expect(json(project)).toMatchObject({ nodes: 3, edges: 3 });
  expect(json(`${project} --keep-edges weight>1`)).toMatchObject({ nodes: 3, edges: 1 });
  expect(json(`${project} --min-shared 2`)).toMatchObject({ edges: 1 });
});

test('a path follows direction, a length and the tests', () => {
  expect(json(`path ${TOWNS} --from Europe/Oslo --to Date`)).toMatchObject({ nodes: ['a', 'c', 'd'], length: 2 });
  expect(json(`path ${TOWNS} --from a --to d --length km`)).toMatchObject({ nodes: ['a', 'b', 'c', 'd'], length: 6 });
  expect(json(`path ${TOWNS} --from a --to d --keep-edges km<9`)).toMatchObject({ length: 3 });
  run(`convert ${TOWNS} -o directed.heavytail`);
  expect(json('path directed.heavytail --from a --to d --undirected')).toMatchObject({ nodes: ['a', 'd'], length: 1 });
  expect(run(`path ${TOWNS} --from e --to f --length km`)).toBe('1 step, with a total km of 6\ne  Elm\nf  Fir\n');
});

test('info sums up what the tests leave', () => {
  expect(json(`info ${TOWNS} --keep-nodes people<=40 --summary`).summary).toMatchObject({
    density: 5 / 12,
    clustering: { transitivity: 0.75 },
    diameter: { atLeast: 2, atMost: 2 },
  });
});

test.each([
  ['path --from f --to a', 'along the direction of the edges. One leads the other way'],
  ['path --from a --to f --keep-edges km!=5', 'separate components'],
  ['path --from a --to Fir --keep-nodes people<50', 'The filters leave out "Fir"'],
  ['path --from a --to b --length miles', 'no attribute "miles". Choose from km,'],
  ['info --keep-nodes people', 'Write it as type=hero'],
  ['info --keep-nodes people>many', '"people" holds numbers'],
  ['info --keep-nodes zone=Africa', 'leaves no nodes. The commonest values are "Europe/Rome"'],
  ['info --keep-edges time>2004-02-30', '"time" holds times'],
  ['convert --keep-edges km>1 --table edges -o roads.csv', 'roads.csv is an input'],
])('%s is refused: %s', (line, message) => {
  const { status, stderr } = attempt(line.replace(' ', ` ${TOWNS} `));
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});
