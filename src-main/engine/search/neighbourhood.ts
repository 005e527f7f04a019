import { BREACH } from '../model/line.ts';
import { OFF } from '../model/matrix.ts';
import type { State } from '../model/state.ts';
import { applyOperator, DELETE, INSERT, OperatorList, SWAP } from './operators.ts';

/** Stands for every shift, or every employee, in a scan. */
export const ANY = -1;

/**
 * Scores the paper's operators by what they add to its heuristic, broken + gaps, and collects the best.
 * What each cell's flip would add to its line is kept, and renewed only for lines that change.
 */
export class Neighbourhood {
  /** The operators that the last scan found best, or within `slack` of the best. */
  readonly window = new OperatorList();
  /** What the best of them adds to the heuristic. */
  bestDelta = 0;
  readonly state: State;

  /** By shift × employee count + employee. */
  private readonly flipDelta: Int32Array;
  private readonly stale: Uint8Array;
  /** By duty × employee count + employee: 1 where the employee lacks the skill. */
  private readonly unable: Uint8Array;
  private readonly working: Int32Array;
  private readonly idle: Int32Array;
  private readonly idleFlips: Int32Array;
  /** No idle employee takes the shift for less, which lets a scan pass over rows that cannot enter the window. */
  private lowestIdleFlip = 0;
  private workingCount = 0;
  private idleCount = 0;
  /** Operators that add more than this are left out of the window. */
  private ceiling = 0;
  private ceilingIsFixed = false;

  constructor(state: State) {
    const { employeeCount, shiftCount, taskCount, able } = state.model;
    this.state = state;
    this.flipDelta = new Int32Array(shiftCount * employeeCount);
    this.stale = new Uint8Array(employeeCount).fill(1);
    this.unable = new Uint8Array((taskCount + 1) * employeeCount);
    for (let employee = 0; employee < employeeCount; employee++) {
      for (let task = 0; task < taskCount; task++) {
        this.unable[(task + 1) * employeeCount + employee] = 1 - able[employee * taskCount + task];
      }
    }
    this.working = new Int32Array(employeeCount);
    this.idle = new Int32Array(employeeCount);
    this.idleFlips = new Int32Array(employeeCount);
  }

  /** Fills the window with the best legal operators of a type, among those of a shift and an employee. */
  scan(type: number, shift: number = ANY, employee: number = ANY): void {
    this.ceilingIsFixed = false;
    // A best step seldom adds more than 1, and starting there keeps poor operators out of the window.
    this.ceiling = 1;
    this.fill(type, shift, employee);
    if (this.window.length === 0) {
      this.ceiling = 2 ** 29;
      this.fill(type, shift, employee);
    }
    this.bestDelta = this.ceiling;
  }

  /** Fills the window with every legal operator of a type that adds at most `ceiling`. */
  scanUpTo(ceiling: number, type: number, shift: number = ANY, employee: number = ANY): void {
    this.ceilingIsFixed = true;
    this.ceiling = ceiling;
    this.fill(type, shift, employee);
  }

  /** What one legal operator adds to the heuristic. */
  delta(type: number, shift: number, employee: number, argument: number): number {
    const { state } = this;
    const duty = state.duty(employee, shift);
    if (type === INSERT)
      return this.flip(employee, shift) + this.joining(shift, argument) + this.lacks(employee, argument);
    if (type === DELETE)
      return this.flip(employee, shift) + this.leaving(shift, duty) - this.lacks(employee, duty);
    const otherDuty = state.duty(argument, shift);
    const skills =
      this.lacks(employee, otherDuty) -
      this.lacks(employee, duty) +
      this.lacks(argument, duty) -
      this.lacks(argument, otherDuty);
    if (duty !== OFF && otherDuty !== OFF) return skills;
    return (
      skills +
      this.flip(employee, shift) +
      this.flip(argument, shift) +
      this.linkCorrection(shift, employee, argument)
    );
  }

  /** Applies an operator, and returns its atomic applications. */
  apply(type: number, shift: number, employee: number, argument: number): number {
    const atomic = applyOperator(this.state, type, shift, employee, argument);
    if (atomic === 4) return atomic;
    this.markStale(employee);
    if (type === SWAP) this.markStale(argument);
    return atomic;
  }

  private markStale(employee: number): void {
    this.stale[employee] = 1;
    for (const { partner } of this.state.model.lines[employee].links) this.stale[partner] = 1;
  }

  private flip(employee: number, shift: number): number {
    if (this.stale[employee]) return this.state.lines[employee].probe(shift);
    return this.flipDelta[shift * this.state.model.employeeCount + employee];
  }

  private lacks(employee: number, duty: number): number {
    return this.unable[duty * this.state.model.employeeCount + employee];
  }

  private joining(shift: number, duty: number): number {
    const slot = shift * this.state.model.taskCount + duty - 1;
    const count = this.state.staffed[slot];
    return this.state.gapStep(slot, count) + this.state.excessStep(slot, count);
  }

  private leaving(shift: number, duty: number): number {
    const slot = shift * this.state.model.taskCount + duty - 1;
    const count = this.state.staffed[slot] - 1;
    return -this.state.gapStep(slot, count) - this.state.excessStep(slot, count);
  }

  /** When partners trade places their link is as it was, though each flip alone would have changed it. */
  private linkCorrection(shift: number, employee: number, other: number): number {
    let correction = 0;
    for (const { link, partner, binds } of this.state.model.lines[employee].links) {
      if (partner === other && binds[shift] && link.weight === undefined)
        correction += link.together ? 2 : -1;
    }
    return correction;
  }

  private fill(type: number, onlyShift: number, onlyEmployee: number): void {
    const { employeeCount, shiftCount } = this.state.model;
    this.window.length = 0;
    for (let employee = 0; employee < employeeCount; employee++) {
      if (!this.stale[employee]) continue;
      const line = this.state.lines[employee];
      for (let shift = 0; shift < shiftCount; shift++)
        this.flipDelta[shift * employeeCount + employee] = line.probe(shift);
      this.stale[employee] = 0;
    }
    const end = onlyShift === ANY ? shiftCount : onlyShift + 1;
    for (let shift = Math.max(0, onlyShift); shift < end; shift++) {
      if (onlyEmployee !== ANY) {
        this.scanCell(type, shift, onlyEmployee);
        continue;
      }
      this.sortOut(shift);
      if (type === SWAP) this.scanSwaps(shift);
      else if (type === INSERT) this.scanInserts(shift);
      else for (let at = 0; at < this.workingCount; at++) this.scanCell(DELETE, shift, this.working[at]);
    }
  }

  private offer(delta: number, type: number, shift: number, employee: number, argument: number): void {
    if (delta > this.ceiling) return;
    if (delta < this.ceiling && !this.ceilingIsFixed) {
      this.ceiling = delta;
      this.window.length = 0;
    }
    this.window.push(type, shift, employee, argument);
  }

  /** Lists who works a shift and who does not, leaving out locked cells. It avoids branches, which mispredict. */
  private sortOut(shift: number): void {
    const { employeeCount, shiftCount, locked } = this.state.model;
    const { matrix } = this.state;
    const { working, idle, idleFlips, flipDelta } = this;
    let workingCount = 0;
    let idleCount = 0;
    for (let employee = 0, cell = shift; employee < employeeCount; employee++, cell += shiftCount) {
      const works = -matrix[cell] >>> 31;
      const free = 1 - locked[cell];
      working[workingCount] = idle[idleCount] = employee;
      idleFlips[idleCount] = flipDelta[shift * employeeCount + employee];
      workingCount += works & free;
      idleCount += (1 - works) & free;
    }
    let lowest = 2 ** 20;
    for (let at = 0; at < idleCount; at++) if (idleFlips[at] < lowest) lowest = idleFlips[at];
    this.lowestIdleFlip = lowest;
    this.workingCount = workingCount;
    this.idleCount = idleCount;
  }

  private scanCell(type: number, shift: number, employee: number): void {
    const { employeeCount, shiftCount, taskCount, locked } = this.state.model;
    if (locked[employee * shiftCount + shift]) return;
    const duty = this.state.duty(employee, shift);
    if (type === SWAP) {
      for (let other = 0; other < employeeCount; other++) {
        if (locked[other * shiftCount + shift] || this.state.duty(other, shift) === duty) continue;
        const delta = this.delta(SWAP, shift, employee, other);
        if (duty === OFF) this.offer(delta, SWAP, shift, other, employee);
        else this.offer(delta, SWAP, shift, employee, other);
      }
    } else if (type === DELETE) {
      if (duty !== OFF) this.offer(this.delta(DELETE, shift, employee, duty), DELETE, shift, employee, duty);
    } else if (duty === OFF) {
      for (let next = 1; next <= taskCount; next++)
        this.offer(this.delta(INSERT, shift, employee, next), INSERT, shift, employee, next);
    }
  }

  private scanInserts(shift: number): void {
    const { employeeCount, taskCount } = this.state.model;
    const { idle, idleCount, idleFlips, unable } = this;
    for (let duty = 1; duty <= taskCount; duty++) {
      const joining = this.joining(shift, duty);
      if (joining + this.lowestIdleFlip > this.ceiling) continue;
      for (let at = 0, skills = duty * employeeCount; at < idleCount; at++) {
        const delta = joining + idleFlips[at] + unable[skills + idle[at]];
        if (delta <= this.ceiling) this.offer(delta, INSERT, shift, idle[at], duty);
      }
    }
  }

  /** A swap's first employee always works. Swaps of equal duties change nothing and are left out. */
  private scanSwaps(shift: number): void {
    const { employeeCount, lines } = this.state.model;
    const { working, workingCount, idle, idleCount, idleFlips, flipDelta, unable, state } = this;
    for (let at = 0; at < workingCount; at++) {
      const employee = working[at];
      const skills = state.duty(employee, shift) * employeeCount;
      const relief = flipDelta[shift * employeeCount + employee] - unable[skills + employee];
      const linked = lines[employee].links.length > 0;
      const end = linked || relief + this.lowestIdleFlip <= this.ceiling ? idleCount : 0;
      for (let next = 0; next < end; next++) {
        let delta = relief + idleFlips[next] + unable[skills + idle[next]];
        if (linked) delta += this.linkCorrection(shift, employee, idle[next]);
        if (delta <= this.ceiling) this.offer(delta, SWAP, shift, employee, idle[next]);
      }
      // Two people who trade tasks can mend nothing but a lack of skill.
      if (this.ceiling + state.breaches[BREACH.ability] < 0) continue;
      for (let next = at + 1; next < workingCount; next++) {
        const other = working[next];
        const otherSkills = state.duty(other, shift) * employeeCount;
        if (otherSkills === skills) continue;
        const delta =
          unable[otherSkills + employee] -
          unable[skills + employee] +
          unable[skills + other] -
          unable[otherSkills + other];
        if (delta <= this.ceiling) this.offer(delta, SWAP, shift, employee, other);
      }
    }
  }
}
