import { expect, test } from 'vitest';
import { withGivenName } from '../../../src/core/groups/named-groups';
import { namedGroupsOf, withNameColumns } from '../../../src/core/scene/build/group-names';
import { nodeNamesOf } from '../../../src/core/scene/model/node-labels';
import { described } from '../../support/described-graph';
import { range } from '../../support/layouts';
import { plainGraph, sceneOf, textColumn } from '../../support/scenes';

const AUTO = { kind: 'auto' };

/** Three groups of 30, 20 and 10. The first node of each is joined to all of it, and the second to the third. */
const STARTS = [0, 30, 50];
const groupOf = (node) => STARTS.findLastIndex((start) => node >= start);
const edges = [
  ...range(60).flatMap((node) => (STARTS.includes(node) ? [] : [[STARTS[groupOf(node)], node]])),
  ...STARTS.map((start) => [start + 1, start + 2]),
];
const community = {
  name: 'community',
  type: 'integer',
  values: Float64Array.from(range(60), (node) => groupOf(node) + 1),
  origin: { analysis: 'community', parameters: {} },
};
const column = (name, valueOf) => textColumn(name, range(60).map(valueOf));
const graphWith = (...columns) => plainGraph(60, edges, { nodeColumns: [community, ...columns] });
const namesWith = (...columns) => namedGroupsOf(graphWith(...columns), community, AUTO).names;

const LEADERS = { 0: 'Ada / the first', 1: 'Bo', 30: 'Cy (retired)', 31: 'Di', 50: 'Ed', 51: 'Flo' };
const labels = column('label', (node) => LEADERS[node] ?? `n${node}`);

test('a group is named after its two best-connected members, without their afterthoughts', () => {
  expect(namesWith(labels)).toEqual(['Ada, Bo', 'Cy, Di', 'Ed, Flo']);
  expect(namesWith()).toEqual(['Around #0', 'Around #30', 'Around #50']);
});

test('a value or word that tells a group from the rest comes first, and one that all have does not', () => {
  const zone = column('zone', (node) =>
    node < 15 ? `Europe/c${node}` : node < 50 ? `x${node}` : node < 55 ? 'Peru' : 'Chile',
  );
  expect(
    namesWith(
      labels,
      zone,
      column('planet', () => 'Earth'),
    ),
  ).toEqual(['Europe: Ada, Bo', 'Cy, Di', 'Peru & Chile: Ed, n55']);
});

test('a value that few other nodes have is name enough, and one that other groups have too comes last', () => {
  const sort = column('sort', (node) => (node < 25 ? 'shop' : node < 30 ? `x${node}` : 'office'));
  expect(namesWith(labels, sort)).toEqual(['shop', 'office: Cy, Di', 'Ed, Flo · office']);
});

test('words that most labels have give way in a long name, and no two names are the same', () => {
  const long = column('label', (node) => `${['Northtown', 'Eastwick'][node % 2]} International Airport`);
  expect(namesWith(column('label', () => 'Same'))).toEqual(['Same', 'Same (2)', 'Same (3)']);
  const varied = column('label', (node) => `${LEADERS[node]?.slice(0, 2).concat('ton') ?? node} International Airport`);
  expect(namesWith(varied)[0]).toBe('Adton, Boton');
  expect(namesWith(long).every((name) => name.length <= 40)).toBe(true);
});

test("the user's name reaches the map, the legend and data files, and comes back from such a file", () => {
  const graph = { ...graphWith(), nodeColumns: [withGivenName(community, 2, 'Mine'), labels] };
  const scene = sceneOf(graph);
  expect(scene.groups.names).toEqual(['Ada, Bo', 'Mine', 'Ed, Flo']);
  expect(scene.legends[0].entries.map(({ label }) => label)).toEqual(scene.groups.names);
  const written = withNameColumns(graph, AUTO);
  expect(described(written).nodes[35]['community name']).toBe('Mine');
  const read = { ...community, origin: undefined };
  const reopened = plainGraph(60, edges, { nodeColumns: [read, labels, written.nodeColumns.at(-1)] });
  expect(namedGroupsOf(reopened, read, AUTO).names).toEqual(scene.groups.names);
});

test('numbers that came with the file stay in sight', () => {
  const given = { ...community, name: 'class', origin: undefined };
  const namesOf = (...columns) =>
    namedGroupsOf(plainGraph(60, edges, { nodeColumns: [given, ...columns] }), given, AUTO).names;
  expect(namesOf()).toEqual(['1', '2', '3']);
  expect(namesOf(labels)).toEqual(['1: Ada, Bo', '2: Cy, Di', '3: Ed, Flo']);
  expect(
    namesOf(
      labels,
      column('class name', (node) => 'XYZ'[groupOf(node)]),
    ),
  ).toEqual(['X', 'Y', 'Z']);
});

test('a column such as page_name labels the nodes, unless it names something that they share', () => {
  const chosen = (...columns) => nodeNamesOf(graphWith(...columns)).column?.name;
  expect(chosen(column('country_name', (node) => `c${node % 3}`))).toBeUndefined();
  expect(chosen(column('surname', String), column('page_name', String))).toBe('page_name');
});
