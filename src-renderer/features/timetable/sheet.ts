import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { periodOf, type Period } from '../../../src-shared/domain/period.ts';
import { diffRosters, type Assignment, type Roster } from '../../../src-shared/domain/roster.ts';
import type { Week } from '../../../src-shared/planning/week.ts';
import type { Finding } from '../../../src-shared/rules/finding.ts';
import type { Place } from '../../../src-shared/rules/rule-definition.ts';
import { reviewOf, type Review } from '../week/review.ts';

/** A missed wish about a total concerns a whole line, and marking each of its shifts would drown the rest. */
const TOTALS: readonly Finding['kind'][] = ['workload', 'contractHours', 'fairShare', 'averageHours'];

const NONE: readonly never[] = [];

/** Items by date, then by a second key. */
class Index<Item> {
  private readonly items = new Map<string, Map<string, Item[]>>();

  add(date: string, key: string, item: Item): void {
    let ofDate = this.items.get(date);
    if (!ofDate) this.items.set(date, (ofDate = new Map()));
    const list = ofDate.get(key);
    if (!list) ofDate.set(key, [item]);
    else if (list.at(-1) !== item) list.push(item);
  }

  get(date: string, key: string): readonly Item[] {
    return this.items.get(date)?.get(key) ?? NONE;
  }
}

/** Assignments, to look up by a person's day or by slot. */
export class Assignments {
  private readonly byPerson = new Index<Assignment>();
  private readonly byShift = new Index<Assignment>();

  constructor(roster: Roster) {
    for (const assignment of roster) {
      this.byPerson.add(assignment.date, assignment.employee, assignment);
      this.byShift.add(assignment.date, assignment.shift, assignment);
    }
  }

  at({ date = '', employee, shift, task }: Place): readonly Assignment[] {
    const found = employee ? this.byPerson.get(date, employee) : this.byShift.get(date, shift ?? '');
    if (!task && !(employee && shift)) return found;
    return found.filter((one) => (!shift || one.shift === shift) && (!task || one.task === task));
  }

  has(assignment: Assignment): boolean {
    return this.at(assignment).length > 0;
  }
}

/** One week, indexed for drawing. */
export class Sheet {
  readonly id: number;
  readonly week: Week;
  readonly period: Period;
  readonly review: Review;
  readonly worked: Assignments;
  readonly pins: Assignments;
  /** Since the week was last published. */
  readonly added: Assignments;
  readonly removed: Assignments;
  readonly hasChanges: boolean;

  private readonly ofPeople = new Index<Finding>();
  private readonly ofShifts = new Index<Finding>();

  constructor(id: number, week: Week, published: Roster | null) {
    this.id = id;
    this.week = week;
    this.period = periodOf(week.problem);
    this.review = reviewOf(week);
    this.worked = new Assignments(week.assignments);
    this.pins = new Assignments(week.problem.pins);
    const changes = published && diffRosters(published, week.assignments);
    this.added = new Assignments(changes?.added ?? []);
    this.removed = new Assignments(changes?.removed ?? []);
    this.hasChanges = !!changes && changes.added.length + changes.removed.length > 0;

    if (this.review.isUnplanned) return;
    const { broken, gap, soft } = this.review.open;
    for (const finding of [...broken, ...gap, ...this.review.overridden.keys(), ...soft]) {
      const ofLine = finding.level === 'soft' && TOTALS.includes(finding.kind);
      for (const { employee, date = '', shift = '' } of finding.places) {
        if (employee) this.ofPeople.add(ofLine ? '' : date, employee, finding);
        else this.ofShifts.add(date, shift, finding);
      }
    }
  }

  covers(date: IsoDate): boolean {
    return date >= this.period.dates[0] && date <= this.period.dates[this.period.dates.length - 1];
  }

  /** The findings that lie on a place, gravest first. With no date, those of a person's whole line. */
  findingsAt({ employee, date = '', shift, task }: Place): readonly Finding[] {
    if (!employee)
      return this.ofShifts.get(date, shift ?? '').filter(({ places }) => places[0].task === task);
    const findings = this.ofPeople.get(date, employee);
    if (!shift) return findings;
    const works = this.worked.at({ employee, date, shift }).length > 0;
    return findings.filter(({ places }) =>
      places.some(
        (one) => one.employee === employee && one.date === date && (one.shift ? one.shift === shift : works),
      ),
    );
  }
}
