import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DATABASE_FILE } from '../../src-main/store/data-folder.ts';
import { Models } from '../../src-main/store/models.ts';
import { nightResult } from '../core/night/played-nights.ts';
import type { TestApp } from '../support/browser.ts';
import { soon, useApp } from './app-fixture.ts';
import { seriousFaults } from './axe.ts';
import { ask, button, cell, finish, generate, goTo, storedWeek } from './support.ts';
import { DATES, openUnit, wardProblem } from './ward.ts';

const open = useApp();

/** Eve alone is a porter, and one is needed early on Monday. */
function wardWithPorter() {
  const problem = wardProblem();
  const porter = { task: 'porter', shifts: { types: ['E'], dates: [DATES[0]] }, min: 1, max: 1 };
  return { ...problem, cover: [...problem.cover, porter] };
}

async function expectAccessible({ page }: TestApp) {
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await seriousFaults(page, ['color-contrast'])).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await seriousFaults(page)).toEqual([]);
}

/** A real win for one of Generate's searches takes minutes, and rests on timing. This stores a made-up one. */
async function adoptModel(app: TestApp) {
  const week = await storedWeek(app);
  const { adopted, report } = nightResult({ latest: { week }, seed: 1 });
  const database = new Sqlite(join(app.server.dataDir, DATABASE_FILE));
  const staff = week.problem.employees.map(({ id }) => id);
  new Models(database).adopt(
    week.unitId,
    new Date().toISOString(),
    { model: adopted[0], staff },
    report.lessons[0].evidence!,
  );
  database.close();
}

test('"Learn now" leads to a report, a draft, a ready plan, and a Generate that uses the model', async () => {
  const app = await open();
  const { page } = app;
  const show = (name: string) => page.getByRole('radio', { name }).check();
  await ask(app, 'settings.set', { learnOvernight: false, generateSeconds: 0.2 });
  await openUnit(app, wardWithPorter());
  await goTo(page, 'Learning');
  await page.getByText('No report yet').waitFor();
  await button(page, 'Learn now').click();
  await page.getByRole('row', { name: /^Eve Proven gap: 1 of 1/ }).waitFor({ timeout: 60_000 });
  await page
    .getByRole('region', { name: 'A skill worth teaching' })
    .getByText(/^Porter, to /)
    .waitFor();
  await expectAccessible(app);
  // The lessons would take minutes, so the run is stopped, and finished from its checkpoint in a hurry.
  await button(page, 'Stop').click();
  await page.getByText('Learning at night is off').waitFor();
  await ask(app, 'settings.set', { learnNowSeconds: 3 });
  await button(page, 'Learn now').click();
  await page.getByRole('region', { name: 'Speed' }).getByText('Filling gaps').waitFor({ timeout: 60_000 });
  await show('Details');
  await page.getByRole('region', { name: 'Filling gaps' }).waitFor();
  await expectAccessible(app);
  await show('Schedule');
  await page.getByLabel('Learn at night').check();
  await page.getByText(/^Next run: .*01:00$/).waitFor();
  await expectAccessible(app);
  await page.getByLabel('Learn at night').uncheck();

  await show('Morning report');
  await button(page, 'Use this draft').click();
  await page.getByRole('grid').waitFor();
  const drafted = await storedWeek(app);
  expect([drafted.assignments.length, drafted.published]).toEqual([15, null]);

  const { employee, date } = drafted.assignments.find(
    ({ task, shift }) => task === 'nurse' && shift === 'E',
  )!;
  await cell(
    page,
    drafted.problem.employees.find(({ id }) => id === employee)!.name!,
    DATES.indexOf(date),
  ).click();
  await button(page, 'Sick…').click();
  await finish(page, 'Mark sick');
  await page.getByText('A plan is ready from the night').waitFor();
  await expectAccessible(app);
  await finish(page, 'Use this plan');
  await soon(() => ask(app, 'week.score', { weekId: drafted.id })).toMatchObject({ broken: 0, gaps: 0 });

  await adoptModel(app);
  await generate(page);
  await page.getByText('It used what was learned overnight.').waitFor();

  await goTo(page, 'Staff');
  await button(page, 'Replace an employee…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Who leaves').selectOption('fay');
  await dialog.getByLabel('Newcomer’s name').fill('Gil');
  await dialog.getByRole('checkbox', { name: 'Porter' }).check();
  await button(dialog, 'Preview').click();
  await dialog.getByText(/outside what was learned overnight: Gil differs from Fay by 1 skill/).waitFor();
  await page.keyboard.press('Escape');

  await goTo(page, 'Learning');
  await show('Past nights');
  await button(page, 'Roll back').first().click();
  await page.getByText('Rolled back', { exact: true }).waitFor();
  await expectAccessible(app);
  expect((await ask(app, 'learning.unit', { unitId: drafted.unitId })).models[0].state).toBe('rolled-back');
});
