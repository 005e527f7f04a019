import { requireFileSize } from '../../src-shared/files/limits.ts';
import { ROUTES, TOKEN_PARAMETER } from '../../src-shared/host/routes.ts';
import type { NamedFile, OpenFilesOptions, Transport, Unsubscribe } from '../../src-shared/host/transport.ts';

/** A download reads its address a little after the click. */
const DOWNLOAD_LIFETIME_MS = 60_000;

/** Reads a file that was picked or dropped. */
export async function readBrowserFile(file: File): Promise<NamedFile> {
  requireFileSize(file.size, file.name);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function download({ name, bytes }: NamedFile): Promise<boolean> {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
  return true;
}

async function pickFiles({ extensions, multiple = false }: OpenFilesOptions): Promise<NamedFile[]> {
  const accept = extensions.map((extension) => `.${extension}`).join(',');
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    hidden: true,
  });
  document.body.append(input);
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  input.remove();
  return Promise.all([...(input.files ?? [])].map(readBrowserFile));
}

export function browserTransport(): Transport {
  const token = new URLSearchParams(location.search).get(TOKEN_PARAMETER) ?? '';
  const events = new EventSource(`${ROUTES.events}?${new URLSearchParams({ [TOKEN_PARAMETER]: token })}`);
  // Requests wait for the stream, so that none of the events they cause is missed.
  const listening = new Promise((resolve) => (events.onopen = events.onerror = resolve));

  function on(type: string, listener: (event: MessageEvent<string>) => void): Unsubscribe {
    events.addEventListener(type, listener);
    return () => events.removeEventListener(type, listener);
  }

  return {
    host: 'browser',
    async request(name, input) {
      const body = JSON.stringify({ name, input });
      await listening;
      const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
      const response = await fetch(ROUTES.request, { method: 'POST', headers, body }).catch(() => {
        throw new Error(
          'Shiftwright cannot be reached. Start it again, and open the address that it prints.',
        );
      });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
    subscribe: (listener) => on('message', ({ data }) => listener(JSON.parse(data))),
    onCommand: () => () => undefined,
    onConnection(listener) {
      let connected = true;
      const becomes = (state: boolean) => (): void => {
        if (state !== connected) listener((connected = state));
      };
      const stops = [on('open', becomes(true)), on('error', becomes(false))];
      return () => stops.forEach((stop) => stop());
    },
    saveFile: download,
    openFiles: pickFiles,
    print: async () => window.print(),
  };
}
