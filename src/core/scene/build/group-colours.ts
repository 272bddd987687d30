// A greedy colouring of the graph of the groups. It reads edges and not positions: a layout draws linked groups side by
// side, and the colours then stay the same through every frame, layer and export.
import { colourDistance, oklabOf, type Oklab } from '../colour/colour';
import { categoryColour, LEADING_COUNT, mutedColour, shadeOf } from '../colour/palettes';
import type { Theme } from '../model/appearance';
import { familiesOf, type GroupGraph } from './group-graph';

/** A group with less than this share of the nodes is too small for a hue of its own. */
const LEAST_SHARE = 0.008;
/** Such groups gather into families of this share. */
const FAMILY_SHARE = 0.025;
const CANDIDATES = { hues: 64, shades: 6 };
/** Colours this far apart in Oklab are seldom taken for each other. */
const CLEAR_DISTANCE = 0.1;
/** Against 1 for a strong link: how much it matters to differ from a group that is not linked at all. */
const UNLINKED = { listed: 0.3, other: 0.03 };
/** The leading colours are taken first and in order, unless that costs more likeness than this. */
const RELUCTANCE = { perPlace: 0.1, fresh: 0.4 };
/** Past this many groups, each is a speck, and takes the next shade without a search. */
const MOST_SEARCHED = 4000;

/** A colour to keep away from. */
interface Rival {
  colour: Oklab;
  weight: number;
}

/**
 * Large groups get hues unlike those of the groups that they are linked to, and the first `listed` unlike each other's.
 * Small ones get shades of their family's hue, or a muted colour where their whole family is small.
 */
export function groupColours(groups: GroupGraph, listed: number, theme: Theme): number[] {
  const total = groups.sizes.reduce((sum, size) => sum + size, 0);
  const leastSize = LEAST_SHARE * total;
  const large = groups.sizes.filter((size) => size >= leastSize).length;
  const families = familiesOf(groups, FAMILY_SHARE * total, Math.max(listed, large));
  const colours: number[] = [];
  const seen: Oklab[] = [];
  const hued: number[] = [];

  const hueFor = (family: number): number => {
    const rivals = hued.map((other) => ({
      colour: seen[other],
      weight: closeness(families, family, other) + (family < listed ? UNLINKED.listed : UNLINKED.other),
    }));
    const fresh = series(CANDIDATES.hues, (at) => categoryColour(LEADING_COUNT + CANDIDATES.hues * family + at, theme));
    const leading = series(LEADING_COUNT, (at) => categoryColour(at, theme)).filter((each) =>
      hued.every((other) => colours[other] !== each),
    );
    const reluctance = (at: number): number => (at < leading.length ? RELUCTANCE.perPlace * at : RELUCTANCE.fresh);
    return leastAlike([...leading, ...fresh], rivals, reluctance);
  };
  const shadeFor = (group: number, base: Oklab): number => {
    if (group >= MOST_SEARCHED) return shadeOf(base, group, theme);
    const rivals = [...groups.links[group]]
      .filter(([other]) => other < group)
      .map(([other, weight]) => ({ colour: seen[other], weight }));
    return leastAlike(
      series(CANDIDATES.shades, (at) => shadeOf(base, CANDIDATES.shades * group + at, theme)),
      rivals,
    );
  };

  families.heads.forEach((head, group) => {
    const hasHue = head === group && (group < listed || families.sizes[group] >= leastSize);
    colours[group] = hasHue ? hueFor(group) : head === group ? mutedColour(group, theme) : shadeFor(group, seen[head]);
    seen[group] = oklabOf(colours[group]);
    if (hasHue) hued.push(group);
  });
  return colours;
}

/** From 0 to 1: the link between two groups, against the strongest that either has. */
function closeness({ links }: GroupGraph, a: number, b: number): number {
  const weight = links[a].get(b);
  if (!weight) return 0;
  const [mostOfA, mostOfB] = [a, b].map((group) => [...links[group].values()].reduce((x, y) => Math.max(x, y)));
  return (weight / Math.min(mostOfA, mostOfB)) ** 2;
}

function series(count: number, colourAt: (index: number) => number): number[] {
  return Array.from({ length: count }, (_, index) => colourAt(index));
}

function leastAlike(candidates: number[], rivals: readonly Rival[], reluctance?: (index: number) => number): number {
  let [best, least] = [0, Infinity];
  for (const [index, candidate] of candidates.entries()) {
    const seen = oklabOf(candidate);
    let likeness = reluctance?.(index) ?? 0;
    for (const { colour, weight } of rivals) {
      likeness += weight * Math.exp(-((colourDistance(seen, colour) / CLEAR_DISTANCE) ** 2));
    }
    if (likeness < least) [best, least] = [candidate, likeness];
  }
  return best;
}
