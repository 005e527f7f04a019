import type { Draft, SolveRequest } from '../../src-shared/domain/solving.ts';
import type { JobContext } from './job.ts';
import { searchControl } from './search-control.ts';

const ENGINE = '../engine/solve.ts';

export async function run(request: SolveRequest, context: JobContext<Draft>): Promise<Draft> {
  const { solve } = await import(/* @vite-ignore */ ENGINE);
  return solve(request, searchControl(context));
}
