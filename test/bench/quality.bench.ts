/**
 * The optimiser on public instances, against their best known costs and the plain MIP on HiGHS.
 * `--sets=a,b` picks sets, `--only=x,y` instances, `--seconds=S` another time limit, and `--no-mip` leaves out the baseline.
 */
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { lacksData } from '../support/benchmark-data.ts';
import { publishedCosts } from '../support/instances.ts';

const { values: flags } = parseArgs({
  strict: false,
  options: { sets: { type: 'string' }, only: { type: 'string' }, seconds: { type: 'string' } },
});
if (lacksData('the optimiser’s benchmark')) process.exit(0);

const curtois = publishedCosts('curtois-qu').map((row) => ({
  name: row.Instance,
  best: Number(row['Best known']),
}));
const fourWeeks = publishedCosts('inrc2').filter((row) => row.Instance.includes('w4'));
const [small, large] = [
  curtois.filter(({ name }) => Number(name) <= 19),
  curtois.filter(({ name }) => Number(name) > 19),
];
const inrc = (column: string) =>
  fourWeeks.map((row) => ({ name: row.Instance, best: Number(row[column]) })).filter(({ best }) => best > 0);

const SETS = {
  short: { instances: small, seconds: 10, target: '3% on average' },
  long: {
    instances: small,
    seconds: 60,
    mip: true,
    target: '0.5% on average, none beyond 3%, never worse than the MIP',
  },
  'large-short': { instances: large, seconds: 60, target: 'legal, under 2 GB' },
  'large-long': { instances: large, seconds: 600, target: '15% on average, under 2 GB' },
  static: { instances: inrc('Static'), seconds: 120, target: '4% on average' },
  weekly: { instances: inrc('Weekly'), seconds: 120, weekly: true, target: '8% on average' },
};

/** Each run has a process of its own, so that it starts cold and its memory is its own. */
function measure(name: string, seconds: number, solver: string) {
  const script = `${import.meta.dirname}/quality-run.ts`;
  return JSON.parse(
    execFileSync(process.execPath, [script, name, String(seconds), solver], { encoding: 'utf8' }),
  );
}

const words = (run: { broken: number; gaps: number; cost: number } | null) =>
  !run
    ? 'none'
    : run.broken + run.gaps > 0
      ? `ILLEGAL (${run.broken} broken, ${run.gaps} gaps)`
      : String(run.cost);

for (const [setName, set] of Object.entries(SETS)) {
  if (flags.sets && !String(flags.sets).split(',').includes(setName)) continue;
  const seconds = Number(flags.seconds ?? (flags.quick ? set.seconds / 10 : set.seconds));
  const chosen = set.instances.filter(({ name }, index) =>
    flags.only ? String(flags.only).split(',').includes(name) : !flags.quick || index % 5 === 0,
  );
  if (chosen.length === 0) continue;
  console.log(`${setName}, ${seconds} s (target at ${set.seconds} s: ${set.target})`);
  const excesses = chosen.map(({ name, best }) => {
    const ours = measure(name, seconds, 'weekly' in set ? 'weekly' : 'auto');
    const excess = ours.broken + ours.gaps > 0 ? Infinity : 100 * (ours.cost / best - 1);
    const baseline = 'mip' in set && !flags['no-mip'] ? `, MIP ${words(measure(name, seconds, 'mip'))}` : '';
    console.log(
      `  ${name}: ${words(ours)} against ${best} (${excess.toFixed(2)}%), bound ${ours.bound}, ${ours.seconds.toFixed(1)} s, ${ours.megabytes} MB${baseline}`,
    );
    return excess;
  });
  console.log(
    `  mean ${(excesses.reduce((sum, excess) => sum + excess) / excesses.length).toFixed(2)}%, worst ${Math.max(...excesses).toFixed(2)}%`,
  );
}
