export const ANALYSIS_TASKS = {
  visibleGraph: async () => (await import('../whole-graph')).visibleGraph,
  analyse: async () => (await import('../whole-graph')).analyse,
  path: async () => (await import('../node-queries')).pathBetween,
};
