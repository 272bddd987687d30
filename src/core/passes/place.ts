import { InputError } from '../errors';
import { geographicNames } from '../place/geographic-names';
import type { MapProjection } from '../place/map-projection';
import { definePass, demandNodes, type NodeSource } from './pass-descriptor';

/** Columns that are named for the globe are projected if this share of their values lie on it. */
const MOSTLY_ON_GLOBE = 0.9;

export const place = definePass({
  title: 'Place by attributes',
  hint: 'On a map, or by any two numbers',
  form: {
    description: 'Puts every node where two of its attributes say. Latitude and longitude are drawn over coastlines.',
    action: 'Place',
  },
  role: 'rearrangement',
  movesHidden: true,
  parameters: {
    x: { type: 'column', subject: 'nodes', label: 'Across', help: 'Such as the longitude.' },
    y: { type: 'column', subject: 'nodes', label: 'Up', help: 'Such as the latitude.' },
    projection: {
      type: 'choice',
      label: 'Draw as',
      default: 'auto',
      choices: {
        auto: { label: 'Automatic', help: 'A map for longitude and latitude, and otherwise a plot.' },
        mercator: { label: 'Map: Mercator', help: 'Keeps shapes, and enlarges what lies near the poles.' },
        'equal-earth': { label: 'Map: Equal Earth', help: 'Keeps areas. It suits the whole world.' },
        plane: { label: 'Plot: one unit', help: 'Both attributes on the same scale.' },
        square: { label: 'Plot: fill a square', help: 'Each attribute on a scale of its own.' },
      },
    },
    meridian: { type: 'number', label: 'The longitude in the middle of a map', min: -180, max: 180, hidden: true },
  },
  suggest: (columns) => geographicNames(columns) ?? { x: columns[0], y: columns[1] ?? columns[0] },
  name: ({ x, y }) => (!x || !y || namesGlobe(x, y) ? 'Map' : `By ${x} and ${y}`),
  async run(values, context) {
    const nodes = demandNodes(context);
    const started = performance.now();
    const placing = await import('../place/place-nodes');
    const { x, y } = columnsFor(values, nodes);
    const [xs, ys] = [nodes.numbers(x), nodes.numbers(y)];
    const count = (test: (x: number, y: number) => boolean): number =>
      xs.reduce((sum, value, node) => sum + Number(test(value, ys[node])), 0);
    let { projection } = values;
    if (projection === 'auto') {
      const mostly = MOSTLY_ON_GLOBE * count((across, up) => Number.isFinite(across + up));
      if (namesGlobe(x, y) && count(placing.isOnGlobe) >= mostly) projection = 'mercator';
      else projection = placing.seemInOneUnit(xs, ys) ? 'plane' : 'square';
    }
    const map = mapOfPass({ projection, meridian: values.meridian ?? placing.meridianFor(xs) });
    const positions = map ? placing.onMap(xs, ys, map) : placing.onPlot(xs, ys, projection === 'plane');
    const needed = map ? `a longitude in "${x}" and a latitude in "${y}"` : `a number in both "${x}" and "${y}"`;
    const unplaced = placing.lineUpUnplaced(positions);
    if (unplaced === xs.length) throw new InputError(`No node has ${needed}.`);
    if (unplaced > 0) {
      const subject = unplaced === 1 ? 'One node, which lacks' : `${unplaced.toLocaleString('en')} nodes, which lack`;
      context.monitor.notice(`${subject} ${needed}, ${unplaced === 1 ? 'is' : 'are'} lined up below the others.`);
    }
    const settled = { kind: 'place', x, y, projection, ...(map && { meridian: map.meridian }) } as const;
    const seconds = (performance.now() - started) / 1000;
    return { positions, settled, backend: 'cpu', threads: 1, seconds, phases: {} };
  },
});

export function mapOfPass(values: { projection?: string; meridian?: number }): MapProjection | undefined {
  const { projection: name, meridian = 0 } = values;
  return name === 'mercator' || name === 'equal-earth' ? { name, meridian } : undefined;
}

function namesGlobe(x: string, y: string): boolean {
  return geographicNames([x, y])?.x === x;
}

function columnsFor({ x, y }: { x?: string; y?: string }, nodes: NodeSource): { x: string; y: string } {
  const columns = x && y ? { x, y } : x || y ? undefined : geographicNames(nodes.numberColumns);
  if (columns) return columns;
  throw new InputError(`Name the two attributes to place the nodes by${x || y ? '' : ': none is a latitude'}.`);
}
