export const FILE_TASKS = {
  openFiles: async () => (await import('../open')).openFiles,
  openSample: async () => (await import('../open')).openSample,
  previewFiles: async () => (await import('../open')).previewFiles,
  save: async () => (await import('../write')).save,
};
