// Names such as "Europe: London Heathrow": what a group is about, and its best-connected members.
import { findColumn, valueAt } from '../../graph/columns';
import type { Graph } from '../../graph/graph';
import { termsIn, themesOf, WORDS, type Theme } from '../../groups/themes';
import { labelAt, labelOfValue } from '../model/label-text';
import type { LabelSource } from '../model/scene';

/** Smaller groups than the largest so many go by their leaders alone. */
const MOST_THEMED = 200;
const LONGEST_NAME = 40;
/** How much of a group a value of an attribute must fit to stand for it, alone or with a second. A word in labels need not. */
const LEAST_SHARE = { value: 0.3, alone: 0.6, second: 0.25, word: 0.12 };
const LEAST_MERIT = 0.1;
/** A word in this share of all labels, such as "Airport", is the first to go from a name that is too long. */
const COMMON_SHARE = 0.1;
const SAMPLED_LABELS = 400;
/** Where a label turns from the name itself to an alias or a remark. */
const AFTERTHOUGHT = /(?<=.{3})(\s[/|–—-](\s|$)|\s[([]|[,;:]\s).*/u;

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
  const has = ({ column: name, text }: Theme, node: number): boolean => {
    const column = findColumn(graph.nodeColumns, name);
    return (
      column !== undefined &&
      termsIn(String(valueAt(column, node) ?? '')).some((term) => term.toLowerCase() === text.toLowerCase())
    );
  };
  return leaders.map((nodes, group) => {
    const telling = (themes[group] ?? [])
      .filter(({ merit }) => merit >= LEAST_MERIT)
      .filter((theme) => nodes.some((node) => has(theme, node)));
    // A value that all members have and no other node has, as in a file that we wrote, is the name already.
    const exact = telling.find(({ whole, merit }) => whole && merit > 0.999);
    if (exact) return labelOfValue(exact.text);

    const about = chosenThemes(telling, labels.column?.name);
    const typical = about[0]?.share >= LEAST_SHARE.alone ? nodes.filter((node) => has(about[0], node)) : nodes;
    const topic = about.map(({ text }) => labelOfValue(text)).join(' & ');
    const members = typical.slice(0, 3).map((node) => labelAt(labels, node).replace(AFTERTHOUGHT, ''));
    const name = nameFrom(topic, [...new Set(members)], common);
    copies.set(name, (copies.get(name) ?? 0) + 1);
    return copies.get(name) === 1 ? name : `${cut(name, LONGEST_NAME - 7)} (${copies.get(name)})`;
  });
}

/** None, one, or two values of one attribute that share the group between them. */
function chosenThemes(themes: readonly Theme[], labelColumn?: string): Theme[] {
  const readable = themes.filter(({ text }) => text.length > 1);
  const first = readable.find(({ column, share }) => share >= LEAST_SHARE[column === labelColumn ? 'word' : 'value']);
  if (!first) return [];
  if (first.column === labelColumn || first.share >= LEAST_SHARE.alone) return [first];
  const second = readable.find(
    ({ column, whole, share, text }) =>
      column === first.column && whole === first.whole && share >= LEAST_SHARE.second && text !== first.text,
  );
  return second ? [first, second] : [first];
}

/** With as many leaders as fit, up to two. */
function nameFrom(topic: string, leaders: string[], common: ReadonlySet<string>): string {
  const others = leaders.filter((leader) => leader.toLowerCase() !== topic.toLowerCase());
  if (others.length === 0) return topic;
  if (topic === '' && !/\p{L}{2}|\P{ASCII}/u.test(others[0])) return cut(`Around ${others[0]}`, LONGEST_NAME);
  const shorter = others.map((leader) => {
    const rest = leader.replace(WORDS, (word) => (common.has(word) ? '' : word));
    return /\p{L}{3}/u.test(rest) ? rest.replace(/\s+/g, ' ').trim() : leader;
  });
  const start = topic === '' ? '' : `${topic}: `;
  const names = [others.slice(0, 2), shorter.slice(0, 2), [others[0]], [shorter[0]]].map(
    (members) => start + members.join(', '),
  );
  return names.find((name) => name.length <= LONGEST_NAME) ?? cut(names[3], LONGEST_NAME);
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
