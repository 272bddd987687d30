export const DATA_TASKS = {
  histogram: async () => (await import('../distributions')).histogram,
  categories: async () => (await import('../distributions')).categories,
  timeline: async () => (await import('../distributions')).timeline,
  edit: async () => (await import('../edit')).edit,
  planJoin: async () => (await import('../edit')).planJoin,
  followNodes: async () => (await import('../table')).followNodes,
  tableOrder: async () => (await import('../table')).tableOrder,
  tableRows: async () => (await import('../table')).tableRows,
  tableOffset: async () => (await import('../table')).tableOffset,
};
