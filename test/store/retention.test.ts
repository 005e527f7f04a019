import { expect, it } from 'vitest';
import { expiredBackups } from '../../src-main/store/retention.ts';
import { addDays } from '../../src-shared/domain/calendar.ts';

const backup = (at: string, reason: any = 'daily') => ({ id: at + reason, at, reason, bytes: 1 });
const kept = (all: any[]) => all.filter((each) => !expiredBackups(all).includes(each)).map(({ at }) => at);

it('keeps the last backup of 14 days and of 12 months', () => {
  const dates = Array.from({ length: 500 }, (_, back) => addDays('2027-12-31', -back));
  const left = kept(dates.flatMap((date) => [backup(`${date}T17`), backup(`${date}T08`)]));
  // December's is one of the 14, so the months add 11.
  expect([left.length, left[13], left[14], left.at(-1)]).toEqual([
    25,
    '2027-12-18T17',
    '2027-11-30T17',
    '2027-01-31T17',
  ]);
});

it('expires nothing for age alone, and counts each reason apart', () => {
  const manual = Array.from({ length: 11 }, (_, back) => backup(addDays('2027-12-31', -back), 'manual'));
  expect(expiredBackups([...manual, backup('2020-01-01'), backup('2019-01-01', 'migration')])).toEqual([
    manual[10],
  ]);
});
