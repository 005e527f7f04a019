import ICAL from 'ical.js';
import { expect, it } from 'vitest';
import { startCore } from '../core/harness.ts';
import { ward } from '../formats/importing.ts';

const on = (employee: string, date: string, shift: string) => ({ employee, date, shift, task: 'nurse' });

it('names such as Nováková or 张伟 go out to CSV as Excel needs them', async () => {
  const core = await startCore();
  const { weekId } = await core.addUnit({
    problem: ward(),
    assignments: [on('b', '2027-01-04', 'E'), on('c', '2027-01-04', 'N')],
    overrides: [],
  });
  const bytes = Buffer.from((await core.ask('export.file', { weekId, format: 'csv' })).base64, 'base64');

  // Without the mark, or with a sep= line, Excel reads the file in a legacy code page.
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(bytes.subarray(3).toString()).toBe(
    'employee,date,shift,task,name\r\nb,2027-01-04,E,nurse,Bo Nováková\r\nc,2027-01-04,N,nurse,张伟\r\n',
  );
});

it('a calendar exported again after a change updates its events, and doubles none', async () => {
  const core = await startCore();
  const [FRI, SAT, SUN] = ['2027-03-26', '2027-03-27', '2027-03-28'];
  const assignments = [on('a', FRI, 'E'), on('a', SAT, 'N'), on('b', SUN, 'E')];
  const { weekId, unitId } = await core.addUnit({
    problem: ward({ start: '2027-03-22' }),
    assignments,
    overrides: [],
  });

  // What a calendar does: one event for each id, replaced only by a later sequence.
  const calendar = new Map<string, ICAL.Event>();
  async function send(person?: string) {
    core.time.now += 60_000;
    const { base64 } = await core.ask('export.file', { weekId, format: 'ics', person });
    for (const part of ICAL.Component.fromString(
      Buffer.from(base64, 'base64').toString(),
    ).getAllSubcomponents('vevent')) {
      const event = new ICAL.Event(part);
      if (event.sequence > (calendar.get(event.uid)?.sequence ?? -1)) calendar.set(event.uid, event);
    }
    return [...calendar.values()]
      .filter(({ component }) => component.getFirstPropertyValue('status') !== 'CANCELLED')
      .map(({ summary, startDate, endDate }) => `${summary} ${startDate} ${endDate}`);
  }

  // London's clocks go forward on the Saturday night, which so ends at 05:00 UTC.
  expect(await send('a')).toEqual([
    'Early (Nurse) 2027-03-26T07:00:00Z 2027-03-26T15:00:00Z',
    'Night (Nurse) 2027-03-27T22:00:00Z 2027-03-28T05:00:00Z',
  ]);
  await core.edit(weekId, { kind: 'setRoster', assignments: [on('a', FRI, 'N'), on('b', SUN, 'E')] });
  await core.ask('unit.rename', { unitId, name: 'Ward 5' });
  await core.restart();
  expect(await send()).toEqual([
    'Ada Example: Night (Nurse) 2027-03-26T22:00:00Z 2027-03-27T06:00:00Z',
    'Bo Nováková: Early (Nurse) 2027-03-28T06:00:00Z 2027-03-28T14:00:00Z',
  ]);
  expect(calendar.size).toBe(3);
});
