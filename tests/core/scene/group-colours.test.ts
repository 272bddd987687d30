import { describe, expect, test } from 'vitest';
import { colourDistance, hexOf, oklabOf, parseColour } from '../../../src/core/scene/colour/colour';
import { numberColumn, plainGraph, sceneOf } from '../../support/scenes';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const apart = (a, b) => colourDistance(oklabOf(a), oklabOf(b));
const chromaOf = (colour) => Math.hypot(...oklabOf(colour).slice(1));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The colour of each group, where `links` join the groups' first nodes. */
function coloursOf(sizes, links, theme = 'light') {
  const groups = sizes.flatMap((size, group) => new Array(size).fill(group));
  const firsts = sizes.map((_, group) => groups.indexOf(group));
  const edges = links.map((ends) => ends.map((group) => firsts[group]));
  const scene = sceneOf(plainGraph(groups.length, edges, { nodeColumns: [numberColumn('community', groups)] }), {
    theme,
  });
  return { colours: firsts.map((node) => scene.nodes.colours[node]), legend: scene.legends[0] };
}

test('Oklab has the published values for white and red', () => {
  const rounded = (css) => oklabOf(parseColour(css)).map((value) => Math.abs(Number(value.toFixed(3))));
  expect([rounded('#ffffff'), rounded('#ff0000')]).toEqual([
    [1, 0, 0],
    [0.628, 0.225, 0.126],
  ]);
});

describe.each(['light', 'dark'])('in the %s theme', (theme) => {
  test('the groups of a chequerboard are unlike their neighbours, and the legend has their colours', () => {
    const side = 8;
    const at = (cell) => (cell * 27) % (side * side);
    const links = range(side * side).flatMap((cell) => [
      ...(cell % side > 0 ? [[at(cell), at(cell - 1)]] : []),
      ...(cell >= side ? [[at(cell), at(cell - side)]] : []),
    ]);
    const { colours, legend } = coloursOf(new Array(side * side).fill(5), links, theme);
    expect(Math.min(...links.map(([a, b]) => apart(colours[a], colours[b])))).toBeGreaterThan(0.1);
    expect(legend.entries.map(({ colour }) => colour)).toEqual(colours.slice(0, 12).map(hexOf));
    const listed = range(12).flatMap((a) => range(a).map((b) => apart(colours[a], colours[b])));
    expect(Math.min(...listed)).toBeGreaterThan(0.06);
  });

  test('a chain of 2,000 small groups has long runs of one hue, in which each still has its own shade', () => {
    const at = (place) => (place * 777) % 2000;
    const links = range(1999).map((place) => [at(place), at(place + 1)]);
    const { colours } = coloursOf(new Array(2000).fill(2), links, theme);
    const hueGap = ([a, b]) => colourDistance(...[a, b].map((group) => oklabOf(colours[group]).with(0, 0)));
    expect(links.filter((link) => hueGap(link) > 0.1).length).toBeLessThan(60);
    expect(mean(range(1800).map((place) => hueGap([at(place), at(place + 200)])))).toBeGreaterThan(0.12);
    expect(links.filter(([a, b]) => apart(colours[a], colours[b]) < 0.03).length).toBeLessThan(60);
  });

  test('a crowd of tiny separate groups is muted beside the large ones', () => {
    const { colours } = coloursOf([500, 400, ...new Array(300).fill(2)], [], theme);
    expect(Math.min(...colours.slice(0, 12).map(chromaOf))).toBeGreaterThan(0.07);
    expect(Math.max(...colours.slice(12).map(chromaOf))).toBeLessThan(0.06);
  });
});

test('a group has the same hue in both themes', () => {
  const sizes = [...new Array(30).fill(40), ...new Array(200).fill(2)];
  const links = range(600).map((link) => [link % 230, (link * link + 7) % 229]);
  const [light, dark] = ['light', 'dark'].map((theme) => coloursOf(sizes, links, theme).colours.map(oklabOf));
  const turns = light.map(([, a, b], group) => Math.cos(Math.atan2(b, a) - Math.atan2(dark[group][2], dark[group][1])));
  expect(Math.min(...turns)).toBeGreaterThan(Math.cos(Math.PI / 6));
});
