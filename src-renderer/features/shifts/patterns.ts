import type { ShiftType } from '../../../src-shared/domain/problem.ts';
import { SHIFT_COLOURS } from '../../../src-shared/domain/shift-look.ts';

const { Amber, Teal, Indigo } = SHIFT_COLOURS;

/** Usual sets of shift types, to start a unit from. */
export const PATTERNS: Record<string, ShiftType[]> = {
  'Early, Late and Night': [
    { id: 'E', name: 'Early', start: '06:00', end: '14:00', colour: Amber },
    { id: 'L', name: 'Late', start: '14:00', end: '22:00', colour: Teal },
    { id: 'N', name: 'Night', start: '22:00', end: '06:00', colour: Indigo },
  ],
  '12-hour Day and Night': [
    { id: 'D', name: 'Day', start: '06:00', end: '18:00', colour: Amber },
    { id: 'N', name: 'Night', start: '18:00', end: '06:00', colour: Indigo },
  ],
  'Days only': [{ id: 'D', name: 'Day', start: '09:00', end: '17:00', colour: Amber }],
};
