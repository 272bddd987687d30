// Downloads Electron's program into its package, whose folder is the argument. Electron's own installer shows nothing
// for half a minute, ignores proxies unless asked, and hides why a download failed. So this fills the cache for it.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const SILENCE_MS = 20_000;
const REPORTS = 10;

const { env } = process;
const folder = process.argv[2];
const readJson = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

function useProxy() {
  const fromNpm = [env.npm_config_https_proxy, env.npm_config_proxy].find((value) => value?.includes('//'));
  const proxy = env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY || fromNpm;
  if (!proxy) return false;
  env.https_proxy = proxy;
  env.http_proxy ||= env.HTTP_PROXY || proxy;
  env.no_proxy ||= env.NO_PROXY || env.npm_config_noproxy || '';
  env.ELECTRON_GET_USE_PROXY = 'true';
  return true;
}

async function download() {
  const { downloadArtifact } = await import('@electron/get');
  const stop = new AbortController();
  const silence = setTimeout(() => stop.abort(new Error(`nothing arrived for ${SILENCE_MS / 1000} s`)), SILENCE_MS);
  let reported = 0;
  const getProgressCallback = ({ percent, total }) => {
    silence.refresh();
    if (!total || Math.floor(REPORTS * percent) <= reported) return;
    reported = Math.floor(REPORTS * percent);
    console.error(`  ${Math.floor(100 * percent)}% of ${Math.ceil(total / 2 ** 20)} MB`);
  };
  await downloadArtifact({
    version: readJson('package.json').version,
    artifactName: 'electron',
    cacheRoot: env.electron_config_cache,
    checksums: readJson('checksums.json'),
    downloadOptions: { quiet: true, signal: stop.signal, getProgressCallback },
  }).finally(() => clearTimeout(silence));
}

function reasonFor(error) {
  const own = error.message?.trim() || error.code || String(error);
  const cause = error.cause ?? error.errors?.[0];
  return cause ? `${own}: ${reasonFor(cause)}` : own;
}

const proxied = useProxy();
try {
  await download();
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`it could not be unpacked: ${stderr.split('\n')[0]}`);
} catch (error) {
  console.error(`Electron could not be fetched${proxied ? ' through the proxy' : ''}: ${reasonFor(error)}`);
  console.error(
    'Set HTTPS_PROXY to use a proxy, ELECTRON_MIRROR for another source, or ELECTRON_SKIP_BINARY_DOWNLOAD=1 to do without.',
  );
  process.exit(1);
}
