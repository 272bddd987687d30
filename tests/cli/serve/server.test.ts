import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { ExplorerServer } from '../../../src/cli/serve/server';
import { startWorkspace, until } from '../../workspace/support';

/** Every request here goes to this server. Only its headers claim to come from elsewhere. */
async function startServer() {
  const { workspace, folder } = startWorkspace();
  mkdirSync(join(folder, 'renderer'));
  writeFileSync(join(folder, 'renderer/index.html'), 'the page');
  writeFileSync(join(folder, 'private.html'), 'not for the page');
  const server = new ExplorerServer(workspace, folder);
  onTestFinished(() => server.close());
  const url = new URL(await server.listen(0));
  const ask = async (path, { body, ...options } = {}) => {
    const [response] = await once(
      request({ host: url.hostname, port: url.port, path, ...options }).end(body),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const socketTo = (path, options) => new WebSocket(`ws://${url.host}${path}`, options);
  return { workspace, url, base: url.pathname, ask, socketTo };
}

test('it listens on loopback, under a token of its own, and sends a strict policy', async () => {
  const [{ url, base, ask }, other] = [await startServer(), await startServer()];
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  const { status, body, headers } = await ask(base);
  expect([status, body]).toEqual([200, 'the page']);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
  for (const path of ['/', '/index.html', other.base, base.slice(0, -2), `/é${base.slice(2)}`].map(encodeURI)) {
    expect((await ask(path)).status).toBe(403);
  }
});

test('a foreign Host or Origin is refused even with the token, but a tunnel on another port is not', async () => {
  const { base, ask } = await startServer();
  const statusWith = async (headers) => (await ask(base, { headers })).status;
  expect(await statusWith({ host: 'rebound.invalid' })).toBe(403);
  expect(await statusWith({ host: 'localhost.rebound.invalid' })).toBe(403);
  expect(await statusWith({ origin: 'http://other.invalid' })).toBe(403);
  expect(await statusWith({ host: 'localhost:9000', origin: 'http://localhost:9001' })).toBe(403);
  expect(await statusWith({ host: 'localhost:9000', origin: 'http://localhost:9000' })).toBe(200);
  expect((await ask(`${base}upload`, { method: 'POST', body: 'a b' })).status).toBe(403);
});

test('the socket needs the token and the page’s own origin', async () => {
  const { url, base, socketTo } = await startServer();
  const refused = [['/socket', url.origin], [`${base}socket`, 'http://other.invalid'], [`${base}socket`]];
  for (const [path, origin] of refused) await expect(once(socketTo(path, { origin }), 'open')).rejects.toThrow('403');
  const [greeting] = await once(socketTo(`${base}socket`, { origin: url.origin }), 'message');
  expect(JSON.parse(greeting).event).toBe('state');
});

test('no address leads out of the page’s folder', async () => {
  const { base, ask } = await startServer();
  for (const path of [
    '../private.html',
    '..%2Fprivate.html',
    'assets/../../private.html',
    '..\\private.html',
    'download/x',
  ]) {
    expect((await ask(base + path)).status).toBe(404);
  }
});

test('an upload cannot choose its folder, opens, and comes back once as a download', async () => {
  const { workspace, url, base, ask, socketTo } = await startServer();
  const upload = { method: 'POST', body: 'ash birch\n', headers: { origin: url.origin } };
  const earlier = JSON.parse((await ask(`${base}upload?name=earlier.txt`, upload)).body);
  const { key } = JSON.parse((await ask(`${base}upload?name=..%2Ftrees.txt`, upload)).body);
  expect(basename(workspace.files.pathOf(key))).toBe('.._trees.txt');
  expect(readFileSync(workspace.files.pathOf(key), 'utf8')).toBe(upload.body);

  const socket = socketTo(`${base}socket`, { origin: url.origin });
  const messages = [];
  await once(
    socket.on('message', (data) => messages.push(JSON.parse(data))),
    'open',
  );
  socket.send('not JSON');
  socket.send(JSON.stringify({ id: 1, call: 'open', input: { files: [key] } }));
  await until(() => messages.some(({ id }) => id === 1));
  await expect.poll(() => existsSync(workspace.files.pathOf(earlier.key))).toBe(false);
  expect(workspace.files.recent).toEqual([]);
  socket.send(JSON.stringify({ id: 2, call: 'exportFile', input: { format: 'edges', theme: 'light' } }));
  const { payload } = await until(() => messages.find(({ event }) => event === 'download'));
  expect((await ask(base + payload.url)).body).toContain('ash,birch');
  await expect.poll(async () => (await ask(base + payload.url)).status).toBe(404);
});

test('a save counts once its download has arrived, and until then there is a recovery copy', async () => {
  const { workspace, url, base, ask, socketTo } = await startServer();
  const socket = socketTo(`${base}socket`, { origin: url.origin });
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data)));
  await once(socket, 'open');
  let lastId = 0;
  const call = (name, input) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, call: name, input }));
    return until(() => messages.find((message) => message.id === id));
  };
  const editAndSave = async (name) => {
    await call('renameLayer', { layerId: 1, name });
    await call('save', {});
    return messages.findLast(({ event }) => event === 'download').payload.url;
  };
  await call('openSample', { name: 'kitchen' });
  await workspace.session.atRest();

  const address = await editAndSave('Mine');
  await ask(`${base}${address}?confirm`);
  await workspace.autosave.catchUp();
  expect([workspace.unsaved, workspace.autosave.upToDate]).toEqual([true, true]);
  await call('confirmDownload', { url: address });
  expect(workspace.unsaved).toBe(false);

  const plain = await editAndSave('Again');
  expect(workspace.unsaved).toBe(true);
  await ask(base + plain);
  await until(() => !workspace.unsaved);
});

test('a port that is taken is reported', async () => {
  const { workspace, url } = await startServer();
  const second = new ExplorerServer(workspace, '');
  onTestFinished(() => second.close());
  await expect(second.listen(Number(url.port))).rejects.toThrow(`port ${url.port}: it is in use`);
});
