import type { UnitSummary } from '../../src-shared/contract/units.ts';
import type { Week } from '../../src-shared/planning/week.ts';
import type { Database } from './database.ts';
import { NotFoundError } from './faults.ts';
import type { Step } from './steps.ts';
import { weekRow } from './weeks.ts';

const SUMMARY = `SELECT id, name,
  (SELECT count(*) FROM weeks WHERE unit_id = units.id) AS weekCount,
  (SELECT id FROM weeks WHERE unit_id = units.id ORDER BY start DESC LIMIT 1) AS latestWeekId
  FROM units`;

export class Units {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  list({ deleted = false } = {}): UnitSummary[] {
    return this.database
      .prepare<[number], UnitSummary>(`${SUMMARY} WHERE deleted = ? ORDER BY id`)
      .all(Number(deleted));
  }

  isEmpty(): boolean {
    return !this.database.prepare('SELECT 1 FROM units').get();
  }

  get(id: number): UnitSummary {
    const unit = this.database
      .prepare<[number], UnitSummary>(`${SUMMARY} WHERE id = ? AND NOT deleted`)
      .get(id);
    if (!unit) throw new NotFoundError('That unit does not exist, or has been deleted.');
    return unit;
  }

  /** A unit and its first week are where its undo list begins, so they are no step of it. */
  create(name: string, first: Week): number {
    return this.database.transaction(() => {
      const id = Number(
        this.database.prepare('INSERT INTO units (name) VALUES (?)').run(name).lastInsertRowid,
      );
      const row = { unit_id: id, ...weekRow(first) };
      const names = Object.keys(row);
      this.database.prepare(`INSERT INTO weeks (${names.join()}) VALUES (@${names.join(', @')})`).run(row);
      return id;
    })();
  }

  rename(step: Step, id: number, name: string): void {
    step.update('units', id, { name });
  }

  setDeleted(id: number, deleted: boolean): void {
    const { changes } = this.database
      .prepare('UPDATE units SET deleted = ? WHERE id = ?')
      .run(Number(deleted), id);
    if (changes === 0) throw new NotFoundError('That unit does not exist.');
  }
}
