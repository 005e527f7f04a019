/**
 * Moves over a block of days. Run rules need them: one day changed alone nearly always leaves a run
 * too short. Each adds to a move, and says whether the move can be made and changes anything.
 */
import { OFF } from '../model/matrix.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import { mayTake, type Move } from './move.ts';

export const DAY_OFF = -1;

/** The duty in a shift that an employee has the skill for and that most wants another person, or OFF. */
export function neediestDuty(state: State, employee: number, shift: number, random: Random): number {
  const { taskCount, able, cover } = state.model;
  let neediest = OFF;
  let greatest = -Infinity;
  for (let task = 0, slot = shift * taskCount; task < taskCount; task++, slot++) {
    if (!able[employee * taskCount + task] || cover.max[slot] === 0) continue;
    if (taskCount === 1) return 1;
    const count = state.staffed[slot];
    let need = count < cover.min[slot] ? 4 : count >= cover.max[slot] ? -4 : 0;
    for (let row = cover.softStart[slot]; row < cover.softStart[slot + 1]; row++) {
      if (count < cover.softMin[row]) need++;
    }
    need += random.fraction();
    if (need > greatest) {
      greatest = need;
      neediest = task + 1;
    }
  }
  return neediest;
}

/** Gives an employee one shift type, or DAY_OFF, on each day of a block, in place of what they had. */
export function setBlock(
  move: Move,
  state: State,
  employee: number,
  firstDay: number,
  lastDay: number,
  type: number,
  random: Random,
): boolean {
  const { dayStart, shiftOfDay, shiftTypeCount, shiftType } = state.model;
  const line = state.lines[employee];
  const lengthBefore = move.length;
  const end = dayStart[lastDay + 1];
  for (
    let shift = line.nextWorked(dayStart[firstDay]);
    shift >= 0 && shift < end;
    shift = line.nextWorked(shift + 1)
  ) {
    if (shiftType[shift] === type) continue;
    if (!mayTake(state, employee, shift, OFF)) return false;
    move.add(employee, shift, OFF);
  }
  for (let day = firstDay; type !== DAY_OFF && day <= lastDay; day++) {
    const shift = shiftOfDay[day * shiftTypeCount + type];
    if (shift < 0) return false;
    if (line.works(shift)) continue;
    const duty = neediestDuty(state, employee, shift, random);
    if (duty === OFF || !mayTake(state, employee, shift, duty)) return false;
    move.add(employee, shift, duty);
  }
  return move.length > lengthBefore;
}

/** Two employees trade all that they do in a block of days, which leaves cover as it was. */
export function swapBlock(
  move: Move,
  state: State,
  employee: number,
  other: number,
  firstDay: number,
  lastDay: number,
): boolean {
  const { dayStart } = state.model;
  const lengthBefore = move.length;
  const end = dayStart[lastDay + 1];
  for (let side = 0; side < 2; side++) {
    const giver = side === 0 ? employee : other;
    const taker = employee + other - giver;
    const line = state.lines[giver];
    for (
      let shift = line.nextWorked(dayStart[firstDay]);
      shift >= 0 && shift < end;
      shift = line.nextWorked(shift + 1)
    ) {
      const given = state.duty(giver, shift);
      const taken = state.duty(taker, shift);
      if (given === taken || (side === 1 && taken !== OFF)) continue;
      if (!mayTake(state, taker, shift, given) || !mayTake(state, giver, shift, taken)) return false;
      move.add(giver, shift, taken).add(taker, shift, given);
    }
  }
  return move.length > lengthBefore;
}
