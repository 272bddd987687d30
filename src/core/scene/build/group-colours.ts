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
const CONFUSED_DISTANCE = 0.09;
/** Against 1 for a strong link: how much it matters to differ from a group that is not linked at all. */
const UNLINKED = { listed: 0.5, other: 0.03 };
/** The leading colours are taken first and in order, unless that costs more likeness than this. */
const RELUCTANCE = { perPlace: 0.04, fresh: 0.25 };
/** Past this many groups, each is a speck, and takes the next shade without a search. */
const MOST_SEARCHED = 4000;

const THEMES = ['light', 'dark'] as const;

/** One colour as each theme has it. Both are judged at once, so that a group keeps its hue when the theme changes. */
type Swatch = Record<Theme, { colour: number; seen: Oklab }>;

/** A colour to keep away from. */
interface Rival {
  swatch: Swatch;
  weight: number;
}

/**
 * Large groups get hues unlike those of the groups that they are linked to, and the first `listed` unlike each other's.
 * Small ones get shades of their family's hue, or a muted colour where their whole family is small.
 * `featured` are the groups that the legend lists, where filters have brought others than the first into it.
 */
export function groupColours(
  groups: GroupGraph,
  listed: number,
  shownIn: Theme,
  featured: readonly number[] = [],
): number[] {
  const total = groups.sizes.reduce((sum, size) => sum + size, 0);
  const leastSize = LEAST_SHARE * total;
  const large = groups.sizes.filter((size) => size >= leastSize).length;
  const families = familiesOf(groups, FAMILY_SHARE * total, Math.max(listed, large));
  const swatches: Swatch[] = [];
  const hued: number[] = [];
  const leading = series(0, LEADING_COUNT, categoryColour);

  const hueFor = (family: number): Swatch => {
    const rivals = hued.map((other) => ({
      swatch: swatches[other],
      weight: closeness(families, family, other) + (family < listed ? UNLINKED.listed : UNLINKED.other),
    }));
    const unused = leading.filter((swatch) => rivals.every((rival) => rival.swatch !== swatch));
    const fresh = series(LEADING_COUNT + CANDIDATES.hues * family, CANDIDATES.hues, categoryColour);
    const reluctance = (at: number): number => (at < unused.length ? RELUCTANCE.perPlace * at : RELUCTANCE.fresh);
    return leastAlike([...unused, ...fresh], rivals, reluctance);
  };
  const shadeFor = (group: number, base: Swatch): Swatch => {
    const shade = (index: number, theme: Theme): number => shadeOf(base[theme].seen, index, theme);
    if (group >= MOST_SEARCHED) return swatchOf(group, shade);
    const rivals = [...groups.links[group]]
      .filter(([other]) => other < group)
      .map(([other, weight]) => ({ swatch: swatches[other], weight }));
    return leastAlike(series(CANDIDATES.shades * group, CANDIDATES.shades, shade), rivals);
  };

  families.heads.forEach((head, group) => {
    if (head !== group) swatches[group] = shadeFor(group, swatches[head]);
    else if (group >= listed && families.sizes[group] < leastSize) swatches[group] = swatchOf(group, mutedColour);
    else {
      swatches[group] = hueFor(group);
      hued.push(group);
    }
  });
  setApart(swatches, featured, listed);
  return swatches.map((swatch) => swatch[shownIn].colour);
}

/** A featured group keeps its colour unless the legend could not tell it from another's. The first `listed` always do. */
function setApart(swatches: Swatch[], featured: readonly number[], listed: number): void {
  const rivals = featured.filter((group) => group < listed).map((group) => ({ swatch: swatches[group], weight: 1 }));
  const confused: number[] = [];
  for (const group of featured.filter((group) => group >= listed)) {
    if (rivals.some(({ swatch }) => distanceOf(swatch, swatches[group]) < CONFUSED_DISTANCE)) confused.push(group);
    else rivals.push({ swatch: swatches[group], weight: 1 });
  }
  for (const group of confused) {
    swatches[group] = leastAlike(series(0, LEADING_COUNT + CANDIDATES.hues, categoryColour), rivals);
    rivals.push({ swatch: swatches[group], weight: 1 });
  }
}

/** From 0 to 1: the link between two groups, against the strongest that either has. */
function closeness({ links }: GroupGraph, a: number, b: number): number {
  const weight = links[a].get(b);
  if (!weight) return 0;
  const [mostOfA, mostOfB] = [a, b].map((group) => [...links[group].values()].reduce((x, y) => Math.max(x, y)));
  return (weight / Math.min(mostOfA, mostOfB)) ** 1.5;
}

type ColourSeries = (index: number, theme: Theme) => number;

function swatchOf(index: number, colourAt: ColourSeries): Swatch {
  const [light, dark] = THEMES.map((theme) => colourAt(index, theme)).map((colour) => ({
    colour,
    seen: oklabOf(colour),
  }));
  return { light, dark };
}

function series(first: number, count: number, colourAt: ColourSeries): Swatch[] {
  return Array.from({ length: count }, (_, at) => swatchOf(first + at, colourAt));
}

function leastAlike(candidates: Swatch[], rivals: readonly Rival[], reluctance?: (index: number) => number): Swatch {
  let [best, least] = [candidates[0], Infinity];
  for (const [index, candidate] of candidates.entries()) {
    let likeness = reluctance?.(index) ?? 0;
    for (const { swatch, weight } of rivals) {
      likeness += weight * Math.exp(-((distanceOf(candidate, swatch) / CLEAR_DISTANCE) ** 2));
    }
    if (likeness < least) [best, least] = [candidate, likeness];
  }
  return best;
}

/** In the theme where they are more alike. */
function distanceOf(a: Swatch, b: Swatch): number {
  return Math.min(colourDistance(a.light.seen, b.light.seen), colourDistance(a.dark.seen, b.dark.seen));
}
