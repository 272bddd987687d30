import { InputError } from '../core/errors';
import { adjacencyOf } from '../core/graph/adjacency';
import { checkModel, DEFAULT_MODEL, type ForceModel } from '../core/layout/options';
import { separate } from '../core/layout/separate';
import { seededRandom } from '../core/random';
import { ForceField } from './force-field';

export interface ForceNode {
  index?: number;
  x?: number;
  y?: number;
  vx?: number;
  vy?: number;
}

/** The links cannot tell the type of the nodes, so unless it is named they may have any field. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyNode = ForceNode & Record<string, any>;

/** As for d3's link force, the ends are ids or nodes, and become nodes when the force is initialised. */
export interface ForceLink<Node> {
  source: Node | string | number;
  target: Node | string | number;
  index?: number;
}

/** Gets a setting or, given a value, sets it and returns the force. */
export interface Accessor<Value, Force> {
  (): Value;
  (value: Value): Force;
}

export interface TFDPForce<Node extends ForceNode, Link extends ForceLink<Node>> {
  (alpha: number): void;
  initialize(nodes: Node[], random?: () => number): void;
  links: Accessor<Link[], this>;
  /** What links call a node by. The default is its index. */
  id: Accessor<(node: Node, index: number, nodes: Node[]) => string | number, this>;
  /** The model's unit in pixels: about the length of a short link. The default is 20. */
  distance: Accessor<number, this>;
  /** The model's α, which has nothing to do with the simulation's alpha. */
  alpha: Accessor<number, this>;
  beta: Accessor<number, this>;
  gamma: Accessor<number, this>;
}

/** The t-FDP forces for d3-force. It takes the place of both the link force and the many-body force. */
export function forceTFDP<Node extends ForceNode = AnyNode, Link extends ForceLink<Node> = ForceLink<Node>>(
  links: Link[] = [],
): TFDPForce<Node, Link> {
  const id: (node: Node, index: number, nodes: Node[]) => string | number = (_, index) => index;
  let settings = { ...DEFAULT_MODEL, links, id, distance: 20 };
  let nodes: Node[] = [];
  let random = seededRandom(1);
  let field: ForceField | undefined;

  function connect(): void {
    const byId = new Map(nodes.map((node, index) => [settings.id(node, index, nodes), index]));
    const byNode = new Map(nodes.map((node, index) => [node, index]));
    const resolve = (end: 'source' | 'target'): Uint32Array =>
      Uint32Array.from(settings.links, (link, index) => {
        const given = link[end];
        const node = typeof given === 'object' ? byNode.get(given) : byId.get(given);
        if (node === undefined) throw new InputError(`node not found: ${String(given)}`);
        Object.assign(link, { index, [end]: nodes[node] });
        return node;
      });
    const topology = { nodeCount: nodes.length, sources: resolve('source'), targets: resolve('target') };
    field = nodes.length > 0 ? new ForceField(adjacencyOf(topology), random) : undefined;
  }

  function tick(heat: number): void {
    if (!field) return;
    const { distance } = settings;
    if (nodes.length > 2 && settings.links.length > 0 && nodes.every(isUnplaced)) {
      const start = field.start(settings).map((value) => distance * value);
      nodes.forEach((node, index) => Object.assign(node, { x: start[2 * index], y: start[2 * index + 1] }));
    }
    const positions = new Float32Array(2 * nodes.length);
    nodes.forEach(({ x = 0, y = 0 }, index) => positions.set([x / distance, y / distance], 2 * index));
    if (!positions.every(Number.isFinite)) throw new InputError('A node has an x or y that is not finite.');
    separate(positions, 0.01, random);
    const moves = field.moves(positions, settings, heat);
    nodes.forEach((node, index) => {
      node.vx = (node.vx ?? 0) + distance * moves[2 * index];
      node.vy = (node.vy ?? 0) + distance * moves[2 * index + 1];
    });
  }

  function accessor<Name extends keyof typeof settings>(name: Name): Accessor<(typeof settings)[Name], typeof force> {
    return ((...given: unknown[]) => {
      if (given.length === 0) return settings[name];
      settings = checked({ ...settings, [name]: given[0] });
      if (name === 'links' && field) connect();
      return force;
    }) as Accessor<(typeof settings)[Name], typeof force>;
  }

  const force: TFDPForce<Node, Link> = Object.assign(tick, {
    initialize(given: Node[], source = random) {
      [nodes, random] = [given, source];
      connect();
    },
    links: accessor('links'),
    id: accessor('id'),
    distance: accessor('distance'),
    alpha: accessor('alpha'),
    beta: accessor('beta'),
    gamma: accessor('gamma'),
  });
  return force;
}

/** Whether a node still lies on the spiral where d3 puts those that come with no position. */
function isUnplaced({ x = 0, y = 0 }: ForceNode, index: number, [first]: ForceNode[]): boolean {
  const onSpiral = (i: number): number[] => {
    const [radius, angle] = [10 * Math.sqrt(0.5 + i), i * Math.PI * (3 - Math.sqrt(5))];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };
  // From the first node, since a centring force may have moved them all already.
  const [[originX, originY], [spiralX, spiralY]] = [onSpiral(0), onSpiral(index)];
  return Math.hypot(x - (first.x ?? 0) - spiralX + originX, y - (first.y ?? 0) - spiralY + originY) < 1e-6;
}

function checked<Settings extends ForceModel & { distance: number }>(settings: Settings): Settings {
  checkModel(settings);
  const { distance } = settings;
  if (!(distance > 0 && distance < Infinity))
    throw new InputError(`distance must be a number above 0, not ${distance}.`);
  return settings;
}
