import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openApplication, type Application } from '../../../src-main/hosts/application.ts';
import { startWebServer, type WebServer } from '../../../src-main/hosts/web/server.ts';
import { MAX_REQUEST_BYTES } from '../../../src-shared/host/transport.ts';
import { makeFolder, removeFolder } from '../../support/temporary.ts';
import { smallWard } from '../small-ward.ts';

const top = makeFolder();
const folder = join(top, 'page');
let application: Application;
let server: WebServer;
let url: URL;
let token: string;

/** Not `fetch`, which tidies paths and will not send another Host. */
function send(path: string, headers: Record<string, string> = {}, body?: string) {
  return new Promise<{ status?: number; headers: any; body: string }>((resolve, reject) => {
    const options = { path, headers, method: body === undefined ? 'GET' : 'POST', agent: false };
    request(url.origin, options, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

const bearer = () => ({ Authorization: `Bearer ${token}` });
const LIST = JSON.stringify({ name: 'units.list' });

beforeAll(async () => {
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), '<p>page</p>');
  writeFileSync(join(folder, 'assets/app.js'), '// script');
  writeFileSync(join(top, 'page-private.txt'), 'private');
  symlinkSync(top, join(folder, 'link'), 'junction');
  application = await openApplication(join(top, 'data'));
  server = await startWebServer({ core: application.core, folder, port: 0 });
  url = new URL(server.url);
  token = url.searchParams.get('token')!;
});

afterAll(async () => {
  await server.close();
  await application.close();
  removeFolder(top);
});

describe('the loopback host', () => {
  it('serves the page at its printed address, under a strict policy', async () => {
    const page = await send(url.pathname + url.search);
    expect(url.hostname).toBe('127.0.0.1');
    expect(page).toMatchObject({ status: 200, body: '<p>page</p>' });
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(page.headers['referrer-policy']).toBe('no-referrer');
  });

  it('refuses a missing or wrong token everywhere', async () => {
    for (const query of ['', '?token=', `?token=${token.slice(1)}x`]) {
      for (const path of ['/', '/index.html', '/assets/app.js', '/api/events']) {
        expect((await send(path + query)).status).toBe(401);
      }
      expect((await send(`/api/request${query}`, {}, LIST)).status).toBe(401);
    }
  });

  it('lets its cookie fetch files, and nothing else', async () => {
    const [cookie] = (await send(`/${url.search}`)).headers['set-cookie'];
    expect(cookie).not.toContain(token);
    const headers = { Cookie: cookie.split(';')[0] };
    const script = await send('/assets/app.js', headers);
    expect([script.status, script.headers['content-type']]).toEqual([200, 'text/javascript; charset=utf-8']);
    for (const path of ['/api/request', '/%61pi/request', '/assets/../api/request']) {
      expect((await send(path, headers, LIST)).status).toBe(401);
    }
  });

  it('refuses a foreign Host or Origin even with the token', async () => {
    const status = async (headers: object) =>
      (await send('/api/request', { ...bearer(), ...headers }, LIST)).status;
    expect(await status({ Origin: url.origin })).toBe(200);
    expect(await status({ Host: `localhost:${url.port}` })).toBe(200);
    expect(await status({ Host: `other.invalid:${url.port}` })).toBe(403);
    for (const Origin of ['http://other.invalid', 'http://127.0.0.1:1', 'null']) {
      expect(await status({ Origin })).toBe(403);
    }
  });

  it('serves nothing outside its folder', async () => {
    const ways = [
      '/../',
      '/..%2f',
      '/%2e%2e/',
      '/..%5c',
      '/assets/..%2f..%2f',
      '/link/',
      `/${encodeURI(top)}/`,
    ];
    for (const path of [...ways.map((way) => `${way}page-private.txt`), '/%', '/%00', '/assets']) {
      expect((await send(path, bearer())).status, path).toBeOneOf([400, 404]);
    }
  });

  it('refuses a body that is too large, before it is sent', async () => {
    const headers = { ...bearer(), 'Content-Length': String(MAX_REQUEST_BYTES + 1) };
    expect(await send('/api/request', headers, '')).toMatchObject({
      status: 413,
      body: expect.stringContaining('too large'),
    });
  });

  it('answers any malformed request with an input error', async () => {
    const named = fc.record({
      name: fc.constantFrom('week.edit', 'constructor', '__proto__'),
      input: fc.jsonValue(),
    });
    const bodies = fc.oneof(
      fc.string(),
      fc.json(),
      named.map((value) => JSON.stringify(value)),
    );
    await fc.assert(
      fc.asyncProperty(bodies, async (body) => {
        const reply = JSON.parse((await send('/api/request', bearer(), body)).body);
        expect(reply).toMatchObject({ ok: false, error: { code: 'input' } });
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("streams the core's events", async () => {
    const stream = await fetch(new URL(`/api/events${url.search}`, url));
    const create = { name: 'unit.createFromProblem', input: { problem: smallWard() } };
    const { value } = JSON.parse((await send('/api/request', bearer(), JSON.stringify(create))).body);
    const expected = `data: {"name":"units.changed","data":{"unitId":${value.id}}}\n\n`;
    let heard = '';
    for await (const chunk of stream.body!.pipeThrough(new TextDecoderStream())) {
      if ((heard += chunk).includes(expected)) break;
    }
    expect(heard).toContain(expected);
  });

  it('has a new token at each launch, and names a port that is taken', async () => {
    const site = { core: application.core, folder };
    await expect(startWebServer({ ...site, port: Number(url.port) })).rejects.toThrow(
      `port ${url.port} is in use`,
    );
    const other = await startWebServer({ ...site, port: 0 });
    await other.close();
    expect(other.url).not.toContain(token);
  });
});
