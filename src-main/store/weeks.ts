import type { WeekSummary } from '../../src-shared/contract/weeks.ts';
import type { IsoDate } from '../../src-shared/domain/calendar.ts';
import { countChanges, type Roster } from '../../src-shared/domain/roster.ts';
import type { Week } from '../../src-shared/planning/week.ts';
import type { Database } from './database.ts';
import { DocumentCache, encodeWeek } from './documents.ts';
import { NotFoundError } from './faults.ts';
import type { Row, Step } from './steps.ts';
import type { Versions } from './versions.ts';

const SUMMARY = `SELECT weeks.id, unit_id AS unitId, start, days, assignment_count AS assignmentCount,
  (SELECT json_object('versionId', id, 'number', number, 'at', at, 'changes', changes_since_published)
    FROM versions WHERE week_id = weeks.id ORDER BY number DESC LIMIT 1) AS published
  FROM weeks JOIN units ON units.id = unit_id AND NOT deleted`;

type SummaryRow = Omit<WeekSummary, 'published'> & { published: string | null };

function summaryOf(row: SummaryRow): WeekSummary {
  return { ...row, published: row.published === null ? null : JSON.parse(row.published) };
}

function missing(): never {
  throw new NotFoundError('That week does not exist, or has been deleted.');
}

/** The columns beside the document repeat what lists need, so that a list decodes nothing. */
export function weekRow(week: Week, published?: Roster): Row {
  return {
    start: week.problem.start,
    days: week.problem.days,
    assignment_count: week.assignments.length,
    changes_since_published: published ? countChanges(published, week.assignments) : 0,
    document: encodeWeek(week),
  };
}

/** Weeks as they are stored: each holds only the history that was entered into it, not that of earlier weeks. */
export class Weeks {
  private readonly database: Database;
  private readonly versions: Versions;
  private readonly cache = new DocumentCache();

  constructor(database: Database, versions: Versions) {
    this.database = database;
    this.versions = versions;
  }

  /** In date order. */
  list(unitId: number): WeekSummary[] {
    return this.database
      .prepare<[number], SummaryRow>(`${SUMMARY} WHERE unit_id = ? ORDER BY start`)
      .all(unitId)
      .map(summaryOf);
  }

  find(id: number): WeekSummary | undefined {
    const row = this.database.prepare<[number], SummaryRow>(`${SUMMARY} WHERE weeks.id = ?`).get(id);
    return row && summaryOf(row);
  }

  summary(id: number): WeekSummary {
    return this.find(id) ?? missing();
  }

  load(id: number): Week {
    const document = this.database
      .prepare<[number], Buffer>('SELECT document FROM weeks WHERE id = ?')
      .pluck()
      .get(id);
    return this.cache.decode(id, document ?? missing());
  }

  /** The ids of a unit's weeks that start before or after a date, nearest first. */
  idsBeside(unitId: number, side: 'before' | 'after', date: IsoDate): number[] {
    const which = side === 'before' ? 'start < ? ORDER BY start DESC' : 'start > ? ORDER BY start';
    return this.database
      .prepare<[number, string], number>(`SELECT id FROM weeks WHERE unit_id = ? AND ${which}`)
      .pluck()
      .all(unitId, date);
  }

  /** The weeks that start before a date, latest first, each decoded only when it is reached. */
  *before(unitId: number, date: IsoDate): Generator<Week> {
    for (const id of this.idsBeside(unitId, 'before', date)) yield this.load(id);
  }

  add(step: Step, unitId: number, week: Week): number {
    return step.insert('weeks', { unit_id: unitId, ...weekRow(week) });
  }

  save(step: Step, id: number, week: Week): void {
    const { published } = this.summary(id);
    step.update(
      'weeks',
      id,
      weekRow(week, published ? this.versions.load(published.versionId).assignments : undefined),
    );
  }

  remove(step: Step, id: number): void {
    for (const version of this.versions.list(id)) step.remove('versions', version.id);
    step.remove('weeks', id);
  }
}
