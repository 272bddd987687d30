export const NODE_TASKS = {
  search: async () => (await import('../node-queries')).search,
  inspect: async () => (await import('../node-queries')).inspect,
};
