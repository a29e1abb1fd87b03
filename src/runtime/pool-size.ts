import type { Pool } from './pool';
import type { Runtime } from './runtime';

const starvationCheckMs = 500;
const blockingStepMs = 25;
const longestBlockingDelayMs = 250;

/** How many workers the pool may use at once: its minimum, plus those added for starvation and for blocked waits. */
export class PoolSize {
  min: number;
  max = 32_767;
  goal: number;
  /** Workers inside `Wait` or `Result`. No other kind of blocking tells the pool. */
  private blocked = 0;
  private addedForBlocking = 0;
  private lastProgressMs = 0;
  private isWatching = false;
  private isCompensating = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly pool: Pool,
  ) {
    this.min = this.goal = runtime.cores;
  }

  setMin(count: number): void {
    this.goal = this.goal === this.min ? count : Math.max(this.goal, count);
    this.min = count;
    this.pool.fill();
  }

  setMax(count: number): void {
    this.max = count;
    this.goal = Math.min(this.goal, count);
    this.pool.fill();
    this.watchForStarvation();
  }

  noteProgress(): void {
    this.lastProgressMs = this.runtime.nowMs;
  }

  /** While work waits, adds a worker whenever nothing has been taken from the queues for half a second. */
  watchForStarvation(): void {
    const { pool, runtime } = this;
    if (this.isWatching || pool.waitingCount === 0 || pool.activeCount >= this.max) return;
    this.isWatching = true;
    runtime.clock.setAlarm(starvationCheckMs, () => {
      this.isWatching = false;
      if (pool.waitingCount > 0 && runtime.nowMs - this.lastProgressMs >= starvationCheckMs) {
        this.goal = Math.min(this.max, pool.activeCount + 1);
        pool.fill();
      }
      this.watchForStarvation();
    });
  }

  noteBlocked(): void {
    this.blocked++;
    this.runtime.scheduler.touch(this.pool, this.pool.waitingCount > 0 ? 'write' : 'count');
    this.compensate();
  }

  noteUnblocked(): void {
    this.blocked--;
    const surplus = Math.min(this.addedForBlocking, this.goal - this.target);
    if (surplus > 0) this.addForBlocking(-surplus);
    this.watchForStarvation();
  }

  private get target(): number {
    return Math.min(this.max, this.min + this.blocked);
  }

  /** A core's worth of extra threads comes at once; each further core's worth comes 25 ms a thread more slowly. */
  private compensate(): void {
    const { cores, clock } = this.runtime;
    const withoutDelay = Math.min(this.target, Math.max(this.pool.threadCount, this.min + cores));
    if (this.goal < withoutDelay) this.addForBlocking(withoutDelay - this.goal);
    if (this.goal >= this.target || this.isCompensating) return;
    this.isCompensating = true;
    const steps = 1 + Math.floor((this.goal - this.min - cores) / cores);
    clock.setAlarm(Math.min(longestBlockingDelayMs, steps * blockingStepMs), () => {
      this.isCompensating = false;
      if (this.goal < this.target) this.addForBlocking(1);
      this.compensate();
    });
  }

  private addForBlocking(count: number): void {
    this.goal += count;
    this.addedForBlocking += count;
    this.pool.fill();
  }
}
