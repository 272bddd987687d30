// The steps of graphology's ForceAtlas2, which it ships without types.
declare module 'graphology-layout-forceatlas2/defaults.js' {
  const defaults: object;
  export default defaults;
}

declare module 'graphology-layout-forceatlas2/helpers.js' {
  import type Graph from 'graphology';
  const helpers: {
    graphToByteArrays(graph: Graph, weightOf: () => number): { nodes: Float32Array; edges: Float32Array };
  };
  export default helpers;
}

declare module 'graphology-layout-forceatlas2/iterate.js' {
  export default function iterate(settings: object, nodes: Float32Array, edges: Float32Array): void;
}
