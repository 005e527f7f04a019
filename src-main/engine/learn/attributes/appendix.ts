/** The atomic attributes of the paper's Appendix A, in its order. Those that it calls continuous are paired. */
import type { Layout } from '../../../../src-shared/domain/learned-model.ts';
import { BREACH } from '../../model/line.ts';
import { OFF } from '../../model/matrix.ts';
import type { Sets } from './facts.ts';
import { clashes, counterBreach, shiftsWorked } from './line-measures.ts';
import { attributesOfClass, type Step, type StepAttribute } from './step.ts';

/** A.1 */
function stateProblem(): StepAttribute[] {
  const { one } = attributesOfClass('state-problem');
  const total = (id: string, name: string, kind: number): StepAttribute =>
    one(id, 'paired', name, ({ state }) => state.breaches[kind]);
  return [
    total('over-cover', "the roster's surplus of people", BREACH.overCover),
    one('under-cover', 'paired', "the roster's number of gaps", ({ state }) => state.gaps),
    total('over-workload', "the roster's work above people's maxima", BREACH.overCounter),
    total('under-workload', "the roster's work below people's minima", BREACH.underCounter),
    total('conflicts', "the roster's number of clashing shifts", BREACH.pair),
    total('unqualified', "the roster's number of tasks done without the skill", BREACH.ability),
    total('unavailable', "the roster's number of shifts worked while unavailable", BREACH.cell),
  ];
}

function crowding({ state, shift }: Step): number {
  const { taskCount } = state.model;
  let people = 0;
  for (let task = 0; task < taskCount; task++) people += state.staffed[shift * taskCount + task];
  return people;
}

/** For a swap of two people: how many of them work. Otherwise -1. */
function workersSwapped({ employees, duties }: Step): number {
  return employees[0] === employees[1] ? -1 : +(duties[0] !== OFF) + +(duties[1] !== OFF);
}

/** A.2 */
function stateOperator(): StepAttribute[] {
  const { one, both } = attributesOfClass('state-operator');
  return [
    one('crowding', 'paired', 'the number of people on the shift', crowding),
    ...both('task-crowding', 'paired', "the number of people with {}'s task", (step, side) =>
      step.duties[side] === OFF
        ? step.state.lines.length - crowding(step)
        : step.state.staffed[step.slot(side)],
    ),
    ...both('workload', 'paired', "{}'s number of shifts", ({ state, employees }, side) =>
      shiftsWorked(state.lines[employees[side]]),
    ),
    one(
      'trivial-swap',
      'flag',
      'the step is a swap that changes nothing',
      ({ employees, duties }) => +(employees[0] !== employees[1] && duties[0] === duties[1]),
    ),
    one('full-swap', 'flag', 'the step is a trade of two tasks', (step) => +(workersSwapped(step) === 2)),
    one('replace-swap', 'flag', 'the step is a handover of a shift', (step) => +(workersSwapped(step) === 1)),
  ];
}

/** Each group is a column of every example, so more than this many would fill the memory. */
const MOST_GROUPS = 100;

/** A.3 */
function operatorProblem({ shiftGroups, staffGroups }: Layout): StepAttribute[] {
  const { one, both } = attributesOfClass('operator-problem');
  return [
    one('shift-degree', 'paired', 'the number of shift groups that hold the shift', ({ facts, shift }) =>
      facts.shiftDegree(shift),
    ),
    ...shiftGroups
      .slice(0, MOST_GROUPS)
      .map((key, group) =>
        one(`shift-group:${key}`, 'flag', `the shift is in the group "${key}"`, ({ facts, state, shift }) =>
          facts.inShiftGroup(group * state.model.shiftCount + shift),
        ),
      ),
    ...staffGroups
      .slice(0, MOST_GROUPS)
      .flatMap((name, group) =>
        both(
          `staff-group:${name}`,
          'flag',
          `{} is in the group "${name}"`,
          ({ facts, state, employees }, side) =>
            facts.inStaffGroup(group * state.lines.length + employees[side]),
        ),
      ),
  ];
}

/** A.4 */
function operatorStateProblem(): StepAttribute[] {
  const { both } = attributesOfClass('operator-state-problem');
  return [
    ...both('over-cover', 'paired', "the surplus on {}'s task", (step, side) => {
      const slot = step.slot(side);
      return slot < 0 ? 0 : Math.max(0, step.state.staffed[slot] - step.state.model.cover.max[slot]);
    }),
    ...both('under-cover', 'paired', "the gap on {}'s task", (step, side) => {
      const slot = step.slot(side);
      return slot < 0 ? 0 : Math.max(0, step.state.model.cover.min[slot] - step.state.staffed[slot]);
    }),
    ...both('over-workload', 'paired', "{}'s work above their maxima", ({ state, employees, shift }, side) =>
      counterBreach(state.lines[employees[side]], shift, 1),
    ),
    ...both('under-workload', 'paired', "{}'s work below their minima", ({ state, employees, shift }, side) =>
      counterBreach(state.lines[employees[side]], shift, -1),
    ),
    ...both(
      'conflicts',
      'paired',
      "{}'s number of clashes with the shift",
      ({ state, employees, shift }, side) => clashes(state.lines[employees[side]], shift),
    ),
    ...both(
      'unavailable',
      'flag',
      '{} is unavailable',
      (step, side) => +(step.state.model.cellBroken[step.cell(side)] > 0),
    ),
    ...both(
      'unqualified',
      'flag',
      '{} is without the skill',
      ({ state: { model }, employees, duties }, side) =>
        duties[side] === OFF ? 0 : 1 - model.able[employees[side] * model.taskCount + duties[side] - 1],
    ),
  ];
}

function ratio(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}

/** A.5, by its formulas, which compare the operator's two employees. A division by nought gives nought. */
function differences(id: string, noun: string, setsOf: (step: Step) => Sets): StepAttribute[] {
  const { one, both } = attributesOfClass('problem-base-problem');
  const difference = (step: Step): number => setsOf(step).difference(step.employees[0], step.employees[1]);
  const size = (step: Step, side: number): number => setsOf(step).size(step.employees[side]);
  return [
    one(`${id}-difference`, 'paired', `the difference in the two people's ${noun}`, difference),
    one(`${id}-relative`, 'paired', `the relative difference in the two people's ${noun}`, (step) =>
      ratio(difference(step), size(step, 0) + size(step, 1)),
    ),
    ...both(`${id}-relative`, 'paired', `the difference in ${noun} relative to {}'s`, (step, side) =>
      ratio(difference(step), size(step, side)),
    ),
  ];
}

export function appendixAttributes(layout: Layout): StepAttribute[] {
  return [
    ...stateProblem(),
    ...stateOperator(),
    ...operatorProblem(layout),
    ...operatorStateProblem(),
    ...differences('unavailability', 'unavailable shifts', ({ facts }) => facts.unavailable),
    ...differences('skills', 'skills', ({ facts }) => facts.skills),
  ];
}
