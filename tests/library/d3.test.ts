import { forceCenter, forceLink, forceManyBody, forceSimulation } from 'd3-force';
import { forceTFDP } from 'heavytail/d3';
import { expect, test } from 'vitest';
import { neighboursOf } from '../../src/core/graph/adjacency';
import { scoreLayout } from '../../src/core/metrics/score-layout';
import { range, road, social } from '../support/layouts';

function scoresUnder(adjacency, addForces) {
  const nodes = range(adjacency.nodeCount).map(() => ({}));
  const links = nodes.flatMap((_, source) =>
    [...neighboursOf(adjacency, source)].filter((target) => source < target).map((target) => ({ source, target })),
  );
  addForces(forceSimulation(nodes).stop().force('centre', forceCenter(400, 300)), links).tick(300);
  return scoreLayout(adjacency, Float32Array.from(nodes.flatMap(({ x, y }) => [x, y])));
}

test.each([
  ['a small social network', social(100)],
  ['a sparse network', road(1000)],
])("it keeps more neighbours than d3's own forces on %s", (_, adjacency) => {
  const ours = scoresUnder(adjacency, (simulation, links) => simulation.force('tfdp', forceTFDP(links)));
  const stock = scoresUnder(adjacency, (simulation, links) =>
    simulation.force('link', forceLink(links)).force('charge', forceManyBody()),
  );
  expect(ours.np1.value).toBeGreaterThan(stock.np1.value + 0.05);
});

test('it resolves links by id, keeps given positions and fixed nodes, and parts nodes on one point', () => {
  const nodes = [{ id: 'oak', fx: 900, fy: 900 }, ...['elm', 'ash'].map((id) => ({ id, x: 900, y: 900 }))];
  const links = [{ source: 'oak', target: 'elm' }];
  const force = forceTFDP(links).id((node) => node.id);
  forceSimulation(nodes).stop().force('tfdp', force).tick(100);
  expect(links[0]).toEqual({ index: 0, source: nodes[0], target: nodes[1] });
  expect([nodes[0].x, nodes[0].y]).toEqual([900, 900]);
  expect(Math.hypot(nodes[1].x - 900, nodes[1].y - 900)).toBeGreaterThan(2);
  expect(Math.hypot(nodes[1].x - 900, nodes[1].y - 900)).toBeLessThan(40);
  expect(() => force.links([{ source: 'oak', target: 'fir' }])).toThrow('node not found: fir');
});

test('accessors get, set and chain, and a refused value changes nothing', () => {
  const force = forceTFDP();
  expect(force.gamma(3).distance(5)).toBe(force);
  expect(() => force.gamma(1)).toThrow(/above 1/);
  expect([force.gamma(), force.distance(), force.alpha(), force.links()]).toEqual([3, 5, 0.1, []]);
});
