/** Gives what `make` gives, perhaps from an earlier scene. The parts of a scene that it holds must never be changed. */
export type Remember = <T>(name: string, make: () => T) => T;

export const afresh: Remember = (_, make) => make();

/**
 * Keeps those parts of a scene that depend on nothing but the graph, the appearance, the theme and which nodes are
 * drawn. A window of time or a filter on the edges changes none of those as it moves.
 */
export class SceneMemory {
  private readonly parts = new Map<string, unknown>();
  private key?: string;
  private drawn?: Uint8Array;

  /** `key` stands for the graph, the appearance and the theme. */
  for(key: string, drawn: Uint8Array | undefined): Remember {
    if (key !== this.key || !sameMarks(drawn, this.drawn)) this.parts.clear();
    this.key = key;
    this.drawn = drawn;
    return <T>(name: string, make: () => T): T => {
      if (!this.parts.has(name)) this.parts.set(name, make());
      return this.parts.get(name) as T;
    };
  }
}

/** No marks stand for all nodes. */
function sameMarks(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  if (!a || !b) return !(a ?? b)?.includes(0);
  for (let node = 0; node < a.length; node++) if (a[node] !== b[node]) return false;
  return a.length === b.length;
}
