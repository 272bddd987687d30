import { textListOf } from '../../../src/core/graph/text-list';

const forces = { alpha: 0.1, beta: 8, gamma: 2 };
const score = { value: 0.5, standardError: 0.01 };

/** What tests/fixtures/project/version-1.heavytail holds: one of everything. */
export function versionOneDocument() {
  const positions = Float32Array.of(0, 0, 1.5, -2, 3, 4);
  const origins = [
    { kind: 'layout', ...forces, method: 'auto', start: 'pivot-mds', seed: 7, weighted: true },
    { kind: 'even' },
    { kind: 'clusters' },
    { kind: 'custom', ...forces, iterations: 20 },
    { kind: 'focus', nodes: [2] },
    { kind: 'force-atlas-2' },
  ];
  const scores = { stress: { value: NaN }, np1: score, np2: score, crosslessness: score, minAngle: score };
  return {
    name: 'Wood 🌳',
    graph: {
      nodeCount: 3,
      edgeCount: 2,
      ids: { kind: 'listed', texts: textListOf(['oak', 'érable', '007']) },
      sources: Uint32Array.of(0, 2),
      targets: Uint32Array.of(1, 2),
      directed: Uint8Array.of(1, 0),
      nodeColumns: [
        { name: 'label', type: 'text', codes: Int32Array.of(0, -1, 1), texts: textListOf(['Oak', 'bell\x07']) },
        { name: 'tags', type: 'json', codes: Int32Array.of(-1, 0, 0), texts: textListOf(['["old"]']) },
        { name: 'age', type: 'integer', values: Float64Array.of(120, NaN, 3) },
        { name: 'alive', type: 'boolean', values: Int8Array.of(1, 0, -1) },
      ],
      edgeColumns: [{ name: 'weight', type: 'number', values: Float64Array.of(0.1, -Infinity) }],
      positions,
      nodeColours: Uint32Array.of(0xff996633, 0, 0x80000000),
      edgeColours: Uint32Array.of(0, 0xff0000ff),
      nodeSizes: Float32Array.of(1, NaN, 3),
      edgeSizes: Float32Array.of(2, NaN),
    },
    layers: [
      { id: 1, parentId: null, name: 'From the file', origin: { kind: 'file' }, positions, scores },
      ...origins.map((origin, at) => ({
        id: at + 2,
        parentId: at + 1,
        name: origin.kind,
        origin,
        positions: positions.map((value) => value * (at + 2)),
      })),
    ],
    activeLayerId: 3,
    pinned: [1],
    appearance: {
      nodes: {
        colour: { kind: 'ramp', column: 'age', palette: 'viridis' },
        size: { kind: 'degree', scale: 1.5 },
        label: { kind: 'column', column: 'label' },
      },
      edges: {
        colour: { kind: 'fixed', colour: '#336699' },
        size: { kind: 'column', column: 'weight', scale: 1 },
        label: { kind: 'none' },
      },
    },
    filters: [
      { kind: 'range', enabled: true, subject: 'edges', column: 'weight', min: -Infinity, max: 2 },
      { kind: 'category', enabled: false, subject: 'nodes', column: 'label', values: ['Oak', null], exclude: true },
      { kind: 'largest-component', enabled: false },
      { kind: 'neighbourhood', enabled: true, nodes: [0], hops: 2 },
    ],
    camera: { x: 1, y: -1, span: 12.5 },
  };
}

/** The same as today's version holds it. All that stems from the weighted layout is weighted. */
export function currentDocument() {
  const old = versionOneDocument();
  const paper = { ...forces, locality: 0 };
  const layers = old.layers.map((layer, at) => ({
    ...layer,
    status: 'done',
    inputs: { weighted: at > 0, filters: [], ...(at > 1 && { forces: paper }) },
    ...(at > 0 && { forces: paper }),
  }));
  return { ...old, layers };
}

/** A document whose every position tells which save it came from. */
export function numberedDocument(number, nodeCount = 200_000) {
  const ends = new Uint32Array(0);
  const graph = { nodeCount, edgeCount: 0, sources: ends, targets: ends, directed: false };
  const positions = new Float32Array(2 * nodeCount).fill(number);
  return {
    ...currentDocument(),
    name: String(number),
    graph: { ...graph, ids: { kind: 'counted', first: 0 }, nodeColumns: [], edgeColumns: [] },
    layers: [
      {
        id: 3,
        parentId: null,
        name: 'Layout',
        origin: { kind: 'file' },
        inputs: { weighted: false, filters: [] },
        status: 'done',
        positions,
      },
    ],
  };
}
