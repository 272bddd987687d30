import type { Driver } from './driver';
import { openOn } from './webgpu';

/** Checking every read's bounds guards against a web page's shaders. These are our own. */
const DAWN_OPTIONS = ['enable-dawn-features=disable_robustness'];

/** Dawn must outlive all that it made, so there is one for the life of the thread. */
let dawn: GPU | undefined;

export async function open(): Promise<Driver> {
  return openOn((dawn ??= (await import('webgpu')).create(DAWN_OPTIONS)));
}
