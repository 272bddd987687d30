/** All that a worker can be asked to do. Each loads when it is first used, so that a thread starts quickly. */
export const TASKS = {
  formats: async () => (await import('./formats')).formats,
  openFiles: async () => (await import('./open')).openFiles,
  openSample: async () => (await import('./open')).openSample,
  previewFiles: async () => (await import('./open')).previewFiles,
  save: async () => (await import('./write')).save,
  export: async () => (await import('./write')).exportTo,
  estimate: async () => (await import('./write')).estimate,
  pass: async () => (await import('./run-layer')).runWatchedLayer,
  score: async () => (await import('./measures')).score,
  probe: async () => (await import('./measures')).probe,
  preservation: async () => (await import('./measures')).preservation,
  visibleGraph: async () => (await import('./whole-graph')).visibleGraph,
  scene: async () => (await import('./whole-graph')).scene,
  analyse: async () => (await import('./whole-graph')).analyse,
  histogram: async () => (await import('./whole-graph')).histogram,
  categories: async () => (await import('./whole-graph')).categories,
  search: async () => (await import('./node-queries')).search,
  inspect: async () => (await import('./node-queries')).inspect,
  neighbourhood: async () => (await import('./node-queries')).neighbourhood,
  path: async () => (await import('./node-queries')).pathBetween,
  tableOrder: async () => (await import('./table')).tableOrder,
  tableRows: async () => (await import('./table')).tableRows,
  tableOffset: async () => (await import('./table')).tableOffset,
};

type Tasks = typeof TASKS;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Awaited<ReturnType<Tasks[Name]>>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Awaited<ReturnType<Tasks[Name]>>>>;
