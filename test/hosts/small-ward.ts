/** Four people for one day shift and one night a day: easy, but not without rules. */
export function smallWard(changes: object = {}) {
  return {
    format: 'shiftwright-problem',
    version: 1,
    name: 'Ward 4',
    start: '2027-01-04',
    days: 7,
    tasks: [{ id: 'nurse', name: 'Nurse' }],
    shiftTypes: [
      { id: 'D', name: 'Day', start: '08:00', end: '16:00' },
      { id: 'N', name: 'Night', start: '22:00', end: '06:00' },
    ],
    employees: ['A', 'B', 'C', 'D'].map((id) => ({ id, name: `Nurse ${id}`, tasks: ['nurse'] })),
    cover: [{ task: 'nurse', min: 1, max: 1 }],
    rules: [
      { kind: 'rest', hours: 11 },
      { kind: 'workload', unit: 'shifts', max: 5 },
    ],
    ...changes,
  };
}
