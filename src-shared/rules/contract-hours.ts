import { z } from 'zod';
import { amountField, ruleFields } from '../domain/fields.ts';
import type { Period } from '../domain/period.ts';
import { daysPresent } from '../domain/presence.ts';
import type { Employee } from '../domain/problem.ts';
import { quantity, whoWords } from '../domain/words.ts';
import { checkQuotas, type Quota } from './quota.ts';
import type { RuleDefinition } from './rule-definition.ts';

export const contractHoursSchema = z.strictObject({
  kind: z.literal('contractHours'),
  ...ruleFields,
  /** Hours that the period's total may fall below, or pass, the contract. Left out, that side is free. */
  under: amountField.optional(),
  over: amountField.optional(),
});
export type ContractHoursRule = z.infer<typeof contractHoursSchema>;

/** The hours that a contract asks of the period, less leave and days outside employment. */
export function contractHoursDue(period: Period, employee: Employee): number | undefined {
  if (employee.hours === undefined) return undefined;
  return (employee.hours * daysPresent(period, employee, 0, period.problem.days - 1)) / 7;
}

export function contractHoursQuotas(rule: ContractHoursRule, employee: Employee, period: Period): Quota[] {
  const due = contractHoursDue(period, employee);
  if (due === undefined || employee.hours === undefined) return [];
  const { days } = period.problem;
  // Leave lowers only the floor: falling sick on Friday must not make Monday's hours a breach.
  const ceiling = (employee.hours * days) / 7 + (rule.over ?? Infinity);
  const floor = Math.round(Math.max(0, due - (rule.under ?? Infinity)) * 60);
  // A contract that is cut by sevenths gives odd minutes, which are rounded down to the quarter hour.
  const min = Number.isInteger(due * 60) ? floor : floor - (floor % 15);
  return [{ unit: 'hours', shifts: undefined, first: 0, last: days - 1, min, max: Math.round(ceiling * 60) }];
}

export const contractHours: RuleDefinition<ContractHoursRule> = {
  sentence({ who, under, over }, period) {
    if (under === 0 && over === 0) return `${whoWords(period, who)} works exactly their contract hours`;
    const sides = Object.entries({ under, over }).flatMap(([side, hours]) =>
      hours === undefined ? [] : `${quantity(hours, 'hour')} ${side}`,
    );
    return `${whoWords(period, who)} works at most ${sides.join(' or ')} their contract`;
  },
  fault: ({ under, over }) =>
    under === undefined && over === undefined ? 'needs an under or an over' : undefined,
  check: (rule, employee, worked) =>
    checkQuotas(
      contractHoursQuotas(rule, employee, worked.period),
      employee,
      worked,
      (limit) => `the contract means ${limit}`,
    ),
};
