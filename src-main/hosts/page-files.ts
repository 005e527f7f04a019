import { readFile, realpath } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { getMimeType } from 'hono/utils/mime';

/** Styles may be inline, as components place menus and colour shifts with them. Scripts may not. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
} as const;

/** Serves the built screens to either host. Whatever does not lead to a file inside `folder` is not found. */
export async function servePageFile(folder: string, pathname: string): Promise<Response> {
  try {
    const name = pathname === '/' ? 'index.html' : decodeURIComponent(pathname);
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, name))]);
    if (file.startsWith(root + sep)) {
      const type = getMimeType(file) ?? 'application/octet-stream';
      return new Response(await readFile(file), { headers: { ...SECURITY_HEADERS, 'Content-Type': type } });
    }
  } catch {
    // A malformed name, a folder and a missing file all get the same answer.
  }
  return new Response('Not found.', { status: 404, headers: SECURITY_HEADERS });
}
