import type { TimingControl } from '../learn/compare.ts';

/** What the parts of a night are given. */
export interface NightControl extends TimingControl {
  /** Says that the night's state is whole, and may be stored. Cheap, as it is stored only now and then. */
  checkpoint(now?: boolean): void;
}

/** The time that is left to a part of the night. */
export class Deadline {
  private readonly control: Pick<NightControl, 'now'>;
  private readonly end: number;

  constructor(control: Pick<NightControl, 'now'>, seconds: number) {
    this.control = control;
    this.end = control.now() + seconds * 1000;
  }

  get seconds(): number {
    return Math.max(0, this.end - this.control.now()) / 1000;
  }

  share(fraction: number, mostSeconds = Infinity): Deadline {
    return new Deadline(this.control, Math.min(mostSeconds, this.seconds * fraction));
  }
}
