export const EXPORT_TASKS = {
  formats: async () => (await import('../formats')).formats,
  export: async () => (await import('../write')).exportTo,
  estimate: async () => (await import('../write')).estimate,
};
