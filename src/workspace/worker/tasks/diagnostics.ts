export const DIAGNOSTIC_TASKS = {
  examine: async () => (await import('../../../compute/choice/examine')).examineBackends,
};
