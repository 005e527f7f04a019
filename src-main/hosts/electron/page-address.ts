import { app, protocol } from 'electron';
import { RENDERER_DIR } from '../folders.ts';
import { servePageFile } from '../page-files.ts';

const SCHEME = 'app';
const BUILT_PAGE = `${SCHEME}://shiftwright/`;

/** Vite's address under `npm run dev`. An installed app never takes one from its environment. */
export function developmentUrl(): string | undefined {
  return app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
}

export function pageUrl(): string {
  return developmentUrl() ?? BUILT_PAGE;
}

/** Compares protocol and host, because every `app:` address has the origin "null". */
export function isOwnUrl(address: string): boolean {
  const [url, own] = [URL.parse(address), new URL(pageUrl())];
  return url?.protocol === own.protocol && url.host === own.host;
}

/** Call before the app is ready. */
export function registerPageScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

/** Call once the app is ready, before a page loads. */
export function servePage(): void {
  protocol.handle(SCHEME, ({ url }) =>
    isOwnUrl(url) ? servePageFile(RENDERER_DIR, new URL(url).pathname) : new Response(null, { status: 404 }),
  );
}
