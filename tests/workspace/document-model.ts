// What a document should be after each action, worked out with the solver alone and none of the engine.
import { runPass } from '../../src/compute/run-pass';
import { adjacencyOf } from '../../src/core/graph/adjacency';
import { springsFromWeights } from '../../src/core/layout/weights';
import { unmonitored } from '../../src/core/monitor';

export const NODES = Array.from({ length: 48 }, (_, node) => node);
const EDGES = NODES.flatMap((node) => [1, 7].map((step) => [node, (node + step) % 48, 1 + ((node * step * 5) % 17)]));

export const GRAPH_FILE = JSON.stringify({
  nodes: NODES.map((node) => ({ key: `n${node}`, attributes: { rank: node } })),
  edges: EDGES.map(([a, b, weight]) => ({ source: `n${a}`, target: `n${b}`, attributes: { weight } })),
});

export class Model {
  /** `nodes` are the ranks of those that are left, and a state's filter leaves the ranks below `limit`. */
  states = [
    {
      layers: [],
      active: null,
      pins: [],
      nodes: NODES,
      edges: EDGES,
      limit: NODES.length,
      columns: ['rank', 'community'],
    },
  ];
  at = 0;

  get state() {
    return this.states[this.at];
  }

  get shown() {
    return this.state.nodes.filter((rank) => rank < this.state.limit).length;
  }

  get shownEdges() {
    return this.state.edges.filter(([a, b]) => a < this.shown && b < this.shown);
  }

  get active() {
    return this.layer(this.state.active);
  }

  layer(id) {
    return this.state.layers.find((layer) => layer.id === id);
  }

  commit(change) {
    this.states = [...this.states.slice(0, this.at + 1), { ...this.state, ...change }];
    this.at++;
  }

  /** Changes or adds a layer, and shows it. */
  commitLayer(layer, more = {}) {
    const { layers } = this.state;
    const changed = this.layer(layer.id)
      ? layers.map((old) => (old.id === layer.id ? layer : old))
      : [...layers, layer];
    this.commit({ layers: changed, active: layer.id, ...more });
  }

  /** Takes a node out of everything. With `heir`, its edges and its part in pins and passes go to that node. */
  removeNode(gone, heir = undefined) {
    const moved = (node) => (node === gone ? heir : node);
    const renumbered = (node) => moved(node) - Number(moved(node) > gone);
    const list = (nodes) => [...new Set(nodes.filter((node) => moved(node) !== undefined).map(renumbered))];
    const { nodes, edges, layers, pins } = this.state;
    const stays = ([a, b]) => moved(a) !== undefined && moved(b) !== undefined && moved(a) !== moved(b);
    this.commit({
      nodes: nodes.filter((_, node) => node !== gone),
      edges: edges.filter(stays).map(([a, b, weight]) => [renumbered(a), renumbered(b), weight]),
      pins: list(pins),
      layers: layers.map((layer) => ({
        ...layer,
        pass: layer.pass.nodes ? { ...layer.pass, nodes: list(layer.pass.nodes) } : layer.pass,
        positions: layer.positions.filter((_, at) => at >> 1 !== gone),
      })),
    });
  }

  forgetHistory() {
    [this.states, this.at] = [[this.state], 0];
  }

  /** The layer that this pass would add, before it has run. */
  queued(pass) {
    const id = 1 + Math.max(0, ...this.state.layers.map((layer) => layer.id));
    const positions = this.active?.positions ?? new Float32Array(2 * NODES.length);
    if (pass.kind === 'layout') return { id, parentId: null, pass, weighted: pass.weighted, positions };
    return { id, parentId: this.active.id, pass, weighted: this.active.weighted, positions };
  }

  async finished(layer) {
    const { shown, shownEdges: edges } = this;
    const { pins } = this.state;
    const parent = this.layer(layer.parentId);
    const [sources, targets] = [0, 1].map((end) => Uint32Array.from(edges, (edge) => edge[end]));
    const weights = Float64Array.from(edges, (edge) => edge[2]);
    const topology = { nodeCount: shown, sources, targets };
    const adjacency = adjacencyOf(topology);
    const positions = (parent ?? layer).positions.slice();
    const start = positions.slice(0, 2 * shown);
    const pinned = new Uint8Array(shown);
    for (const node of pins.filter((pin) => pin < shown)) {
      pinned[node] = 1;
      start.set(layer.positions.subarray(2 * node, 2 * node + 2), 2 * node);
    }
    const springs = layer.weighted ? springsFromWeights(topology, weights, adjacency) : undefined;
    const input = { adjacency, positions: start, pinned, weights: springs, forces: parent?.forces };
    const result = await runPass(input, layer.pass, { backend: 'cpu', threads: 1 }, unmonitored);
    positions.set(result.positions);
    return { ...layer, status: 'done', positions, forces: result.forces };
  }

  /** The ids and places that an export of this layer lists. */
  rowsOf({ positions }) {
    return this.state.nodes
      .slice(0, this.shown)
      .map((rank, node) => [`n${rank}`, positions[2 * node], positions[2 * node + 1]]);
  }
}
