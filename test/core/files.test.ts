import { expect, it } from 'vitest';
import { wardWeek } from '../formats/importing.ts';
import { startCore } from './harness.ts';

const filesOf = (text: string) => [{ name: 'rota.csv', base64: Buffer.from(text).toString('base64') }];
const ROTA = filesOf('Name,2027-01-03,2027-01-04,2027-01-05\nAda Example,N,,LD\nCy Madeup,,E,leave');
const codes = [{ code: 'LD', meaning: { kind: 'times', start: '07:00', end: '19:30' } } as const];

it('stores nothing until every question is answered, and then one undoable step', async () => {
  const core = await startCore();
  const { unitId, weekId } = await core.addUnit(wardWeek());
  const { problem } = await core.get(weekId);
  expect(await core.ask('import.preview', { weekId, files: ROTA })).toMatchObject({ ready: false });
  await expect(core.ask('import.apply', { weekId, files: ROTA })).rejects.toThrow(
    'input: The file has open questions',
  );

  await core.ask('import.apply', { weekId, files: ROTA, choices: { codes } });
  expect(await core.get(weekId)).toMatchObject({
    undo: { undo: 'Import roster' },
    assignments: [
      { employee: 'cy-madeup', shift: 'E' },
      { employee: 'a', shift: 'LD' },
    ],
    problem: {
      history: [{ employee: 'a', date: '2027-01-03' }],
      rules: [{ kind: 'rest' }, { kind: 'leave' }],
    },
  });
  await core.ask('unit.undo', { unitId });
  expect(await core.get(weekId)).toMatchObject({ problem, assignments: [], undo: { undo: null } });
});

it('remembers codes for their own unit alone, across a restart', async () => {
  const core = await startCore();
  const [own, other] = [await core.addUnit(wardWeek()), await core.addUnit(wardWeek())];
  const files = filesOf('Name,2027-01-04\nAda Example,X');
  await core.ask('import.apply', {
    weekId: own.weekId,
    files,
    choices: { codes: [{ code: 'X', meaning: { kind: 'leave' } }] },
  });
  await core.restart();
  const codesIn = async ({ weekId }: typeof own) =>
    (await core.ask('import.preview', { weekId, files })).codes;
  expect(await codesIn(own)).toMatchObject([{ meaning: { kind: 'leave' }, source: 'remembered' }]);
  expect(await codesIn(other)).toMatchObject([{ meaning: null }]);
});

it('does not write over an edit made while the file was read', async () => {
  const core = await startCore();
  const { weekId } = await core.addUnit(wardWeek());
  const importing = core.handle('import.apply', { weekId, files: ROTA, choices: { codes } });
  await core.edit(weekId, {
    kind: 'assign',
    assignment: { employee: 'b', date: '2027-01-04', shift: 'N', task: 'nurse' },
  });
  expect(await importing).toMatchObject({ error: { code: 'conflict' } });
  expect((await core.get(weekId)).assignments).toHaveLength(1);
});

it('lists changes from the published version, under a name that any system accepts', async () => {
  const core = await startCore();
  const { weekId } = await core.addUnit(wardWeek({ name: '../A/E: "days"' }));
  await expect(core.ask('export.file', { weekId, format: 'txt' })).rejects.toThrow('has not been published');
  await core.ask('week.publish', { weekId });
  await core.edit(weekId, {
    kind: 'assign',
    assignment: { employee: 'b', date: '2027-01-04', shift: 'N', task: 'nurse' },
  });
  const { name, base64 } = await core.ask('export.file', { weekId, format: 'changes.csv', separator: ';' });
  expect(name).toBe('A E days 2027-01-04.changes.csv');
  expect(Buffer.from(base64, 'base64').toString()).toContain(
    'Bo Nováková;2027-01-04;Off;Night 22:00–06:00 (Nurse)',
  );
});
