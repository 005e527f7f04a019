import type { Draft, SolveRequest } from '../../src-shared/domain/solving.ts';
import { solve } from '../engine/solve.ts';
import type { JobContext } from './job.ts';
import { searchControl } from './search-control.ts';

export function run(request: SolveRequest, context: JobContext<Draft>): Promise<Draft> {
  return solve(request, searchControl(context));
}
