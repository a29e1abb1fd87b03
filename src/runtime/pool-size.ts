import type { Pool } from './pool';
import type { PoolChange } from './pool-events';
import type { Runtime } from './runtime';

const checkEveryMs = 500;
/** With this share of the cores computing, another thread would not help, and the pool waits far longer to add one. */
const busyShare = 0.8;
const busyPatienceMsPerThread = 1000;

const blockingStepMs = 25;
const longestBlockingDelayMs = 250;

/**
 * Real hill climbing reacts to noise, so no two runs agree. These follow its average course in tests/pool/recording.json:
 * one trial thread early, a while spent measuring, then a steady climb.
 */
const climb = { completionsPerThread: 7, firstSample: 0.5, samplesToMeasure: 7, everyMs: 1500 } as const;

/** How many workers the pool may use at once: its minimum, plus those added for starvation, blocking and throughput. */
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
  /** How much throughput has been measured, in rounds of `completionsPerThread`. */
  private samples = 0;
  private lastClimbMs = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly pool: Pool,
  ) {
    this.min = this.goal = runtime.cores;
  }

  setMin(count: number): void {
    const goal = this.goal === this.min ? count : Math.max(this.goal, count);
    this.min = count;
    this.change(goal, 'minimum');
  }

  setMax(count: number): void {
    this.max = count;
    this.change(this.goal, 'maximum');
    this.watch();
  }

  noteProgress(): void {
    this.lastProgressMs = this.runtime.nowMs;
  }

  /** Idle workers have left, and the pool has to earn them again. */
  noteRetired(): void {
    this.samples = 0;
    this.change(Math.max(this.min, Math.min(this.goal, this.pool.threadCount)), 'idle');
  }

  /** While work waits, looks twice a second at whether another worker would help. */
  watch(): void {
    const { pool, runtime } = this;
    if (this.isWatching || pool.waitingCount === 0 || pool.activeCount >= this.max) return;
    this.isWatching = true;
    const completedBefore = pool.completedCount;
    runtime.clock.setAlarm(checkEveryMs, () => {
      this.isWatching = false;
      if (pool.waitingCount > 0) this.check(pool.completedCount - completedBefore);
      this.watch();
    });
  }

  /** The current worker is about to block on a task. */
  noteBlocked(): void {
    this.blocked++;
    this.pool.promoteLocals();
    this.compensate();
  }

  noteUnblocked(): void {
    this.blocked--;
    const surplus = Math.min(this.addedForBlocking, this.goal - this.target);
    this.runtime.scheduler.touch(this.pool, surplus > 0 ? 'write' : 'count');
    if (surplus > 0) this.addForBlocking(-surplus);
    this.watch();
  }

  private check(completions: number): void {
    const { nowMs, cores } = this.runtime;
    const isBusy = this.pool.computingCount >= cores * busyShare;
    // A worker that one check adds takes its item just after it, so the next check finds no full half second yet.
    const patienceMs = isBusy ? this.goal * busyPatienceMsPerThread : checkEveryMs;
    if (nowMs - this.lastProgressMs > patienceMs) this.change(this.pool.activeCount + 1, 'starvation');
    else if (!isBusy && completions > 0 && this.addedForBlocking === 0) this.climb(completions);
  }

  private climb(completions: number): void {
    const { nowMs } = this.runtime;
    const before = this.samples;
    this.samples += completions / (this.goal * climb.completionsPerThread);
    const isTrial = before < climb.firstSample && this.samples >= climb.firstSample;
    const isStep = this.samples >= climb.samplesToMeasure && nowMs - this.lastClimbMs >= climb.everyMs;
    if (!isTrial && !isStep) return;
    this.lastClimbMs = nowMs;
    this.change(this.goal + 1, 'throughput');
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
    this.addedForBlocking += count;
    this.change(this.goal + count, 'blocking');
  }

  private change(goal: number, reason: PoolChange): void {
    const allowed = Math.min(this.max, goal);
    if (allowed === this.goal) return;
    this.goal = allowed;
    this.pool.report(reason);
    this.pool.fill();
  }
}
