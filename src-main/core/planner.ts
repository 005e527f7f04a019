import type { UndoResult } from '../../src-shared/contract/units.ts';
import type { UndoState, WeekStatus, WeekView } from '../../src-shared/contract/weeks.ts';
import { addDays } from '../../src-shared/domain/calendar.ts';
import { InputError } from '../../src-shared/domain/input-error.ts';
import type { Roster } from '../../src-shared/domain/roster.ts';
import { datesWords } from '../../src-shared/domain/words.ts';
import { applyEdits } from '../../src-shared/planning/apply-edits.ts';
import { carryHistory, historyReach, MOST_HISTORY_DAYS } from '../../src-shared/planning/carry-history.ts';
import type { Edit } from '../../src-shared/planning/edit-schema.ts';
import { carryNews, newsOf } from '../../src-shared/planning/later-weeks.ts';
import { lastDateOf, withProblem, type Week } from '../../src-shared/planning/week.ts';
import type { Step, StepTitle, Touched } from '../store/steps.ts';
import type { Context } from './context.ts';

const SETS_HISTORY = new Set<Edit['kind']>(['setPeriod', 'setHistory', 'setProblem']);

/** Reads and changes weeks for every feature, so that each change is one undoable step and is announced. */
export class Planner {
  /** The weeks in which Generate is at work. */
  readonly generating = new Set<number>();
  private readonly context: Context;
  /** Only of the weeks that someone has asked about, as no others can be stale anywhere. */
  private readonly revisions = new Map<number, number>();

  constructor(context: Context) {
    this.context = context;
    context.onClosing(() => this.revisions.forEach((_, weekId) => this.advance(weekId)));
  }

  revision(weekId: number): number {
    if (!this.revisions.has(weekId)) this.revisions.set(weekId, 1);
    return this.revisions.get(weekId) as number;
  }

  status(weekId: number): WeekStatus {
    const { weeks, steps } = this.context.store();
    const summary = weeks.summary(weekId);
    return {
      ...summary,
      revision: this.revision(weekId),
      undo: steps.state(summary.unitId),
      generating: this.generating.has(weekId),
    };
  }

  /** A week as rules and searches need it: with the history of the weeks before, and its unit's name. */
  week(weekId: number, edits: readonly Edit[] = []): Week {
    const { weeks, units } = this.context.store();
    const { unitId, start } = weeks.summary(weekId);
    const stored = edits.length > 0 ? applyEdits(weeks.load(weekId), edits) : weeks.load(weekId);
    return withProblem(stored, {
      ...carryHistory(stored.problem, weeks.before(unitId, start)),
      name: units.get(unitId).name,
    });
  }

  view(weekId: number): WeekView {
    const status = this.status(weekId);
    const published = status.published && this.context.store().versions.load(status.published.versionId);
    return { ...status, ...this.week(weekId), publishedAssignments: published?.assignments ?? null };
  }

  /** Applies edits as one step, with what they mean for later weeks. Returns the step, for `amends`. */
  edit(
    weekId: number,
    edits: readonly Edit[],
    title: Pick<StepTitle, 'label' | 'amends'>,
  ): number | undefined {
    const { weeks, steps } = this.context.store();
    const { unitId, start } = weeks.summary(weekId);
    const before = weeks.load(weekId);
    const after = applyEdits(before, edits);
    const moved = after.problem.start !== start || after.problem.days !== before.problem.days;
    if (moved) this.requireFreeDates(unitId, weekId, after);
    const news = newsOf(before.problem, after.problem, edits);
    this.revision(weekId);
    const { stepId, touched } = steps.record({ ...title, unitId, weekId }, (step) => {
      weeks.save(step, weekId, after);
      if (!news) return;
      for (const laterId of weeks.idsBeside(unitId, 'after', after.problem.start)) {
        const later = weeks.load(laterId);
        const carried = carryNews(later, news);
        if (carried !== later) weeks.save(step, laterId, carried);
      }
    });
    // A screen cannot work out the new history by itself. A skipped revision makes it fetch the week.
    const newHistory =
      historyReach(after.problem) !== historyReach(before.problem) ||
      edits.some(({ kind }) => SETS_HISTORY.has(kind));
    if (newHistory) this.advance(weekId);
    const rosterAlone =
      after.problem === before.problem && after.overrides === before.overrides && !newHistory;
    this.announce(unitId, [...touched, { table: 'weeks', id: weekId }], {
      listChanged: moved,
      weekId,
      roster: rosterAlone ? after.assignments : undefined,
    });
    return stepId;
  }

  /** Any other change, as one step. */
  record<Value>(title: StepTitle, write: (step: Step) => Value): Value {
    const { value, touched } = this.context.store().steps.record(title, write);
    this.announce(title.unitId, touched, { listChanged: true });
    return value;
  }

  take(unitId: number, way: keyof UndoState): UndoResult | null {
    const { steps, units, weeks } = this.context.store();
    units.get(unitId);
    const taken = steps.take(unitId, way);
    if (!taken) return null;
    this.announce(unitId, taken.touched, { listChanged: true });
    const candidates = [
      taken.weekId ?? 0,
      ...taken.touched.filter(({ table }) => table === 'weeks').map(({ id }) => id),
    ];
    const weekId = candidates.find((id) => weeks.find(id)) ?? units.get(unitId).latestWeekId;
    return { label: taken.label, weekId, undo: steps.state(unitId) };
  }

  private requireFreeDates(unitId: number, weekId: number, { problem }: Week): void {
    const clash = this.context
      .store()
      .weeks.list(unitId)
      .find(
        (other) =>
          other.id !== weekId && other.start <= lastDateOf(problem) && lastDateOf(other) >= problem.start,
      );
    if (!clash) return;
    throw new InputError(
      `These dates overlap the week of ${datesWords(clash.start, lastDateOf(clash))}. Shorten or delete that week first`,
    );
  }

  private advance(weekId: number): void {
    this.revisions.set(weekId, this.revision(weekId) + 1);
  }

  /** Tells of the weeks that changed, and of those whose history they are part of. */
  private announce(
    unitId: number,
    touched: Touched[],
    { listChanged, weekId, roster }: { listChanged: boolean; weekId?: number; roster?: Roster },
  ): void {
    const { store, emit } = this.context;
    const changed = new Set(touched.filter(({ table }) => table === 'weeks').map(({ id }) => id));
    const sources = [...changed].map((id) => store().weeks.find(id));
    const everyWeek = touched.some(({ table }) => table === 'units');
    const stale = [...this.revisions.keys()].filter((id) => {
      const week = store().weeks.find(id);
      if (week?.unitId !== unitId) return false;
      const feeds = (source: (typeof sources)[number]): boolean =>
        !source ||
        (source.start < week.start && addDays(lastDateOf(source), MOST_HISTORY_DAYS) >= week.start);
      return everyWeek || changed.has(id) || sources.some(feeds);
    });
    for (const id of stale) this.advance(id);
    for (const id of stale) {
      emit({
        name: 'week.changed',
        data: { status: this.status(id), ...(id === weekId && roster && { assignments: roster }) },
      });
    }
    if (listChanged) emit({ name: 'units.changed', data: { unitId } });
  }
}
