// npm start [-- FILE...]
import { createRequire } from 'node:module';
import { lacksDisplay, setUp } from './set-up.mjs';

await setUp({ electron: !lacksDisplay() });

// npm runs scripts in the project's folder, but files are named from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'open', '--sample');
createRequire(import.meta.url)('../out/cli/heavytail.cjs');
