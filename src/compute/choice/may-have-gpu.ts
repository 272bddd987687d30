import { existsSync, readdirSync } from 'node:fs';

/** NVIDIA's own driver, and the GPU of Windows as its Linux subsystem shows it. */
const OTHER_DEVICE_FILES = ['/dev/nvidiactl', '/dev/dxg'];

/** Tells without loading a driver. On Linux a GPU needs a device file; elsewhere only a driver can tell. */
export function mayHaveGpu(): boolean {
  if (process.platform !== 'linux' || OTHER_DEVICE_FILES.some((path) => existsSync(path))) return true;
  try {
    return readdirSync('/dev/dri').some((file) => file.startsWith('renderD'));
  } catch {
    return false;
  }
}
