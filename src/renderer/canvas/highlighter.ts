import { litViewOf } from '../../core/scene/compose/compose';
import type { LitKind } from '../../core/scene/compose/emphasis';
import { litScene, MOST_WITH_NEIGHBOURS } from '../../core/scene/view/highlight';
import type { Projection } from '../../core/scene/view/projection';
import type { Scene } from '../../core/scene/model/scene';
import type { View } from '../../core/scene/view/view';
import type { CanvasProps } from './canvas-contract';

/** The part of the graph that a selection or a hover lights. */
export class Highlighter {
  private lit?: Scene;
  private asked: unknown[] = [];
  private seen?: { projection: Projection; lit: Scene; kind: LitKind; view: View };

  /** `onChange` is called when neighbours that had to be asked for have come. */
  constructor(private readonly onChange: () => void) {}

  highlight(
    scene: Scene | undefined,
    nodes: ArrayLike<number>,
    path: ArrayLike<number>,
    neighboursOf: CanvasProps['neighboursOf'],
  ): void {
    const asked = [scene, nodes, path];
    if (asked.every((part, at) => part === this.asked[at])) return;
    this.asked = asked;
    this.lit = this.seen = undefined;
    if (!scene || nodes.length + path.length === 0) return;
    const sampled = scene.edges.total > scene.edges.ends.length / 2;
    if (!sampled || !neighboursOf || nodes.length > MOST_WITH_NEIGHBOURS) {
      this.lit = litScene(scene, { nodes, path });
    } else if (path.length > 0) {
      this.lit = litScene(scene, { nodes, path, ends: endsAlong(path) });
    } else {
      this.lit = litScene(scene, { nodes, ends: new Uint32Array() });
      void endsAround(nodes, neighboursOf).then((ends) => {
        if (this.asked !== asked) return;
        this.lit = litScene(scene, { nodes, ends });
        this.onChange();
      });
    }
  }

  /** The nodes that are lit, if it is these nodes of this scene that light them. */
  litAround(scene: Scene, nodes: ArrayLike<number>): Uint32Array | undefined {
    return this.asked[0] === scene && `${this.asked[1]}` === `${nodes}` ? this.lit?.nodes.order : undefined;
  }

  /** The same object for as long as nothing changes, and none when nothing on show is lit. */
  viewThrough(projection: Projection, kind: LitKind): View | undefined {
    const { lit, seen } = this;
    if (!lit || lit.nodes.order.length === 0) return undefined;
    if (seen?.projection === projection && seen.lit === lit && seen.kind === kind) return seen.view;
    this.seen = { projection, lit, kind, view: litViewOf(projection, lit, kind) };
    return this.seen.view;
  }
}

function endsAlong(path: ArrayLike<number>): Uint32Array {
  return Uint32Array.from({ length: 2 * (path.length - 1) }, (_, end) => path[(end + 1) >> 1]);
}

/** A node whose neighbours cannot be had is lit alone. */
async function endsAround(
  nodes: ArrayLike<number>,
  neighboursOf: NonNullable<CanvasProps['neighboursOf']>,
): Promise<Uint32Array> {
  const lists = await Promise.all(Array.from(nodes, (node) => neighboursOf(node).catch(() => [])));
  const ends = new Uint32Array(2 * lists.reduce((sum, list) => sum + list.length, 0));
  let end = 0;
  lists.forEach((list, at) => {
    for (let neighbour = 0; neighbour < list.length; neighbour++) {
      ends[end++] = nodes[at];
      ends[end++] = list[neighbour];
    }
  });
  return ends;
}
