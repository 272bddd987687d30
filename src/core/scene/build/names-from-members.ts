// Names such as "Europe" or "Walmart, Starbucks · company": what a group is about, and its best-connected members.
import { findColumn, valueAt, type Column } from '../../graph/columns';
import type { Graph } from '../../graph/graph';
import { LONGEST_NAME } from '../../groups/named-groups';
import { termsIn, themesOf, WORDS, type Theme } from '../../groups/themes';
import { labelAt, labelOfValue } from '../model/label-text';
import type { LabelSource } from '../model/scene';

/** Smaller groups than the largest so many go by their leaders alone. */
const MOST_THEMED = 200;
const LONGEST_LABEL = 120;
/** How much of a group a value of an attribute must fit to stand for it, alone or with a second. A word in labels need not. */
const LEAST_SHARE = { value: 0.3, alone: 0.6, second: 0.25, word: 0.12 };
const LEAST_MERIT = 0.1;
/** A theme opens a name if the group has this share of the nodes that have it. */
const LEAST_PRECISION = 0.45;
/** A value that most members have, and few other nodes, is name enough. */
const DEFINING = { share: 0.65, precision: 0.75 };
/** A word in this share of all labels, such as "Airport", is the first to go from a name that is too long. */
const COMMON_SHARE = 0.1;
const SAMPLED_LABELS = 400;
/** Where a label turns from the name itself to an alias or a remark. */
const AFTERTHOUGHT = /(?<=.{2})(\s[/|–—-](\s|$)|\s[([]|[,;:]\s).*/u;

/** `leaders` has each group's best-connected members, the best first. No two names are the same. */
export function namesFromMembers(
  graph: Graph,
  labels: LabelSource,
  groups: readonly Uint32Array[],
  leaders: readonly number[][],
): string[] {
  const themes = themesOf(groups.slice(0, MOST_THEMED), graph.nodeColumns);
  const common = commonWordsOf(labels, graph.nodeCount);
  const copies = new Map<string, number>();
  return leaders.map((nodes, group) => {
    const name = nameOfGroup({ graph, labels, common }, themes[group] ?? [], nodes);
    copies.set(name, (copies.get(name) ?? 0) + 1);
    return copies.get(name) === 1 ? name : `${cut(name, LONGEST_NAME - 7)} (${copies.get(name)})`;
  });
}

interface Naming {
  graph: Graph;
  labels: LabelSource;
  common: ReadonlySet<string>;
}

function nameOfGroup({ graph, labels, common }: Naming, themes: readonly Theme[], leaders: number[]): string {
  const bearersOf = ({ column: name, text }: Theme): number[] => {
    const column = findColumn(graph.nodeColumns, name) as Column;
    const isTheme = (term: string): boolean => term.toLowerCase() === text.toLowerCase();
    return leaders.filter((node) => termsIn(String(valueAt(column, node) ?? '')).some(isTheme));
  };
  const telling = themes.filter(
    (theme) => theme.merit >= LEAST_MERIT && theme.text.length > 1 && bearersOf(theme).length > 0,
  );
  const defining = telling.filter(
    ({ column, share, precision }) =>
      column !== labels.column?.name && share >= DEFINING.share && precision >= DEFINING.precision,
  );
  const [best] = defining;
  if (best) return labelOfValue((defining.find(({ whole }) => whole) ?? best).text);

  // The leaders that are named bear out the themes, one for each where there are two.
  const about = chosenThemes(telling, labels.column?.name);
  const bearers = about.map(bearersOf);
  const typical = about[0]?.share >= LEAST_SHARE.alone ? bearers[0] : leaders;
  const named = about.length > 1 ? leaders.filter((node) => bearers.some(([first]) => first === node)) : typical;
  const members = named.slice(0, 3).map((node) => labelAt(labels, node, LONGEST_LABEL).replace(AFTERTHOUGHT, ''));
  return nameFrom(about, [...new Set(members)], common);
}

/** None, one, or two values of one attribute that share the group between them. */
function chosenThemes(themes: readonly Theme[], labelColumn?: string): Theme[] {
  const first = themes.find(({ column, share }) => share >= LEAST_SHARE[column === labelColumn ? 'word' : 'value']);
  if (!first) return [];
  if (first.column === labelColumn) return [first];
  // Shares that add up to more are of the same nodes, as with two words of one value.
  const second = themes.find(
    ({ column, whole, share, text }) =>
      column === first.column &&
      whole === first.whole &&
      share >= LEAST_SHARE.second &&
      text !== first.text &&
      share + first.share < 1.05,
  );
  return second ? [first, second] : [first];
}

/** With as many leaders as fit, up to two. A theme that other groups have too tells them apart less, and comes last. */
function nameFrom(about: readonly Theme[], leaders: string[], common: ReadonlySet<string>): string {
  const topic = about.map(({ text }) => labelOfValue(text)).join(' & ');
  const others = leaders.filter((leader) => leader.toLowerCase() !== topic.toLowerCase());
  if (others.length === 0) return topic;
  if (topic === '' && !/\p{L}{2}|\P{ASCII}/u.test(others[0])) return cut(`Around #${others[0]}`, LONGEST_NAME);
  const shorter = others.map((leader) => {
    const rest = leader.replace(WORDS, (word) => (common.has(word) ? '' : word));
    return /\p{L}{3}/u.test(rest) ? rest.replace(/\s+/g, ' ').trim() : leader;
  });
  const choices = [others.slice(0, 2), shorter.slice(0, 2), [others[0]], [shorter[0]]].map((each) => each.join(', '));
  const goesWithoutSaying = topic === '' || termsIn(others[0]).includes(topic);
  const comesFirst = about.some(({ precision }) => precision >= LEAST_PRECISION);
  const themed = choices.map((members) => (comesFirst ? `${topic}: ${members}` : `${members} · ${topic}`));
  const names = goesWithoutSaying ? choices : comesFirst ? themed : [...themed, ...choices];
  return names.find((name) => name.length <= LONGEST_NAME) ?? cut(names[names.length - 1], LONGEST_NAME);
}

function commonWordsOf(labels: LabelSource, nodeCount: number): Set<string> {
  const counts = new Map<string, number>();
  const sampled = Math.min(SAMPLED_LABELS, nodeCount);
  for (let at = 0; at < sampled; at++) {
    const words = new Set(labelAt(labels, Math.floor((at * nodeCount) / sampled)).match(WORDS));
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return new Set([...counts.keys()].filter((word) => (counts.get(word) as number) > COMMON_SHARE * sampled + 1));
}

/** At the end of a word, if there is one near. */
function cut(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const space = characters.lastIndexOf(' ', length - 1);
  return `${characters.slice(0, space > 0.7 * length ? space : length - 1).join('')}…`;
}
