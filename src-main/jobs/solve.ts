import type { Draft, SolveRequest } from '../../src-shared/domain/solving.ts';
import { solve } from '../engine/solve.ts';
import { HelperThreads } from './helper-threads.ts';
import type { JobContext } from './job.ts';
import { searchControl } from './search-control.ts';

export async function run(request: SolveRequest, context: JobContext<Draft>): Promise<Draft> {
  const helpers = new HelperThreads(context.cancelFlag);
  try {
    return await solve(request, { ...searchControl(context), helpers });
  } finally {
    helpers.stop();
  }
}
