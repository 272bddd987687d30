export type * from './events';
export type { CallName, Input, MenuItem } from './inputs';
export type * from './results';
export type * from './state';
export type * from './wire';
