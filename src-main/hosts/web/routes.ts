import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import type { Api } from '../../../src-shared/contract/contract.ts';
import { ROUTES } from '../../../src-shared/host/routes.ts';
import { MAX_REQUEST_BYTES } from '../../../src-shared/host/transport.ts';
import { answerRequest, TOO_LARGE } from '../answer-request.ts';
import { SECURITY_HEADERS, servePageFile } from '../page-files.ts';
import { requireOwnAddress, requireToken } from './guard.ts';

export interface Site {
  core: Api;
  /** The built screens. */
  folder: string;
  port: number;
  token: string;
}

export function createRoutes({ core, folder, port, token }: Site): Hono {
  const routes = new Hono();

  routes.use(async (context, next) => {
    await next();
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) context.header(name, value);
  });
  routes.use(requireOwnAddress(port), requireToken(token, port));

  routes.post(
    ROUTES.request,
    bodyLimit({ maxSize: MAX_REQUEST_BYTES, onError: (context) => context.text(TOO_LARGE, 413) }),
    async (context) => {
      const reply = await answerRequest(core, await context.req.text());
      return context.body(reply, 200, { 'Content-Type': 'application/json' });
    },
  );

  routes.get(ROUTES.events, (context) =>
    streamSSE(context, async (stream) => {
      const left = new Promise<void>((resolve) => stream.onAbort(resolve));
      const unsubscribe = core.subscribe((event) => void stream.write(`data: ${JSON.stringify(event)}\n\n`));
      // Some browsers count the stream as open only once something has come.
      await stream.write('retry: 1000\n\n');
      await left;
      unsubscribe();
    }),
  );

  routes.get('*', (context) => servePageFile(folder, new URL(context.req.url).pathname));
  // The default handler would log the error, which may quote a request.
  routes.onError((_, context) => context.text('The request could not be answered.', 500));
  return routes;
}
