export const DATA_TASKS = {
  histogram: async () => (await import('../whole-graph')).histogram,
  categories: async () => (await import('../whole-graph')).categories,
  tableOrder: async () => (await import('../table')).tableOrder,
  tableRows: async () => (await import('../table')).tableRows,
  tableOffset: async () => (await import('../table')).tableOffset,
};
