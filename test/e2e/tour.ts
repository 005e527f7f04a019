import { nameOf } from '../../src-shared/domain/problem.ts';
import { messyWard } from '../formats/workbooks.ts';
import type { TestApp } from '../support/browser.ts';
import { chooseFile } from './files.ts';
import {
  button,
  cell,
  findings,
  finish,
  generate,
  goTo,
  openSample,
  publish,
  storedWeek,
} from './support.ts';

/** Walks through every screen and dialog with a sample, and pauses at each under a name. */
export async function* tour(app: TestApp, sample: 'Hospital' | 'Factory') {
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const close = () => page.keyboard.press('Escape');
  async function* opened(name: string, opener: string | RegExp, sign?: string | RegExp) {
    await button(page, opener).first().click();
    await (sign ? dialog.getByText(sign).first() : dialog).waitFor();
    yield name;
    await close();
  }

  await button(page, `${sample}…`).waitFor();
  yield 'welcome';
  await button(page, 'From a spreadsheet…').click();
  await button(dialog, 'Choose a file…').waitFor();
  yield 'import';
  await chooseFile(page, messyWard());
  await dialog.getByText('Still to answer').waitFor();
  yield 'import-preview';
  await close();
  await openSample(page, sample);
  yield 'timetable-empty';
  await generate(page);
  yield 'timetable';
  await page.getByRole('radio', { name: 'Shifts' }).check();
  yield 'timetable-shifts';
  await page.getByRole('radio', { name: 'One person' }).check();
  yield 'timetable-person';
  await page.getByRole('radio', { name: 'People' }).check();
  await publish(page);

  const { problem, assignments } = await storedWeek(app);
  const [sick, leaver] = problem.employees.filter(
    ({ id }) => assignments.filter(({ employee }) => employee === id).length > 2,
  );
  const day =
    (Date.parse(assignments.find(({ employee }) => employee === sick.id)!.date) - Date.parse(problem.start)) /
    864e5;
  await cell(page, nameOf(sick), day).click();
  await page.getByRole('listbox').waitFor();
  yield 'cell-editor';
  await button(page, 'Sick…').click();
  await button(page, 'Mark sick').waitFor();
  yield 'sick';
  await finish(page, 'Mark sick');
  await dialog
    .getByText(/^Why the others cannot/)
    .first()
    .waitFor();
  yield 'cover';
  await finish(page, 'Done');
  await findings(page).getByText('Gaps', { exact: true }).waitFor();
  yield 'timetable-findings';
  yield* opened('mend', 'Mend with the fewest changes…', /^This leaves/);
  yield* opened('why', 'Why not, and what would help…', /^What would help$/);
  yield* opened('publish', 'Publish');

  await button(page, 'Files').click();
  await page.getByRole('menuitem', { name: 'Export…' }).click();
  await dialog.waitFor();
  yield 'export';
  await close();

  await goTo(page, 'Staff');
  yield 'staff';
  yield* opened('person', nameOf(sick));
  await button(page, 'Replace an employee…').click();
  await dialog.getByLabel('Who leaves').selectOption(leaver.id);
  await dialog.getByLabel('Newcomer’s name').fill('Noor Newcomer');
  yield 'replace';
  await button(dialog, 'Preview').click();
  await button(dialog, 'Accept').waitFor();
  yield 'replace-preview';
  await finish(page, 'Accept');
  await page.getByRole('radio', { name: 'Leave and requests' }).check();
  yield 'time-off';
  yield* opened('request', 'Add a request…');

  await goTo(page, 'Demand');
  yield 'demand';
  await goTo(page, 'Rules');
  yield 'rules';
  yield* opened('rule', /^Everyone (works|has)/);
  yield* opened('rule-kinds', 'Add a rule…');
  yield* opened('presets', 'Presets…', 'EU working time');
  yield* opened('rotation', 'Crew rotation…', 'DuPont');
  await goTo(page, 'Shifts and tasks');
  yield 'shifts';
  yield* opened('shift-type', 'Add a shift type…');
  await goTo(page, 'History');
  await page.getByRole('group', { name: 'Changes by person and day' }).waitFor();
  yield 'history';

  await button(page, 'Next week').click();
  await page.getByRole('grid').waitFor();
  await generate(page);
  await page.getByLabel('Weeks shown').selectOption({ label: '2 weeks' });
  await page.getByRole('columnheader').nth(14).waitFor();
  yield 'timetable-fortnight';
  await goTo(page, 'Fairness');
  await page.getByRole('table').waitFor();
  yield 'fairness';
  await goTo(page, 'Learning');
  await page.getByText('No report yet').waitFor();
  yield 'learning';
  await goTo(page, 'Settings');
  await page.getByText('The data and its backups').waitFor();
  yield 'settings';
  await button(page, 'New unit…').click();
  await dialog.getByLabel('Name').fill('Ward 9');
  yield 'new-unit';
  await finish(page, 'Create');
  yield 'setup';
}
