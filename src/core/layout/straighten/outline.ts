import type { Positions } from '../../graph/graph';
import { packComponents } from '../pack';
import { mainRun, type Runs } from '../../graph/renumber';
import type { Run } from '../run';
import { setUpright } from '../upright';
import { sampleHops, type HopSample } from './hop-sample';
import { straighten } from './straighten';

/** Nodes that stand for groups of the graph's. */
interface Groups {
  starts: Uint32Array;
  groupOf(node: number): number;
}

/** Puts the outline of a graph's picture right: straight, upright, and with its components packed. */
export class Outline {
  private sample?: HopSample;

  constructor(private readonly graph: Runs) {}

  /** `strength` is the share of the straightening to apply. The points are those of `groups`, if given. */
  tidy(points: Positions, run: Run, strength: number, groups?: Groups): void {
    const { starts } = groups ?? this.graph;
    run.timed('Straightening', () => {
      if (strength > 0) straighten(points, this.sampleOf(run, groups), strength);
      setUpright(points, starts);
      packComponents(points, starts);
    });
  }

  private sampleOf(run: Run, groups?: Groups): HopSample {
    const { graph } = this;
    const sample = (this.sample ??= sampleHops(graph, run.compute.pivots, run.random));
    if (!groups) return sample;
    const main = graph.starts.indexOf(mainRun(graph.starts)[0]);
    return {
      ...sample,
      first: groups.starts[main],
      end: groups.starts[main + 1],
      nodes: sample.nodes.map(groups.groupOf),
    };
  }
}
