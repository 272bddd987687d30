export const EXPORT_TASKS = {
  formats: async () => (await import('../formats')).formats,
  export: async () => (await import('../write')).exportTo,
  estimate: async () => (await import('../write')).estimate,
  previewExport: async () => (await import('../write')).preview,
};
