import * as convolution from './convolution';
import * as grid from './grid';
import type { Kernel } from './language';
import * as motion from './motion';
import * as pairs from './pairs';
import * as readings from './readings';
import * as sorting from './sorting';
import * as unpacking from './unpacking';

/** Every kernel, by a name that is the same in every bundle. */
export const KERNELS: Record<string, Kernel> = {
  ...convolution,
  ...grid,
  ...motion,
  ...pairs,
  ...readings,
  ...sorting,
  ...unpacking,
};
