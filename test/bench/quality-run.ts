/** One run of the optimiser's benchmark: `INSTANCE SECONDS auto|weekly|mip`. It prints the plain checker's score as JSON. */
import { solveMip } from '../../src-main/engine/mip/solve-mip.ts';
import { rosterOf } from '../../src-main/engine/model/matrix.ts';
import { compile } from '../../src-main/engine/model/model.ts';
import { JobThread } from '../../src-main/jobs/thread.ts';
import { checkRoster } from '../../src-shared/rules/check.ts';
import { readInstance } from '../support/instances.ts';

const [name, limit, solver] = process.argv.slice(2);
const problem = readInstance(name);
const seconds = Number(limit);
const started = performance.now();

async function byMip() {
  const model = compile(problem);
  const { matrix, bound } = await solveMip(model, { seconds }, { now: () => performance.now() });
  return matrix && { assignments: rosterOf(model.period, matrix), bound };
}

const draft = await (solver === 'mip'
  ? byMip()
  : new JobThread().run('solve', { problem, method: 'auto', seed: 1, seconds, weekly: solver === 'weekly' }));
const cost = {
  seconds: (performance.now() - started) / 1000,
  megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
};
const report = draft && checkRoster(problem, draft.assignments);
console.log(JSON.stringify(report ? { ...report, findings: undefined, bound: draft.bound, ...cost } : null));
