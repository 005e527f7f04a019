import { expect, it } from 'vitest';
import { windowsAround } from '../../../src-main/core/night/hours.ts';

// London's clocks go forward at 01:00 UTC on 28 March 2027, and back at 01:00 UTC on 31 October.
it.each([
  ['before the hours', '01-05T00:59', '01:00', '05:00', ['01-04T01:00', '01-04T05:00', '01-05T01:00']],
  ['as they begin', '01-05T01:00', '01:00', '05:00', ['01-05T01:00', '01-05T05:00', '01-06T01:00']],
  ['across midnight', '01-05T02:00', '22:00', '04:00', ['01-04T22:00', '01-05T04:00', '01-05T22:00']],
  ['all day', '01-05T02:00', '06:00', '06:00', ['01-04T06:00', '01-05T06:00', '01-05T06:00']],
  ['with a lost hour', '03-28T02:00', '01:00', '05:00', ['03-28T01:00', '03-28T04:00', '03-29T00:00']],
  ['with a doubled hour', '10-31T01:30', '01:00', '05:00', ['10-31T00:00', '10-31T05:00', '11-01T01:00']],
])('finds the learning hours %s', (_, now, learnFrom, learnUntil, expected) => {
  const { latest, next } = windowsAround(
    Date.parse(`2027-${now}Z`),
    { learnFrom, learnUntil },
    'Europe/London',
  );
  expect([latest.start, latest.end, next.start].map((at) => new Date(at).toISOString().slice(5, 16))).toEqual(
    expected,
  );
});
