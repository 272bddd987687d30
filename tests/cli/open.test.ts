import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { OUT, scratchFolder, until } from '../workspace/support';

/** Runs `heavytail FILE`, with shell scripts in the places of Electron and the browser. */
function openWith({ electron, display = 'unused' }) {
  const folder = scratchFolder();
  const script = (name, body) => writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  if (electron) script('electron', electron);
  script('browser', `{ echo "$1"; cat "$1"; } > ${folder}/part && mv ${folder}/part ${folder}/opened`);
  writeFileSync(join(folder, 'pair.txt'), 'a b');
  const { PATH } = process.env;
  const env = {
    PATH,
    HOME: folder,
    DISPLAY: display,
    BROWSER: join(folder, 'browser'),
    ELECTRON_OVERRIDE_DIST_PATH: folder,
  };
  const child = spawn(process.execPath, [join(OUT, 'cli/heavytail.cjs'), 'pair.txt'], { cwd: folder, env });
  const printed = { stdout: '', stderr: '' };
  for (const name in printed) child[name].on('data', (text) => (printed[name] += text));
  const ended = once(child, 'close');
  onTestFinished(() => (child.kill(), ended));
  return { folder, printed, ended };
}

describe.runIf(process.platform === 'linux')('heavytail FILE', () => {
  test('hands the file to Electron where there is one', async () => {
    const { folder, printed, ended } = openWith({ electron: 'echo "$@"' });
    expect(await ended).toEqual([0, null]);
    expect(printed).toEqual({ stdout: expect.stringContaining(` ${join(folder, 'pair.txt')}\n`), stderr: '' });
  });

  test.each([
    ['There is no display', { electron: 'exit 0', display: '' }],
    ['Electron is not installed', {}],
    ['Electron could not start', { electron: 'exit 127' }],
  ])('says "%s" in one line, and serves the explorer', async (reason, machine) => {
    const { printed } = openWith(machine);
    await until(() => printed.stdout.endsWith('\n') && printed.stderr.endsWith('\n'));
    expect(printed.stderr).toBe(`${reason}, so the explorer is served at this address instead:\n`);
    expect(await (await fetch(printed.stdout.trim())).text()).toContain('<title>Heavytail</title>');
  });

  test('gives the cause and the remedy when the system refuses the sandbox', async () => {
    const refusal = 'FATAL: The SUID sandbox helper binary was found, but is not configured correctly.';
    const { folder, printed } = openWith({ electron: `echo "${refusal}" >&2; kill -TRAP $$` });
    await until(() => printed.stdout.endsWith('\n') && printed.stderr.endsWith('instead:\n'));
    expect(printed.stderr).toContain(refusal);
    expect(printed.stderr).toContain('AppArmor');
    expect(printed.stderr).toContain(`sudo chmod 4755 '${folder}/chrome-sandbox'`);
  });

  test('sends the browser to the address without putting the token on a command line', async () => {
    const { folder, printed } = openWith({});
    await until(() => existsSync(join(folder, 'opened')) && printed.stdout);
    const [argument, page] = readFileSync(join(folder, 'opened'), 'utf8').split('\n');
    expect(page).toContain(printed.stdout.trim());
    expect(argument).not.toContain(new URL(printed.stdout).pathname);
  });
});
