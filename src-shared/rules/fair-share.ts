import { z } from 'zod';
import { weekendOf } from '../domain/calendar.ts';
import { eligibleFor } from '../domain/eligibility.ts';
import { amountField, ruleFields, selectionField } from '../domain/fields.ts';
import { demandOf, selects, type Period } from '../domain/period.ts';
import { daysPresent } from '../domain/presence.ts';
import type { Employee } from '../domain/problem.ts';
import { sum } from '../domain/sum.ts';
import { selectionWords, whoWords } from '../domain/words.ts';
import { checkQuotas, countedSelection, totalOf, UNIT_SIZES, unitField, type Quota } from './quota.ts';
import type { RuleDefinition } from './rule-definition.ts';

export const fairShareSchema = z.strictObject({
  kind: z.literal('fairShare'),
  ...ruleFields,
  shifts: selectionField,
  unit: unitField.default('shifts'),
  /** How far from the share is still fair, in the rule's unit. */
  tolerance: amountField.optional(),
});
export type FairShareRule = z.infer<typeof fairShareSchema>;

/** Hours come a shift at a time, so half a usual shift either way is as fair as they can be. */
const DEFAULT_TOLERANCE = { shifts: 0, weekends: 0, hours: 4 };

/** Each person's claim on the work of some days: contract hours × days present. No contract counts as the fullest. */
function claimsOf(
  period: Period,
  eligible: ReadonlySet<Employee>,
  first: number,
  last: number,
): (employee: Employee) => number {
  const { employees } = period.problem;
  const fullest = Math.max(1, ...employees.map(({ hours = 0 }) => hours));
  const claims = new Map(
    [...eligible].map((one) => [one, (one.hours ?? fullest) * daysPresent(period, one, first, last)]),
  );
  return (employee) => claims.get(employee) ?? 0;
}

/** The part of the period's demand that falls to the people whom the rule names. */
function poolOf(
  rule: FairShareRule,
  period: Period,
  members: readonly Employee[],
  claim: (employee: Employee) => number,
): number {
  const claimOn = (task: string, people: readonly Employee[]): number =>
    sum(people.filter(({ tasks }) => tasks.includes(task)).map(claim));
  const parts = new Map(
    period.problem.tasks.map(({ id }) => [
      id,
      claimOn(id, members) / (claimOn(id, period.problem.employees) || 1),
    ]),
  );
  const byDate = new Map<string, number>();
  for (const shift of period.select(countedSelection(rule.unit, rule.shifts))) {
    const slots = [...(period.slots.get(shift)?.values() ?? [])];
    const people = sum(slots.map((slot) => demandOf(slot) * (parts.get(slot.task.id) ?? 0)));
    byDate.set(
      shift.date,
      (byDate.get(shift.date) ?? 0) + people * (rule.unit === 'hours' ? shift.minutes : 1),
    );
  }
  if (rule.unit !== 'weekends') return sum([...byDate.values()]);
  // A weekend needs as many people as its busiest day.
  const weekends = Map.groupBy(byDate, ([date]) => weekendOf(date));
  return sum([...weekends.values()].map((days) => Math.max(...days.map(([, people]) => people))));
}

/** Each named person's fair total for the period, in shifts, minutes or weekends. */
function fairShares(rule: FairShareRule, period: Period): Map<Employee, number> {
  const counted = countedSelection(rule.unit, rule.shifts);
  // Someone who cannot work any of these shifts has no share, or the others' would not add up to the demand.
  const eligible = eligibleFor(period, period.select(counted));
  const members = period.boundBy(rule).filter((member) => eligible.has(member));
  const claim = claimsOf(period, eligible, 0, period.problem.days - 1);
  const pastClaim = claimsOf(period, eligible, period.firstKnownDay, -1);
  const past = members.map((member) =>
    totalOf(
      rule.unit,
      period
        .historyOf(member)
        .filter((shift) => shift.day >= period.firstKnownDay && selects(counted, shift)),
    ),
  );
  const rate = poolOf(rule, period, members, claim) / (sum(members.map(claim)) || 1);
  const pastRate = sum(past) / (sum(members.map(pastClaim)) || 1);
  return new Map(
    members.map((member, index) => {
      const share = rate * claim(member);
      const owed = pastRate * pastClaim(member) - past[index];
      // The past is evened out a little at a time: hours by a quarter of a share, turns by one or a whole share.
      const most = rule.unit === 'hours' ? share / 4 : Math.max(share, share > 0 ? 1 : 0);
      return [member, Math.max(0, share + Math.max(-most, Math.min(most, owed)))];
    }),
  );
}

const sharesByPeriod = new WeakMap<Period, Map<FairShareRule, Map<Employee, number>>>();

export function fairShareQuotas(rule: FairShareRule, employee: Employee, period: Period): Quota[] {
  const byRule = sharesByPeriod.get(period) ?? new Map<FairShareRule, Map<Employee, number>>();
  const shares = byRule.get(rule) ?? fairShares(rule, period);
  sharesByPeriod.set(period, byRule.set(rule, shares));
  if (!shares.has(employee)) return [];
  const { unit, shifts } = rule;
  const share = Math.round((shares.get(employee) ?? 0) * 1e6) / 1e6;
  const tolerance = (rule.tolerance ?? DEFAULT_TOLERANCE[unit]) * UNIT_SIZES[unit];
  const step = unit === 'hours' ? 30 : 1;
  const min = Math.max(0, Math.floor((share - tolerance) / step) * step);
  const max = Math.ceil((share + tolerance) / step) * step;
  return [{ unit, shifts, first: 0, last: period.problem.days - 1, min, max }];
}

export const fairShare: RuleDefinition<FairShareRule> = {
  sentence({ who, unit, shifts }, period) {
    const selected = selectionWords(period, shifts);
    const work = unit === 'shifts' ? selected : `${unit}${shifts ? ` on ${selected}` : ''}`;
    return `${whoWords(period, who)} gets a fair share of ${work}`;
  },
  check: (rule, employee, worked) =>
    checkQuotas(
      fairShareQuotas(rule, employee, worked.period),
      employee,
      worked,
      (limit) => `a fair share is ${limit}`,
    ),
};
