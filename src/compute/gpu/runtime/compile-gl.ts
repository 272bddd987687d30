// Compiles the package gl for a version of Node or Electron. Errors say why not, as a clause.
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import type { Monitor } from '../../../core/monitor';
import { electronVersion, IN_ELECTRON } from './electron';
import { cacheFolder, compiledGlFolder, GL_VERSION } from './load-gl';
import { runTool } from './run-tool';

const ELECTRON_HEADERS = 'https://electronjs.org/headers';
/** What gl loads when it runs, of other packages and of its own. */
const RUN_TIME_PACKAGES = ['bindings', 'file-uri-to-path', 'bit-twiddle', 'glsl-tokenizer'];
const RUN_TIME_FILES = /^(package\.json|index\.js|LICENSES|src\/javascript|build\/Release\/[^/]+\.(node|dll)$)/;
/** Changes to the copy that is compiled, without which Electron cannot use it. */
const PATCHES: [file: string, wrong: RegExp, right: string][] = [
  // gl holds macOS to C++17 and to a system of 2012. Without these lines, the runtime's headers choose.
  ['binding.gyp', /^.*'(CLANG_CXX_LANGUAGE_STANDARD|MACOSX_DEPLOYMENT_TARGET)'.*\n/gm, ''],
  // That gives a shared_ptr of Electron's C++ library. Released by the system's, it frees arrays that are in use.
  ['node_modules/nan/nan_typedarray_contents.h', /->GetBackingStore\(\)->Data\(\)/g, '->Data()'],
];
/** npm hands these on for Node, and node-gyp would put them before its arguments. */
const NODE_SETTINGS = /^npm_config_(nodedir|target|runtime|dist_?url|devdir)$/i;
/** Of ANGLE and the binding. Windows has ANGLE ready made. */
const SOURCE_FILES = process.platform === 'win32' ? 3 : 163;
const COMPILED_FILE = /\.(o|cc)\r?$/gm;

const TOOLS: Partial<Record<NodeJS.Platform, string>> = {
  linux:
    'on Debian or Ubuntu the packages g++ make pkg-config python-is-python3 libgl1-mesa-dev libglu1-mesa-dev ' +
    'libglew-dev libxi-dev libxext-dev',
  darwin: "Xcode's command line tools, and Python under the name python",
  win32: "Visual Studio's C++ build tools, and Python",
};

function packageFolder(name: string, neighbour: string): string {
  return dirname(createRequire(neighbour).resolve(`${name}/package.json`));
}

async function failure(what: string, output: string, needs: string): Promise<Error> {
  const log = join(cacheFolder(), 'gl-build.log');
  await writeFile(log, output);
  const cause = /^.*(error\b|not found|ENOENT|ERR! stack).*$/im.exec(output)?.[0].trim();
  return new Error(
    `${what}${cause ? ` (${cause.slice(0, 160)})` : ''}. It needs ${needs}. The whole output is in ${log}`,
  );
}

/** A clone has the sources already. An installed package has not, since npm would compile them at once. */
async function findSources(scratch: string, monitor: Monitor): Promise<string> {
  try {
    const installed = createRequire(__filename)('gl/package.json') as { version: string };
    const folder = packageFolder('gl', __filename);
    if (installed.version === GL_VERSION && existsSync(join(folder, 'binding.gyp'))) return folder;
  } catch {
    // They are fetched.
  }
  const manifest = join(scratch, 'package.json');
  await writeFile(manifest, JSON.stringify({ private: true, dependencies: { gl: GL_VERSION } }));
  // On Windows npm is a script, which only a shell can start.
  const install = 'npm install --prefix . --global=false --ignore-scripts --no-audit --no-fund --loglevel=error';
  const watch = (): void => monitor.progress('Fetching headless-gl', 0);
  const { ok, output } = await runTool(install, [], { cwd: scratch, shell: true }, watch);
  if (!ok) throw await failure('the package gl could not be fetched', output, 'npm and a connection, this once');
  return packageFolder('gl', manifest);
}

function headerArguments(electron: string | undefined): string[] {
  if (!electron) {
    const prefix = resolve(process.execPath, '..', '..');
    return existsSync(join(prefix, 'include', 'node', 'common.gypi')) ? [`--nodedir=${prefix}`] : [];
  }
  const { HEAVYTAIL_ELECTRON_HEADERS: atHand } = process.env;
  if (atHand) return [`--nodedir=${resolve(atHand)}`];
  return [`--target=${electron}`, `--dist-url=${ELECTRON_HEADERS}`, `--devdir=${join(cacheFolder(), 'electron')}`];
}

async function compile(sources: string, copy: string, electron: string | undefined, monitor: Monitor): Promise<void> {
  await cp(sources, copy, {
    recursive: true,
    filter: (path) => !/^(build|node_modules)$/.test(relative(sources, path)),
  });
  const beside = join(sources, 'index.js');
  await cp(packageFolder('nan', beside), join(copy, 'node_modules', 'nan'), { recursive: true });
  for (const [file, wrong, right] of PATCHES) {
    await writeFile(join(copy, file), (await readFile(join(copy, file), 'utf8')).replace(wrong, right));
  }

  const nodeGyp = join(packageFolder('node-gyp', beside), 'bin', 'node-gyp.js');
  const args = [nodeGyp, 'rebuild', `--arch=${process.arch}`, ...headerArguments(electron)];
  const inherited = Object.entries(process.env).filter(([name]) => !(electron && NODE_SETTINGS.test(name)));
  const options = { cwd: copy, env: { JOBS: 'max', ...Object.fromEntries(inherited) } };
  const { ok, output } = await runTool(IN_ELECTRON ? 'node' : process.execPath, args, options, (soFar) =>
    monitor.progress('Compiling headless-gl', Math.min(1, (soFar.match(COMPILED_FILE)?.length ?? 0) / SOURCE_FILES)),
  );
  const needs = `${TOOLS[process.platform] ?? 'a C++ compiler'}${electron ? ", and Node and Electron's headers" : ''}`;
  if (!ok) throw await failure('it did not compile', output, needs);
}

/** Puts gl, compiled for this Node or for a version of Electron, and the packages that it loads into a folder of packages. */
export async function compileGl(packages: string, electron: string | undefined, monitor: Monitor): Promise<void> {
  await mkdir(cacheFolder(), { recursive: true });
  // Not in the cache, since make fails on a home folder with a space in its name.
  const scratch = await mkdtemp(join(tmpdir(), 'heavytail-gl-'));
  try {
    const sources = await findSources(scratch, monitor);
    const copy = join(scratch, 'gl');
    await compile(sources, copy, electron, monitor);
    const isNeeded = async (path: string): Promise<boolean> => {
      const name = relative(copy, path).replaceAll('\\', '/');
      return (
        RUN_TIME_FILES.test(name) || (/^(src|build|build\/Release|)$/.test(name) && (await stat(path)).isDirectory())
      );
    };
    await cp(copy, join(packages, 'gl'), { recursive: true, filter: isNeeded });
    for (const name of RUN_TIME_PACKAGES) {
      await cp(packageFolder(name, join(sources, 'index.js')), join(packages, name), { recursive: true });
    }
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
  }
}

/** For the runtime that asks. The folder appears whole or not at all, so several processes may try at once. */
export async function compileGlIntoCache(monitor: Monitor): Promise<void> {
  const electron = electronVersion();
  if (IN_ELECTRON && !electron) throw new Error('inside Electron it needs the desktop app');
  monitor.notice('The headless-gl driver is compiled now. That takes a few minutes, this once.');
  const folder = compiledGlFolder();
  const draft = `${folder}.${process.pid}`;
  try {
    await compileGl(join(draft, 'node_modules'), electron, monitor);
    if (existsSync(join(folder, 'node_modules', 'gl', 'index.js'))) return;
    await rm(folder, { recursive: true, force: true });
    await rename(draft, folder);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
