import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ensureBuilt } from '../../../src-main/hosts/launcher/build.js';
import { ROOT } from '../../../src-main/hosts/launcher/project.js';
import { LAUNCHER, runCli } from '../../support/cli.ts';
import { testFolder } from '../../support/folder.ts';
import { startServer } from '../../support/server.ts';
import { smallWard } from '../small-ward.ts';

/** A folder with ward.json in it, and a way to type commands there. */
function desk(problem: object = smallWard()) {
  const cwd = testFolder();
  const write = (name: string, value: unknown) => writeFileSync(join(cwd, name), JSON.stringify(value));
  write('ward.json', problem);
  return { cwd, write, run: (line: string) => runCli(line.split(' ').filter(Boolean), { cwd }) };
}

describe('the command line', () => {
  it('solves repeatably, and check agrees with what it wrote', async () => {
    const tight = { kind: 'workload', unit: 'shifts', max: 3, weight: 5 };
    const { run } = desk(smallWard({ rules: [...smallWard().rules, tight] }));
    const solved = await run('solve ward.json --steps 5000 --seed 3 --json --out week.csv');
    expect(solved.status).toBe(0);
    // 14 shifts for 4 people who want 3 each: 2 too many, at 5 each.
    expect(solved.json()).toMatchObject({ broken: 0, gaps: 0, cost: 10 });
    const again = await run('solve ward.json --steps 5000 --seed 3 --json');
    expect(again.json().assignments).toEqual(solved.json().assignments);
    const checked = await run('check ward.json --roster week.csv --json');
    expect(checked.json()).toMatchObject({ cost: 10, bound: null, findings: solved.json().findings });
  });

  it('prints a readable roster, and ends with 1 where gaps remain', async () => {
    const { run } = desk(smallWard({ employees: smallWard().employees.slice(0, 2) }));
    const { status, stdout } = await run('solve ward.json --steps 5000');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Ward 4, Mon 4 Jan to Sun 10 Jan 2027\n/);
    expect(stdout).toMatch(/^Nurse A( +[DN.]){7} +40$/m);
    expect(stdout).toMatch(/^Gaps:\n {2}\w{3} \d+ Jan, (Day|Night): 0 of 1 nurse/m);
    // 14 shifts, and 2 people who may work 5 each.
    expect(stdout).toMatch(/^0 broken, 4 gaps, cost 0/m);
  });

  it("mends a roster, keeps past days, and starts from last week's", async () => {
    const { run, write } = desk();
    const { assignments } = (await run('solve ward.json --steps 2000 --json --out week.json')).json();
    const { employee, date } = assignments.find(
      (work: any) => work.date === '2027-01-08' && work.shift === 'D',
    );
    const absence = { kind: 'unavailable', who: [employee], shifts: { dates: [date], types: ['D'] } };
    write('sick.json', smallWard({ rules: [absence] }));
    const mended = await run(
      'repair sick.json --roster week.json --frozen-before 2027-01-08 --steps 5000 --json',
    );
    expect(mended.json()).toMatchObject({ broken: 0, gaps: 0, changes: 2 });

    write('next.json', smallWard({ start: '2027-01-11' }));
    const next = (await run('solve next.json --from week.json --method repair --json')).json();
    const pattern = (roster: any[]) =>
      roster.map((work) => [work.employee, new Date(work.date).getUTCDay(), work.shift]);
    expect(pattern(next.assignments).sort()).toEqual(pattern(assignments).sort());
  });

  it.skipIf(process.platform === 'win32')('prints its best draft on Ctrl-C', async () => {
    await ensureBuilt();
    const sample = join(ROOT, 'resources/samples/hospital.json');
    const child = spawn(process.execPath, [LAUNCHER, 'solve', sample, '--time', '600']);
    expect(String(await once(child.stderr, 'data'))).toMatch(/ s: \d+ broken/);
    // As from both the terminal and npm.
    child.kill('SIGINT');
    child.kill('SIGINT');
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
    expect(stdout).toMatch(/^0 broken, \d+ gaps?, cost/m);
    expect(status).toBe(stdout.includes(' 0 gaps') ? 0 : 1);
  });

  it.each([
    ['', 'Usage: shiftwright'],
    ['slove ward.json', 'Did you mean solve?'],
    ['solve ward.json --time 0', "'--time <seconds>' argument '0' is invalid"],
    ['solve ward.json --seed 1.5', 'whole number'],
    ['solve ward.json --method best', 'Allowed choices are auto'],
    ['repair ward.json --roster r.json --frozen-before 2027-02-30', 'real date'],
    ['solve ward.json --frozen-before 2027-01-06', 'needs --from'],
    ['solve missing.json', 'missing.json: cannot be read: there is no such file'],
    ['solve .', '.: cannot be read: it is a folder'],
    ['solve bad.json', 'bad.json: days'],
    ['solve ward.json --out week.doc', 'week.doc: the name must end in'],
    ['solve ward.json --out none/week.csv', 'its folder does not exist'],
    ['solve ward.json --out ./ward.json', 'the command reads this file'],
    ['check ward.json', "required option '--roster <roster>'"],
  ])('refuses "%s" with status 2 and a cause', async (line, cause) => {
    const { run, write } = desk();
    write('bad.json', smallWard({ days: 0 }));
    const { status, stdout, stderr } = await run(line);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  });

  it('gives its version, and help with examples', async () => {
    const { run } = desk();
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
    const help = await run('solve --help');
    expect(help).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:\n  shiftwright solve'),
    });
  });

  it('sends all of a large result to a slow reader, and is quiet if the reader leaves', async () => {
    // 1,400 gaps of 500 letters each are far more than a pipe holds.
    const { cwd, write } = desk(smallWard({ days: 700, tasks: [{ id: 'nurse', name: 'x'.repeat(500) }] }));
    write('empty.json', { assignments: [] });
    await ensureBuilt();
    const start = () =>
      spawn(process.execPath, [LAUNCHER, 'check', 'ward.json', '--roster=empty.json', '--json'], { cwd });
    const slow = start();
    await once(slow.stdout, 'readable');
    await sleep(200);
    expect(JSON.parse(await text(slow.stdout)).findings).toHaveLength(1400);

    const left = start();
    left.stdout.destroy();
    expect(await Promise.all([text(left.stderr), once(left, 'close')])).toEqual(['', [1, null]]);
  });

  it('imports a unit that the app then shows, but not while the app has the data', async () => {
    const { run, cwd, write } = desk();
    write('bad.json', smallWard({ days: 0 }));
    expect((await run('import bad.json --data data')).status).toBe(2);
    expect(existsSync(join(cwd, 'data'))).toBe(false);
    expect((await run('import ward.json --data ward.json')).status).toBe(2);

    mkdirSync(join(cwd, 'data'));
    expect((await run('import ward.json --data data --json')).json()).toMatchObject({
      unit: 'Ward 4',
      days: 7,
    });
    const server = await startServer({ dataDir: join(cwd, 'data') });
    onTestFinished(() => server.stop());
    expect((await run('import ward.json --data data')).status).toBe(2);
    expect((await run('serve --data data')).status).toBe(2);
    expect((await server.request('units.list')).value).toMatchObject([{ name: 'Ward 4', weekCount: 1 }]);
  });
});
