import { GROUP_TASKS } from './groups';

export const NODE_TASKS = {
  ...GROUP_TASKS,
  search: async () => (await import('../node-queries')).search,
  inspect: async () => (await import('../node-queries')).inspect,
};
