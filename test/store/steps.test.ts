import { expect, it } from 'vitest';
import { openDatabase } from '../../src-main/store/database.ts';
import { MOST_STEPS } from '../../src-main/store/steps.ts';
import { storeOn } from '../../src-main/store/store.ts';
import { wardWeek } from '../planning/ward.ts';

async function oneUnit() {
  const database = await openDatabase(':memory:', { beforeMigrating: async () => {} });
  const store = storeOn(database);
  return { ...store, database, unitId: store.units.create('Ward', wardWeek()) };
}

it('forgets the oldest steps past its limit, with their rows', async () => {
  const { database, steps, units, unitId } = await oneUnit();
  for (let count = 1; count <= MOST_STEPS + 2; count++) {
    steps.record({ unitId, label: 'Rename' }, (step) => units.rename(step, unitId, `Name ${count}`));
  }
  while (steps.take(unitId, 'undo'));
  expect(units.get(unitId).name).toBe('Name 2');
  expect(database.prepare('SELECT count(*) FROM step_rows').pluck().get()).toBe(MOST_STEPS);
});

it('keeps nothing of a step that fails half way', async () => {
  const { steps, units, unitId } = await oneUnit();
  const failing = () =>
    steps.record({ unitId, label: 'Rename' }, (step) => {
      units.rename(step, unitId, 'Other');
      throw new Error('half way');
    });
  expect(failing).toThrow('half way');
  expect([units.get(unitId).name, steps.state(unitId).undo]).toEqual(['Ward', null]);
});

it('undoes a step that was recorded before its table gained a column', async () => {
  const { database, steps, units, unitId } = await oneUnit();
  steps.record({ unitId, label: 'Rename' }, (step) => units.rename(step, unitId, 'Other'));
  database.exec("ALTER TABLE units ADD COLUMN site TEXT NOT NULL DEFAULT 'main'");
  steps.take(unitId, 'undo');
  expect(units.get(unitId).name).toBe('Ward');
});
