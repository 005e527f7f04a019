import type { Session, WebContents } from 'electron';
import { developmentUrl, isOwnUrl } from './page-address.ts';

/** The page shows the app and nothing else: no other window, page, frame or link. */
export function lockContents(contents: WebContents): void {
  const stayHome = (event: { url: string; preventDefault(): void }): void => {
    if (!isOwnUrl(event.url)) event.preventDefault();
  };
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', stayHome);
  contents.on('will-frame-navigate', stayHome);
  contents.on('will-redirect', stayHome);
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

/** Electron grants every permission by default, and its spelling checker fetches dictionaries. */
export function lockSession(session: Session): void {
  const allows = (permission: string, url: string): boolean =>
    permission === 'clipboard-sanitized-write' && isOwnUrl(url);
  session.setPermissionRequestHandler((_, permission, answer, { requestingUrl }) =>
    answer(allows(permission, requestingUrl)),
  );
  session.setPermissionCheckHandler((_, permission, origin) => allows(permission, origin));
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);

  const viteHost = URL.parse(developmentUrl() ?? '')?.host;
  const urls = ['http', 'https', 'ws', 'wss'].map((scheme) => `${scheme}://*/*`);
  session.webRequest.onBeforeRequest({ urls }, ({ url }, answer) =>
    answer({ cancel: new URL(url).host !== viteHost }),
  );
}
