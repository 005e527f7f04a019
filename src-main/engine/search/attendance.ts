import { OFF } from '../model/matrix.ts';
import type { State } from '../model/state.ts';

/** Who works a shift and who does not, in order of employee and leaving out locked cells. */
export class Attendance {
  readonly working: Int32Array;
  /** What each of `working` does. */
  readonly duties: Uint8Array;
  readonly idle: Int32Array;
  workingCount = 0;
  idleCount = 0;

  private readonly state: State;
  private readonly shift: number;

  constructor(state: State, shift: number) {
    const { employeeCount } = state.model;
    this.state = state;
    this.shift = shift;
    this.working = new Int32Array(employeeCount);
    this.duties = new Uint8Array(employeeCount);
    this.idle = new Int32Array(employeeCount);
    this.renew();
  }

  /** To be called whenever a cell of the shift has changed. */
  renew(): void {
    const { employeeCount, shiftCount, locked } = this.state.model;
    const { matrix } = this.state;
    this.workingCount = this.idleCount = 0;
    for (let employee = 0, cell = this.shift; employee < employeeCount; employee++, cell += shiftCount) {
      if (locked[cell]) continue;
      if (matrix[cell] === OFF) this.idle[this.idleCount++] = employee;
      else {
        this.duties[this.workingCount] = matrix[cell];
        this.working[this.workingCount++] = employee;
      }
    }
  }
}
