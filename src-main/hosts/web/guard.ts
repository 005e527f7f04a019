import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { TOKEN_PARAMETER } from '../../../src-shared/host/routes.ts';

export const LOOPBACK = '127.0.0.1';

const NO_TOKEN =
  'This address is incomplete or out of date. Open the one that Shiftwright printed at its start.';

export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

function matches(given: string | undefined, secret: string): boolean {
  const [first, second] = [Buffer.from(given ?? ''), Buffer.from(secret)];
  return first.length === second.length && timingSafeEqual(first, second);
}

/** A foreign Host is another site's name pointed at this computer; a foreign Origin is another site's page. */
export function requireOwnAddress(port: number): MiddlewareHandler {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  return async (context, next) => {
    const { host = '', origin } = context.req.header();
    if (hosts.includes(host) && (origin === undefined || origin === `http://${host}`)) return next();
    return context.text('Shiftwright answers only its own page on this computer.', 403);
  };
}

/**
 * The page and the API need the token. The page's scripts and fonts cannot carry it, so they get by on a
 * cookie. That has a secret of its own, as browsers also send it to every other port of this computer.
 */
export function requireToken(token: string, port: number): MiddlewareHandler {
  const [cookie, filesSecret] = [`shiftwright-${port}`, newSecret()];
  return async (context, next) => {
    const { req } = context;
    const isPage = req.path === '/';
    const isFile = !isPage && !req.path.startsWith('/api/');
    const allowed =
      matches(req.header('Authorization'), `Bearer ${token}`) ||
      matches(req.query(TOKEN_PARAMETER), token) ||
      (isFile && matches(getCookie(context, cookie), filesSecret));
    if (!allowed) return context.text(NO_TOKEN, 401);
    await next();
    if (isPage) setCookie(context, cookie, filesSecret, { httpOnly: true, sameSite: 'Strict' });
    return undefined;
  };
}
