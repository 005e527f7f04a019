import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readProblem } from '../../src-main/formats/read-problem.ts';
import { readRoster } from '../../src-main/formats/read-roster.ts';
import { addDays } from '../../src-shared/domain/calendar.ts';
import { checkRoster } from '../../src-shared/rules/check.ts';
import { dataPath, lacksData } from '../support/benchmark-data.ts';
import { CURTOIS_QU, INRC2 } from './benchmark-texts.ts';
import { diskFile, textFile } from './files.ts';

const work = (employee: string, line: string) =>
  [...line].flatMap((shift, day) =>
    shift === '-' ? [] : [{ employee, date: addDays('2027-01-04', day), shift, task: 'work' }],
  );

describe('Curtois & Qu', () => {
  const read = (text: string) => readProblem([textFile(text, 'dir/Tiny.txt')]);
  const problem = read(CURTOIS_QU);

  it('costs requests, shortfall and excess', () => {
    // Day 6 has no early (100), day 0 has a late too many (3), A misses a wish (2), B works against one (5).
    const report = checkRoster(problem, [...work('A', 'EEE----'), ...work('B', 'L--EEE-')]);
    expect(report).toMatchObject({ broken: 0, gaps: 0, cost: 110 });
    expect(problem).toMatchObject({ name: 'Tiny', start: '2027-01-04', days: 7, timeZone: 'UTC' });
  });

  it.each([
    ['a barred succession', 'B', 'LE-----', 'succession'],
    ['a cap of zero', 'A', 'L------', 'unavailable'],
    ['a cap', 'B', 'LL-----', 'workload'],
    ['a day off', 'A', '---EE--', 'unavailable'],
    ['a long run', 'B', 'EEEE---', 'run'],
    ['a short run inside the period', 'A', '-E-----', 'run'],
    ['a weekend', 'A', '------E', 'workload'],
    ['too few minutes', 'A', '-------', 'workload'],
  ])('holds %s to be hard', (_, employee, line, kind) => {
    const other = work(employee === 'A' ? 'B' : 'A', 'E------');
    const { findings } = checkRoster(problem, [...work(employee, line), ...other]);
    expect(findings.filter(({ level }) => level === 'broken').map((finding) => finding.kind)).toEqual([kind]);
  });

  it('refuses the file cut off anywhere', () => {
    for (let length = 1; length < CURTOIS_QU.trimEnd().length; length++)
      expect(() => read(CURTOIS_QU.slice(0, length)), `${length}`).toThrow(/^dir\/Tiny.txt: /);
  });

  it('names the line and the cause', () => {
    expect(() => read(CURTOIS_QU.replace('A,4,E,2', 'A,4,X,2'))).toThrow('line 12: there is no shift "X"');
    expect(() => read(CURTOIS_QU.replace('A,4,E,2', 'A,7,E,2'))).toThrow(
      /line 12: the day .* 0 to 6, not "7"/,
    );
  });
});

describe('INRC-II', () => {
  const read = (texts: string[]) => readProblem(texts.map((text, index) => textFile(text, `part${index}`)));

  it('carries runs and totals over from the history', () => {
    const problem = read(INRC2);
    const past = problem.history.map(({ employee, date, shift }) => `${employee} ${date.slice(5)} ${shift}`);
    expect(past).toEqual(['Ann 01-03 Night', 'Ann 01-02 Early', 'Ann 01-01 Early', 'Bo 01-01 Early']);
    expect(problem.historyFrom).toBe('2026-12-31');
    expect(problem.rules).toContainEqual({
      kind: 'workload',
      who: ['Ann'],
      unit: 'shifts',
      min: 1,
      max: 6,
      weight: 20,
    });
  });

  it('refuses each file cut off anywhere', () => {
    INRC2.forEach((text, index) => {
      for (let length = 1; length < text.trimEnd().length; length++)
        expect(() => read(INRC2.with(index, text.slice(0, length)))).toThrow(`part${index}: `);
    });
  });

  it('refuses a wrong set of files', () => {
    expect(() => read(INRC2.slice(0, 2))).toThrow('needs 1 week file, not 0');
    expect(() => read([INRC2[0], INRC2[2]])).toThrow('0 history files');
    expect(() => read(INRC2.with(2, INRC2[2].replace('tiny', 'other')))).toThrow('for scenario "other"');
  });
});

describe.skipIf(lacksData('the published benchmark files'))('published instances', () => {
  it('reads every Curtois & Qu instance', () => {
    const names = readdirSync(dataPath('curtois-qu')).filter((name) => name.endsWith('.txt'));
    const problems = names.map((name) => readProblem([diskFile(dataPath('curtois-qu', name))]));
    const largest = problems.find(({ name }) => name === 'Instance24')!;
    expect([largest.days, largest.employees.length, largest.shiftTypes.length]).toEqual([364, 150, 32]);
  });

  it("matches the INRC-II validator's cost on every solution", async () => {
    const folders = readdirSync(dataPath('inrc2', 'solutions'));
    expect(folders.length).toBeGreaterThan(0);
    for (const instance of folders) {
      const [scenario, history, weeks] = instance.split('_');
      const names = [
        `Sc-${scenario}`,
        `H0-${scenario}-${history}`,
        ...weeks.split('-').map((week) => `WD-${scenario}-${week}`),
      ];
      const problem = readProblem(
        names.map((name) => diskFile(dataPath('inrc2', 'datasets', scenario, `${name}.txt`))),
      );
      const folder = dataPath('inrc2', 'solutions', instance);
      const solutions = readdirSync(folder).filter((name) => /^sol/i.test(name));
      const roster = await readRoster(
        solutions.map((name) => diskFile(join(folder, name))),
        problem,
      );
      const cost = Number(/Total cost: (\d+)/.exec(readFileSync(join(folder, 'validator.txt'), 'utf8'))![1]);
      const { findings: _findings, ...score } = checkRoster(problem, roster);
      expect(score, instance).toEqual({ broken: 0, gaps: 0, cost });
    }
  });
});

it('calls the people of a benchmark plain staff in its findings', () => {
  const { findings } = checkRoster(readProblem([textFile(CURTOIS_QU)]), []);
  expect(findings.map(({ text }) => text)).toContain('Mon 4 Jan, E: 0 of 1 staff wanted');
});
