// The real compiler takes minutes, so npm and node-gyp are stand-ins here. `npm test` runs the real ones beforehand.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { COMMAND, commandFolder } from '../../support/command';

/** The two files that are patched are the real ones, so that a change in either shows here. */
const real = (path) => readFileSync(join('node_modules', path), 'utf8');
const RECIPE = real('gl/binding.gyp');

/** Notes how it was called, and compiles a file every 10 ms. */
const NODE_GYP = `
const fs = require('fs');
const { CALLS, FILES = 0, FAULT, npm_config_nodedir: nodedir } = process.env;
const call = { args: process.argv.slice(2), recipe: fs.readFileSync('binding.gyp', 'utf8'), nodedir, pid: process.pid };
call.arrays = fs.readFileSync('node_modules/nan/nan_typedarray_contents.h', 'utf8');
fs.appendFileSync(CALLS, JSON.stringify(call) + '\\n');
require('module').createRequire(process.cwd() + '/')('nan');
(function next(done) {
  if (done < FILES) return console.log('  CXX(target) Release/' + done + '.o'), setTimeout(next, 10, done + 1);
  if (FAULT) return console.error(FAULT), process.exit(1);
  fs.mkdirSync('build/Release/obj.target', { recursive: true });
  for (const name of ['webgl.node', 'ANGLE.a']) fs.writeFileSync('build/Release/' + name, '');
})(0);`;

const HELPERS = ['nan', 'node-gyp', 'bindings', 'file-uri-to-path', 'bit-twiddle', 'glsl-tokenizer'];
const PACKAGES = {
  ...Object.fromEntries(
    HELPERS.flatMap((name) => [
      [`${name}/package.json`, '{}'],
      [`${name}/index.js`, ''],
    ]),
  ),
  'node-gyp/bin/node-gyp.js': NODE_GYP,
  'nan/nan_typedarray_contents.h': real('nan/nan_typedarray_contents.h'),
  'gl/package.json': '{ "version": "8.1.6" }',
  'gl/binding.gyp': RECIPE,
  'gl/index.js': `require('fs').accessSync(__dirname + '/build/Release/webgl.node'); require('bindings');
    module.exports = () => { throw new Error('the stand-in was loaded'); };`,
  'gl/src/javascript/native-gl.js': '',
};

const { folder } = commandFolder();
let home;
let count = 0;

function put(path, text) {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  writeFileSync(join(home, path), text);
}

function installSources(where = 'node_modules') {
  for (const [path, text] of Object.entries(PACKAGES)) put(`${where}/${path}`, text);
}

const calls = () =>
  existsSync(join(home, 'calls'))
    ? readFileSync(join(home, 'calls'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    : [];

function layOut() {
  for (const file of ['cli/heavytail.cjs', 'workers/libraries/gpu.cjs']) {
    cpSync(join(dirname(COMMAND), '..', file), join(home, 'out', file));
  }
  put('pair.edges', '1 2\n');
  const args = ['out/cli/heavytail.cjs', ...'layout pair.edges -o pair.csv --backend headless-gl'.split(' ')];
  return spawnSync(process.execPath, args, { cwd: home, encoding: 'utf8' }).stderr;
}

/** As it is in a program that lies in the test's folder. */
function compiler() {
  const outfile = join(home, 'compiler.cjs');
  buildSync({ entryPoints: ['src/compute/gpu/runtime/compile-gl.ts'], outfile, bundle: true, platform: 'node' });
  return createRequire(import.meta.url)(outfile);
}

beforeEach(() => {
  home = join(folder, String(count++));
  put('tmp/.keep', '');
  const own = { HEAVYTAIL_CACHE: 'cache', HEAVYTAIL_DATA: 'data', CALLS: 'calls', TMPDIR: 'tmp', PATH: 'bin' };
  for (const [name, path] of Object.entries(own)) vi.stubEnv(name, join(home, path));
  vi.stubEnv('NODE_PATH', '');
  vi.stubEnv('DISPLAY', 'never opened');
  return () => vi.unstubAllEnvs();
});

describe.skipIf(process.platform === 'win32')('headless-gl', () => {
  it('is compiled at its first use in a clone, and only then', () => {
    installSources();
    expect(layOut()).toMatch(/compiled now.*the stand-in was loaded/s);
    expect(layOut()).toMatch(/^[^\n]*the stand-in was loaded/);
    expect(calls()).toHaveLength(1);
    expect(readdirSync(join(home, 'tmp'))).toEqual(['.keep']);
    expect(readFileSync(join(home, 'node_modules/gl/binding.gyp'), 'utf8')).toBe(RECIPE);
  });

  it('is fetched first by an installed package, with no script run', () => {
    installSources('registry');
    put('bin/npm', `#!/bin/sh\necho "$@" > '${home}/npm'; /bin/cp -r '${home}/registry' node_modules`);
    chmodSync(join(home, 'bin/npm'), 0o755);
    expect(layOut()).toContain('the stand-in was loaded');
    expect(readFileSync(join(home, 'npm'), 'utf8')).toMatch(/^install .*--ignore-scripts/);
  });

  it('says what is missing, keeps nothing, and tries again next time', () => {
    expect(layOut()).toMatch(/gl could not be fetched.*npm and a connection/);
    installSources();
    vi.stubEnv('FAULT', 'x.cc:1: fatal error: GL/glx.h: No such file');
    expect(layOut()).toMatch(/did not compile \(x.cc:1: fatal error: GL\/glx.h.*It needs .*gl-build\.log/);
    expect(readdirSync(join(home, 'cache'))).toEqual(['gl-build.log']);
    vi.stubEnv('FAULT', '');
    expect(layOut()).toContain('the stand-in was loaded');
  });

  it("is compiled for Electron with Electron's headers and its C++, and packed without its leavings", async () => {
    installSources();
    vi.stubEnv('npm_config_nodedir', '/headers/of/node');
    vi.stubEnv('HEAVYTAIL_ELECTRON_HEADERS', '');
    await compiler().compileGl(join(home, 'packed/node_modules'), '45.1.0', { progress() {} });
    const [{ args, recipe, arrays, nodedir }] = calls();
    expect(args).toEqual(expect.arrayContaining(['--target=45.1.0', '--dist-url=https://electronjs.org/headers']));
    expect(nodedir).toBeUndefined();
    expect(arrays).toContain('buffer->Data()');
    expect(arrays).not.toContain('GetBackingStore');
    expect(recipe).toContain('libc++');
    expect(recipe).not.toMatch(/c\+\+17|10\.8/);
    expect(readdirSync(join(home, 'packed/node_modules/gl/build/Release'))).toEqual(['webgl.node']);
    rmSync(join(home, 'node_modules'), { recursive: true });
    expect(createRequire(import.meta.url)(join(home, 'packed/node_modules/gl'))).toBeTypeOf('function');
  });

  it('shows how far it is, and can be stopped', async () => {
    installSources();
    vi.stubEnv('FILES', '100000');
    const progress = (_, fraction) => {
      if (fraction > 0.1) throw new Error('stopped');
    };
    await expect(compiler().compileGlIntoCache({ progress, notice() {} })).rejects.toThrow('stopped');
    await vi.waitFor(() => expect(() => process.kill(calls()[0].pid, 0)).toThrow(), { timeout: 20_000 });
    expect(readdirSync(join(home, 'cache'))).toEqual([]);
  });
});
