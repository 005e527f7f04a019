import { OFF } from '../model/matrix.ts';
import type { State } from '../model/state.ts';

/** The paper's operator types (its section 3.2). */
export const SWAP = 0;
export const INSERT = 1;
export const DELETE = 2;

const FIELDS = 4;

/**
 * A growing list of operators, packed so that filling it allocates nothing. An operator is its type,
 * a shift, an employee, and an argument: Swap's second employee, or the duty inserted or deleted.
 */
export class OperatorList {
  length = 0;
  private fields = new Int32Array(256 * FIELDS);

  push(type: number, shift: number, employee: number, argument: number): void {
    const at = this.length++ * FIELDS;
    if (at === this.fields.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.fields);
      this.fields = larger;
    }
    this.fields[at] = type;
    this.fields[at + 1] = shift;
    this.fields[at + 2] = employee;
    this.fields[at + 3] = argument;
  }

  type(index: number): number {
    return this.fields[index * FIELDS];
  }

  shift(index: number): number {
    return this.fields[index * FIELDS + 1];
  }

  employee(index: number): number {
    return this.fields[index * FIELDS + 2];
  }

  argument(index: number): number {
    return this.fields[index * FIELDS + 3];
  }
}

/**
 * Applies an operator and returns its atomic applications: 1 for Insert and Delete, and for Swap 2 or,
 * where both people work, 4. One that is illegal in this state does nothing and returns 0.
 */
export function applyOperator(
  state: State,
  type: number,
  shift: number,
  employee: number,
  argument: number,
): number {
  const duty = state.duty(employee, shift);
  if (type === SWAP) {
    const otherDuty = state.duty(argument, shift);
    if (duty === otherDuty) return 0;
    state.set(employee, shift, otherDuty);
    state.set(argument, shift, duty);
    return duty === OFF || otherDuty === OFF ? 2 : 4;
  }
  if ((duty === OFF) !== (type === INSERT)) return 0;
  state.set(employee, shift, type === INSERT ? argument : OFF);
  return 1;
}
