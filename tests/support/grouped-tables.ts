// Tables whose groups, leaders and bridges are known by construction.
import { seededRandom } from '../../src/core/random';

const range = (length) => [...Array(length).keys()];

export const TOPICS = [
  { word: 'Bakery', kind: 'shop', leader: 'Golden Crust', size: 90 },
  { word: 'Embassy', kind: 'office', leader: 'Foreign Desk', size: 75 },
  { word: 'Rovers', kind: 'club', leader: 'Football League', size: 60 },
  { word: 'Quartet', kind: 'band', leader: 'Concert Hall', size: 45 },
  { word: 'Harbour', kind: 'place', leader: 'Coast Guard', size: 30 },
];

const csv = (rows) => rows.map((row) => row.join(',')).join('\n');

/**
 * Pages on five topics. Each follows its topic's leader and two others of the topic. Page 1 of
 * each topic also follows four pages of the next, and no other edge leaves a topic. Topic t has 100 t + 100 likes a page.
 */
export function pagesTables(nameColumn = 'page_name') {
  const random = seededRandom(5);
  const id = (topic, page) => `p${topic}-${page}`;
  const nodes = TOPICS.flatMap(({ word, kind, leader, size }, topic) =>
    range(size).map((page) => [id(topic, page), page === 0 ? leader : `${word} ${page}`, kind, 100 * topic + 100]),
  );
  const edges = TOPICS.flatMap(({ size }, topic) => [
    ...range(size - 1).flatMap((at) =>
      [0, 1 + ((at + 1) % (size - 1)), 1 + ((at + 2 + Math.floor(random() * (size / 2 - 3))) % (size - 1))].map(
        (other) => [id(topic, at + 1), id(topic, other)],
      ),
    ),
    ...(topic + 1 < TOPICS.length ? [5, 10, 15, 20].map((page) => [id(topic, 1), id(topic + 1, page)]) : []),
  ]);
  return {
    'links.csv': csv([['source', 'target'], ...edges]),
    'pages.csv': csv([['id', nameColumn, 'sort', 'likes'], ...nodes]),
  };
}

/** 800 edges between random pairs of 200 nodes. */
export function randomTable() {
  const random = seededRandom(1);
  const edges = range(800).map(() => range(2).map(() => `n${Math.floor(random() * 200)}`));
  return { 'random.csv': csv([['source', 'target'], ...edges]) };
}

export const CAPTAINS = ['Falcon', 'Otter', 'Lynx'];

/**
 * Three teams of eight heroes, and twenty comics for each. A comic has its team's captain and two others of the team.
 * The three captains meet in one more comic.
 */
export function heroesTables() {
  const hero = (team, member) => (member === 0 ? CAPTAINS[team] : `Cadet ${team}${member}`);
  const casts = CAPTAINS.flatMap((_, team) =>
    range(20).map((issue) => {
      const first = issue % 7;
      const second = (first + 1 + Math.floor(issue / 7)) % 7;
      return [`Issue ${team}-${issue}`, [0, first + 1, second + 1].map((member) => hero(team, member))];
    }),
  );
  casts.push(['Crossover', CAPTAINS]);
  const heroes = CAPTAINS.flatMap((_, team) => range(8).map((member) => [hero(team, member), 'hero']));
  return {
    'appearances.csv': csv([
      ['source', 'target'],
      ...casts.flatMap(([comic, cast]) => cast.map((one) => [one, comic])),
    ]),
    'cast.csv': csv([['id', 'type'], ...casts.map(([comic]) => [comic, 'comic']), ...heroes]),
  };
}
