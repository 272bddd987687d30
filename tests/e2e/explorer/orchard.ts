import { writeFileSync } from 'node:fs';
import { test } from '../support/fixtures';

const WHEELS = ['oak', 'elm', 'fir'];
const RIM = [1, 2, 3, 4, 5, 6, 7];

/** Three wheels of eight nodes in a chain, and a pair of ivies apart. Heights run from 1 to 26. */
export const NODES = [...WHEELS.flatMap((tree) => [0, ...RIM].map((i) => [tree, i])), ['ivy', 0], ['ivy', 1]].map(
  ([species, i], index) => ({
    id: `${species}${i}`,
    label: `${species[0].toUpperCase()}${species.slice(1)} ${i}`,
    species,
    height: index + 1,
  }),
);

/** Spokes weigh 3 and all other edges 1. */
export const EDGES = [
  ...WHEELS.flatMap((tree) =>
    RIM.flatMap((i) => [
      { source: `${tree}0`, target: `${tree}${i}`, weight: 3 },
      { source: `${tree}${i}`, target: `${tree}${(i % 7) + 1}`, weight: 1 },
    ]),
  ),
  { source: 'oak1', target: 'elm1', weight: 1 },
  { source: 'elm4', target: 'fir1', weight: 1 },
  { source: 'ivy0', target: 'ivy1', weight: 1 },
];

export function fileWith(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

export function orchardFile() {
  return fileWith('orchard.json', JSON.stringify({ nodes: NODES, links: EDGES }));
}
