export const LAYER_TASKS = {
  pass: async () => (await import('../run-layer')).runWatchedLayer,
  score: async () => (await import('../measures')).score,
  probe: async () => (await import('../measures')).probe,
  preservation: async () => (await import('../measures')).preservation,
  scene: async () => (await import('../scene')).scene,
  neighbourhood: async () => (await import('../node-queries')).neighbourhood,
};
