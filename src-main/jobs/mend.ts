import type { Draft, MendRequest } from '../../src-shared/domain/solving.ts';
import type { JobContext } from './job.ts';
import { searchControl } from './search-control.ts';

const ENGINE = '../engine/mend.ts';

export async function run(request: MendRequest, context: JobContext<Draft>): Promise<Draft> {
  const { mend } = await import(/* @vite-ignore */ ENGINE);
  return mend(request, searchControl(context));
}
