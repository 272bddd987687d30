import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port, since an SSH tunnel may change it. Another name means that DNS was pointed here by someone else. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

export function newToken(): string {
  return randomBytes(24).toString('hex');
}

/**
 * The address that a request asks for below the token, or `undefined` for one that must be refused. The token is in the
 * path rather than in a cookie, which every other server on this machine would be sent too.
 */
export function admit({ headers, method, url = '' }: IncomingMessage, token: string): string | undefined {
  const { host = '', origin, upgrade } = headers;
  if (!LOOPBACK_HOST.test(host)) return undefined;
  const onlyReads = method === 'GET' && upgrade === undefined;
  if (origin === undefined ? !onlyReads : origin !== `http://${host}`) return undefined;
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, expected.length);
  return given.length === expected.length && timingSafeEqual(given, expected) ? url.slice(expected.length) : undefined;
}
