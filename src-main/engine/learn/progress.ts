import type { Control } from '../control.ts';

export interface LearnProgress {
  /** Such as "Gathering examples". */
  stage: string;
  done: number;
  total: number;
}

export interface LearnControl extends Pick<Control, 'now' | 'cancelled'> {
  /** Called for each problem, which may be hundreds of times a second. */
  onProgress?(progress: LearnProgress): void;
}

/** A control that is also cancelled when some seconds have passed. */
export function within<Outer extends LearnControl>(control: Outer, seconds = Infinity): Outer {
  if (seconds === Infinity) return control;
  const end = control.now() + seconds * 1000;
  return { ...control, cancelled: () => control.now() >= end || !!control.cancelled?.() };
}
