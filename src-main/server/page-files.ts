// The built renderer, as both the server and the desktop's protocol hand it out.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

/** Every bundle of the main process lies directly in out/main. */
const PAGE_FOLDER = join(import.meta.dirname, '../renderer');

/** No part can be empty or start with a dot, and nothing is decoded, so none leaves the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The one style element that Cytoscape.js injects. */
const CYTOSCAPE_STYLE = '.__________cytoscape_container { position: relative; }';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  `style-src 'self' 'sha256-${createHash('sha256').update(CYTOSCAPE_STYLE).digest('base64')}'`,
  // Svelte's templates carry style attributes.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The address holds the token. With `no-referrer`, a browser may send "Origin: null" even to us.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export interface PageFile {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | null;
}

export async function readPageFile(pathname: string): Promise<PageFile> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const type = CONTENT_TYPES[extname(path)];
  if (type && PLAIN_PATH.test(path)) {
    const body = await readFile(join(PAGE_FOLDER, path)).catch(() => null);
    if (body) return { status: 200, headers: { ...SECURITY_HEADERS, 'Content-Type': type }, body };
  }
  // Browsers ask for this icon unbidden, and log an error if it is missing.
  return { status: path === '/favicon.ico' ? 204 : 404, headers: SECURITY_HEADERS, body: null };
}
