import type { Api, RequestName } from '../../src-shared/contract/contract.ts';
import type { Result } from '../../src-shared/contract/request.ts';
import { megabytes } from '../../src-shared/files/limits.ts';
import { MAX_REQUEST_BYTES } from '../../src-shared/host/transport.ts';

export const TOO_LARGE = `The request is too large: the limit is ${megabytes(MAX_REQUEST_BYTES)}.`;

function refusal(message: string): string {
  return JSON.stringify({ ok: false, error: { code: 'input', message } } satisfies Result<never>);
}

function parse(json: string): { name?: unknown; input?: unknown } | null {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}

/** Answers what a page sent, JSON text to JSON text. The core checks the name and the arguments. */
export async function answerRequest(core: Api, json: unknown): Promise<string> {
  if (typeof json === 'string' && json.length > MAX_REQUEST_BYTES) return refusal(TOO_LARGE);
  const { name, input = {} } = (typeof json === 'string' && parse(json)) || {};
  if (typeof name !== 'string') return refusal('A request must be JSON, with a name and an input.');
  return JSON.stringify(await core.handle(name as RequestName, input as never));
}
