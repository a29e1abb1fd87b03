import { checkLimit } from './limits';

const ticksPerMs = 10_000;
const msPerDay = 86_400_000;

export interface Timer {
  cancel(): void;
}

export abstract class Alarm implements Timer {
  /** Those that are due in the same millisecond. */
  together: Set<Alarm> | undefined = undefined;

  /** Runs between steps, on no thread. */
  abstract ring(): void;

  cancel(): void {
    this.together?.delete(this);
  }
}

class PlainAlarm extends Alarm {
  constructor(readonly ring: () => void) {
    super();
  }
}

/** Virtual time, in whole milliseconds, and what is due when. */
export class Clock {
  nowMs = 0;
  private readings = 0;
  private wakeUps = 0;
  private readonly alarms = new Map<number, Set<Alarm>>();
  /** The keys of `alarms`, latest first. */
  private readonly dueTimes: number[] = [];

  /**
   * In `TimeSpan` ticks. Each reading adds one, so that no measured interval is zero or shorter than its wait.
   * A spin's readings do not, or they would carry the clock ahead of the timeline.
   */
  read(isSpinning: boolean): bigint {
    if (!isSpinning) this.readings++;
    return BigInt(this.nowMs * ticksPerMs + this.readings);
  }

  setAlarm(delayMs: number, ring: () => void): Timer {
    return this.set(delayMs, new PlainAlarm(ring));
  }

  /** `delayMs` is at least 1. */
  set(delayMs: number, alarm: Alarm): Timer {
    const due = this.nowMs + Math.ceil(delayMs);
    alarm.together = this.alarms.get(due) ?? this.addDueTime(due);
    alarm.together.add(alarm);
    return alarm;
  }

  get nextDueMs(): number | undefined {
    for (let due = this.dueTimes.at(-1); due !== undefined; due = this.dueTimes.at(-1)) {
      if (this.alarms.get(due)?.size) return due;
      this.alarms.delete(due);
      this.dueTimes.pop();
    }
    return undefined;
  }

  /** Moves to a time no later than `nextDueMs`, and gives the alarms due then, oldest first. */
  advanceTo(ms: number): Iterable<Alarm> {
    checkLimit('days', ms / msPerDay);
    this.nowMs = ms;
    if (this.nextDueMs !== ms) return [];
    checkLimit('wakeUps', ++this.wakeUps);
    const due = this.alarms.get(ms) ?? [];
    this.alarms.delete(ms);
    this.dueTimes.pop();
    return due;
  }

  private addDueTime(due: number): Set<Alarm> {
    let low = 0;
    let high = this.dueTimes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.dueTimes[middle] > due) low = middle + 1;
      else high = middle;
    }
    this.dueTimes.splice(low, 0, due);
    const together = new Set<Alarm>();
    this.alarms.set(due, together);
    return together;
  }
}
