import { beforeAll, describe, expect, test } from 'vitest';
import { commandFolder } from '../support/command';
import { cliqueEdges } from '../support/networks';
import { range } from '../support/layouts';

const { attempt, read, rows, run, write } = commandFolder();

function overlapsAmong(discs) {
  return discs.flatMap((a, at) => discs.slice(0, at).filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r))
    .length;
}

describe('--refine separate', () => {
  const NODES = 400;
  beforeAll(() => {
    const edges = range(8).flatMap((team) => [
      ...cliqueEdges(20, 50 * team),
      ...range(30).map((leaf) => [50 * team + (leaf % 3), 50 * team + 20 + leaf]),
      [50 * team, (50 * team + 51) % NODES],
    ]);
    write('teams.txt', edges.map((edge) => edge.join(' ')).join('\n'));
    run('layout teams.txt -o plain.heavytail');
    run('layout teams.txt -o apart.heavytail --refine separate');
  });

  const discsIn = {
    svg: (text) =>
      [...text.matchAll(/<circle cx="(.+?)" cy="(.+?)" r="(.+?)"/g)].map(([, x, y, r]) => ({ x: +x, y: +y, r: +r })),
    gexf: (text) =>
      [...text.matchAll(/<node .*?<\/node>/gs)].map(([node]) => {
        const [x, y, r] = [/ x="(.+?)"/, / y="(.+?)"/, /viz:size value="(.+?)"/].map((part) => +node.match(part)[1]);
        return { x, y, r };
      }),
    json: (text) => JSON.parse(text).nodes.map(({ attributes: { x, y, size } }) => ({ x, y, r: size })),
  };

  test.each(Object.keys(discsIn))('leaves no two nodes overlapping in %s', (ending) => {
    const [before, after] = ['plain', 'apart'].map((name) => {
      run(`convert ${name}.heavytail -o ${name}.${ending}`);
      // A labelled node is drawn again on its own spot, with a ring.
      return [
        ...new Map(discsIn[ending](read(`${name}.${ending}`)).map((disc) => [`${disc.x} ${disc.y}`, disc])).values(),
      ];
    });
    expect(after).toHaveLength(NODES);
    expect(overlapsAmong(before)).toBeGreaterThan(50);
    expect(overlapsAmong(after)).toBe(0);
  });
});

describe('--refine place', () => {
  beforeAll(() => {
    write(
      'towns.csv',
      'id,lat,lon,height\nQuito,0,-78.5,2850\nOslo,59.9,10.75,23\nPerth,-31.95,115.9,31\nAtlantis,,,0\n',
    );
    write('flights.csv', 'source,target\nQuito,Oslo\nOslo,Perth\nPerth,Atlantis\n');
  });

  test('finds latitude and longitude, and says who has none', () => {
    const { stderr } = attempt('layout towns.csv flights.csv --refine place -o map.csv');
    const [quito, oslo, perth, atlantis] = rows('map.csv');
    expect([quito.x, quito.y, oslo.x].map(Number)).toEqual([-78.5, 0, 10.75].map((value) => expect.closeTo(value, 3)));
    expect(+atlantis.y).toBeLessThan(+perth.y);
    expect(stderr).toContain('One node, which lacks a longitude in "lon" and a latitude in "lat", is lined up below');
  });

  test('draws coastlines behind a map, also after saving, and none behind a plot', () => {
    run('layout towns.csv flights.csv --refine place --refine separate -o map.heavytail');
    run('convert map.heavytail -o map.svg');
    run('layout towns.csv flights.csv --refine place --place-x lon --place-y height -o plot.svg');
    expect(['map.svg', 'plot.svg'].map((name) => /<path d="[^"]{20000}/.test(read(name)))).toEqual([true, false]);
  });

  test('names the attributes that there are', () => {
    const { status, stderr } = attempt(
      'layout towns.csv flights.csv --refine place --place-x lon --place-y z -o no.csv',
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('no attribute "z" that holds numbers. These do: lat, lon, height.'),
    ]);
  });
});
