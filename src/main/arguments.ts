import { resolve } from 'node:path';
import type { Launch } from '../workspace/host/launch';

/** Run from source, Electron is first given the app's own folder, and perhaps a module to load with `-r`. */
export function launchFrom(argv: string[], fromSource: boolean): Launch {
  const words = argv.slice(1).filter((word, at) => !word.startsWith('-') && argv[at] !== '-r');
  return { paths: words.slice(fromSource ? 1 : 0).map((word) => resolve(word)), sample: argv.includes('--sample') };
}
