export const GROUP_TASKS = {
  groupNames: async () => (await import('../group-queries')).groupNames,
  groupList: async () => (await import('../group-queries')).groupList,
  groupMembers: async () => (await import('../group-queries')).groupMembers,
  summariseNodes: async () => (await import('../group-queries')).summariseNodes,
  derive: async () => (await import('../derive')).derive,
  nodeKinds: async () => (await import('../derive')).nodeKinds,
  projectionSize: async () => (await import('../derive')).projectionSize,
  testCommunities: async () => (await import('../derive')).testCommunities,
};
