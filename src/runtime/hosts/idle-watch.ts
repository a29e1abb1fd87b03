import type { Timer } from '../clock';
import type { Runtime } from '../runtime';

const glanceMs = 10;

export interface IdleWaiter {
  /** The user acts before a probe does, since closing a dialog gives the program more to do. */
  readonly isUser: boolean;
  /** When to stop waiting, because a program with a periodic timer is never idle. */
  deadlineMs(): number;
  /** Runs between steps, on no thread. */
  ring(): void;
}

/**
 * Tells when nothing is running or due. It watches from alarms, which ring on no thread, so that it adds no choices to
 * the schedule. An alarm cannot see others that are due in its own millisecond, so it takes two quiet glances with no
 * event between them to be sure.
 */
export class IdleWatch {
  private readonly waiters = new Set<IdleWaiter>();
  private alarm: Timer | undefined;

  constructor(private readonly runtime: Runtime) {}

  add(waiter: IdleWaiter): Timer {
    this.waiters.add(waiter);
    this.lookAgain(this.runtime.nowMs, undefined);
    return {
      cancel: () => {
        if (this.waiters.delete(waiter) && this.waiters.size === 0) this.alarm?.cancel();
      },
    };
  }

  private glance(quietAtEvent: number | undefined): void {
    const { clock, scheduler, trace } = this.runtime;
    const isRunning = scheduler.ready.length > 0;
    const dueMs = clock.nextDueMs;
    const isQuiet = !isRunning && dueMs === undefined;
    const all = [...this.waiters];
    const user = all.findLast(({ isUser }) => isUser);
    const isIdle = isQuiet && quietAtEvent === trace.length;
    const rung = isIdle ? (user ? [user] : all) : all.filter((waiter) => waiter.deadlineMs() <= clock.nowMs);
    for (const waiter of rung) {
      this.waiters.delete(waiter);
      waiter.ring();
    }
    if (rung.length > 0 || isRunning) this.lookAgain(clock.nowMs, undefined);
    else this.lookAgain(dueMs ?? clock.nowMs, isQuiet ? trace.length : undefined);
  }

  private lookAgain(afterMs: number, quietAtEvent: number | undefined): void {
    const { clock } = this.runtime;
    this.alarm?.cancel();
    if (this.waiters.size === 0) return;
    const atMs = [...this.waiters].reduce((ms, waiter) => Math.min(ms, waiter.deadlineMs()), afterMs + glanceMs);
    this.alarm = clock.setAlarm(Math.max(1, atMs - clock.nowMs), () => this.glance(quietAtEvent));
  }
}
