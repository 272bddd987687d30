import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../workspace/support';

const ZIP = zipSync({ electron: Buffer.from('a program'), version: Buffer.from('9.9.9') });

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => (server.closeAllConnections(), server.close()));
  return `http://127.0.0.1:${server.address().port}/`;
}

const mirror = (status = 200) =>
  listening(createServer((_, response) => response.writeHead(status, { 'Content-Length': ZIP.length }).end(ZIP)));

/** Electron's own installer, in a package whose release is our small archive. */
async function fetchWith(env) {
  const home = scratchFolder();
  const folder = join(home, 'electron');
  mkdirSync(folder);
  symlinkSync(resolve('node_modules'), join(home, 'node_modules'), 'junction');
  copyFileSync('node_modules/electron/install.js', join(folder, 'install.js'));
  const checksum = createHash('sha256').update(ZIP).digest('hex');
  const checksums = { [`electron-v9.9.9-${process.platform}-${process.arch}.zip`]: checksum };
  writeFileSync(join(folder, 'package.json'), '{"version":"9.9.9"}');
  writeFileSync(join(folder, 'checksums.json'), JSON.stringify(checksums));
  const options = { env: { HOME: home, electron_config_cache: join(home, 'cache'), ...env } };
  return new Promise((done) =>
    execFile(process.execPath, ['scripts/fetch-electron.mjs', folder], options, (error, _, stderr) =>
      done({ failed: Boolean(error), stderr, program: () => readFileSync(join(folder, 'dist/electron'), 'utf8') }),
    ),
  );
}

test.each(['HTTPS_PROXY', 'npm_config_proxy'])(
  'Electron comes through the proxy in %s, with progress',
  async (name) => {
    const source = await mirror();
    const tunnels = [];
    const proxy = createServer().on('connect', ({ url }, client) => {
      tunnels.push(url);
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(new URL(source).port, '127.0.0.1');
      for (const end of [client, onward]) end.on('error', () => {});
      client.pipe(onward).pipe(client);
    });
    const { failed, stderr, program } = await fetchWith({ ELECTRON_MIRROR: source, [name]: await listening(proxy) });
    expect({ failed, stderr }).toEqual({ failed: false, stderr: '  100% of 1 MB\n' });
    expect(tunnels).toEqual([new URL(source).host]);
    expect(program()).toBe('a program');
  },
);

test('a failed download says why', async () => {
  expect(await fetchWith({ ELECTRON_MIRROR: await mirror(403) })).toMatchObject({
    failed: true,
    stderr: expect.stringMatching(/could not be fetched: .*403.*\nSet HTTPS_PROXY/),
  });
  const hangsUp = createServer().on('connection', (socket) => socket.once('data', () => socket.destroy()));
  expect((await fetchWith({ ELECTRON_MIRROR: await listening(hangsUp) })).stderr).toMatch(/fetch failed: \w/);
});
