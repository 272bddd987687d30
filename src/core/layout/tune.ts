export const TUNE: Record<string, number> = {};
export const T = (k: string, d: number): number => TUNE[k] ?? d;
