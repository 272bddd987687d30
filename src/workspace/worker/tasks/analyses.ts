export const ANALYSIS_TASKS = {
  visibleGraph: async () => (await import('../whole-graph')).visibleGraph,
  analyse: async () => (await import('../../../engine/shown-analyses')).analyseShown,
  statistics: async () => (await import('../../../engine/shown-analyses')).shownStatistics,
  outdated: async () => (await import('../analysis-queries')).outdated,
  leaders: async () => (await import('../analysis-queries')).leaders,
  path: async () => (await import('../analysis-queries')).pathBetween,
};
