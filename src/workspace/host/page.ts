import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "worker-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SECURITY_HEADERS = {
  'content-security-policy': POLICY.join('; '),
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The shape of the names that the build gives. It leaves no way to climb out of the folder. */
const BUILT_NAME = /^(assets\/)?\w[\w.-]*$/;

export interface PageFile {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** A file of the built page, by its address below the page's own. */
export async function pageFile(outFolder: string, address: string): Promise<PageFile | undefined> {
  const name = address || 'index.html';
  const type = CONTENT_TYPES[extname(name)];
  if (!type || !BUILT_NAME.test(name)) return undefined;
  const body = await readFile(join(outFolder, 'renderer', name)).catch(() => undefined);
  return body && { body, headers: { ...SECURITY_HEADERS, 'content-type': type } };
}
