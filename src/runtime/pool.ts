import type { Routine } from '../vm/routine';
import { Activity } from './activity';
import { lags } from './costs';
import { emptyFlow } from './execution-context';
import { checkLimit } from './limits';
import type { PoolChange, PoolDelay } from './pool-events';
import { PoolQueues } from './pool-queues';
import { PoolSize } from './pool-size';
import type { Runtime } from './runtime';
import type { SimThread } from './thread';
import type { VectorClock } from './vector-clock';

const idleLifeMs = 20_000;

export interface QueueOptions {
  /** From a pool thread, use that thread's own queue. */
  readonly preferLocal?: boolean;
  /** Asked when the item is taken. False drops it, because its work was done elsewhere. */
  readonly claim?: () => boolean;
  /** What happened before it, when that is not the current step. */
  readonly clock?: VectorClock;
  /** A due timer goes ahead of other work. What an alarm queues counts as one unless this is false. */
  readonly isTimer?: boolean;
  /** The thread that set the timer. */
  readonly setBy?: number;
}

interface WorkItem {
  readonly activity: Activity;
  readonly run: () => Routine<unknown>;
  readonly claim: (() => boolean) | undefined;
  /** The thread in whose local queue it is. */
  readonly home: SimThread | undefined;
  readonly queuedIn: number;
  readonly queuedAtMs: number;
  readonly isTimer: boolean;
}

/**
 * The thread pool. An item is admitted when a worker is free for it, and from then on may start at any moment;
 * the rest wait in the queues and are admitted in the order in which real workers look for them.
 */
export class Pool {
  readonly size: PoolSize;
  completedCount = 0;
  private readonly workers = new Map<SimThread, WorkItem>();
  /** The most recently used is last, and is woken first. */
  private readonly idle: { readonly worker: SimThread; readonly sinceMs: number }[] = [];
  /** Admitted and not started. */
  private readonly starting: WorkItem[] = [];
  private readonly queues = new PoolQueues<WorkItem>();
  private admitted = 0;
  private slowestStart: PoolDelay | undefined;
  /** Where in the trace each reason was last reported. */
  private readonly reports = new Map<PoolChange, number>();
  private lastReport = -1;

  constructor(private readonly runtime: Runtime) {
    this.size = new PoolSize(runtime, this);
  }

  get threadCount(): number {
    return this.workers.size - this.expiredCount;
  }

  /** Items that have a worker, running or blocked. */
  get activeCount(): number {
    return this.admitted;
  }

  /** Items for which no worker is free. */
  get waitingCount(): number {
    return this.queues.count;
  }

  /** Items that no thread has begun, whether or not a worker is free for them. */
  get unstartedCount(): number {
    return this.starting.length + this.waitingCount;
  }

  /** Their labels, the next first. */
  *unstarted(): Iterable<string> {
    for (const items of [this.starting, this.queues]) for (const { activity } of items) yield activity.label;
  }

  /** Workers that have an item and are not blocked. */
  get computingCount(): number {
    return this.admitted - [...this.workers.keys()].filter((worker) => worker.wait).length;
  }

  /** The longest that an item has waited for a worker, counting those that still wait. */
  get longestDelay(): PoolDelay | undefined {
    return this.queues.heads.reduce((longest, item) => this.longerOf(longest, item), this.slowestStart);
  }

  queue(label: string, run: () => Routine<unknown>, options: QueueOptions = {}): void {
    const { scheduler, memory, thread } = this.runtime;
    if (this.reports.size === 0) this.report('minimum');
    if (this.runtime.nowMs >= idleLifeMs) this.retireIdle();
    const clock = options.clock ?? memory.fork();
    const item: WorkItem = {
      activity: new Activity(scheduler.nextActivityId(), label, clock, () => this.start(item)),
      run,
      claim: options.claim,
      home: options.preferLocal && thread.isPool ? thread : undefined,
      queuedIn: scheduler.step,
      queuedAtMs: this.runtime.nowMs,
      isTimer: options.isTimer ?? scheduler.isBetweenSteps,
    };
    const hasWorker = this.admitted < this.size.goal;
    if (!scheduler.isBetweenSteps) scheduler.touch(this, hasWorker ? 'count' : 'write');
    if (hasWorker) {
      this.admit(item);
      return;
    }
    if (item.isTimer) this.queues.addTimer(item, options.setBy ?? 0);
    else this.queues.add(item, item.home);
    checkLimit('tasks', this.waitingCount);
    this.report('queue');
    this.size.watch();
  }

  /** Admits waiting items while workers are free. `finder` has just finished an item and looks first. */
  fill(finder?: SimThread): void {
    while (this.admitted < this.size.goal) {
      const item = this.queues.take(finder);
      if (!item) return;
      this.report('queue');
      this.admit(item, finder !== undefined);
    }
  }

  /** The current worker is about to block, and so gives up its own queue. */
  promoteLocals(): void {
    this.runtime.scheduler.touch(this, this.waitingCount > 0 ? 'write' : 'count');
    this.queues.promoteLocals(this.runtime.thread);
  }

  /** Puts the pool's state in the trace, once a millisecond for each reason, so that a burst of work stays one event. */
  report(reason: PoolChange): void {
    const { trace, nowMs } = this.runtime;
    const { goal } = this.size;
    const waiting = this.waitingCount;
    if (trace[this.reports.get(reason) ?? -1]?.ms === nowMs) {
      // The millisecond's last event must give its last state.
      const last = trace[this.lastReport];
      if (last.kind === 'pool-size')
        trace[this.lastReport] = {
          kind: last.kind,
          goal,
          waiting,
          reason: last.reason,
          ms: last.ms,
          thread: last.thread,
        };
      return;
    }
    this.lastReport = trace.length;
    this.reports.set(reason, trace.length);
    this.runtime.record({ kind: 'pool-size', goal, waiting, reason });
  }

  private get expiredCount(): number {
    const firstKept = this.idle.findIndex(({ sinceMs }) => this.runtime.nowMs - sinceMs < idleLifeMs);
    return firstKept < 0 ? this.idle.length : firstKept;
  }

  /** Done when work next comes, because an alarm for it would keep a stuck program's clock running. */
  private retireIdle(): void {
    const expired = this.idle.splice(0, this.expiredCount);
    for (const { worker } of expired) {
      this.workers.delete(worker);
      this.runtime.threads.alive.delete(worker);
      worker.state = 'ended';
    }
    if (expired.length > 0) this.size.noteRetired();
  }

  private longerOf(known: PoolDelay | undefined, { activity, isTimer, queuedAtMs }: WorkItem): PoolDelay | undefined {
    const toMs = this.runtime.nowMs;
    if (toMs - queuedAtMs <= (known ? known.toMs - known.fromMs : 0)) return known;
    return { label: activity.label, isTimer, fromMs: queuedAtMs, toMs };
  }

  private admit(item: WorkItem, isInTurn = false): void {
    this.admitted++;
    this.size.noteProgress();
    const lag = this.idle.length > this.starting.length ? lags.wake : lags.newThread;
    this.starting.push(item);
    if (isInTurn) this.runtime.scheduler.wakeInTurn(item.activity, lag);
    else this.runtime.scheduler.wake(item.activity, lag);
  }

  private start(item: WorkItem): SimThread | undefined {
    const { scheduler, threads } = this.runtime;
    scheduler.follows(item.queuedIn);
    this.starting.splice(this.starting.indexOf(item), 1);
    if (item.claim && !item.claim()) {
      this.finish(undefined);
      return undefined;
    }
    this.slowestStart = this.longerOf(this.slowestStart, item);
    const worker =
      scheduler.takeWorker(this.idle, this.workers.size < this.size.goal)?.worker ?? threads.create('pool');
    this.workers.set(worker, item);
    if (worker.state === 'unstarted') threads.launch(worker, this.serve(worker));
    return worker;
  }

  private *serve(worker: SimThread): Routine<void> {
    const { runtime } = this;
    for (let item = this.workers.get(worker); item; item = this.workers.get(worker)) {
      runtime.append({ kind: 'work-started', label: item.activity.label, ms: runtime.nowMs, thread: worker.id });
      yield* item.run();
      runtime.append({ kind: 'work-ended', ms: runtime.nowMs, thread: worker.id });
      worker.context = null;
      worker.flow = emptyFlow;
      this.completedCount++;
      this.size.noteProgress();
      this.idle.push({ worker, sinceMs: runtime.nowMs });
      this.finish(worker);
      yield* runtime.scheduler.retire();
    }
  }

  private finish(worker: SimThread | undefined): void {
    const { scheduler } = this.runtime;
    // Two workers that finish take the same two items from a shared queue in either order.
    scheduler.touch(this, this.queues.hasLocals ? 'write' : 'read');
    this.admitted--;
    this.fill(worker);
    // A worker that is already awake usually gets to the next item before a sleeping one does.
    const next = this.starting.findLast((item) => item.home === worker) ?? this.starting[0];
    if (worker && next) next.activity.lag = Math.min(next.activity.lag, scheduler.current.lag);
  }
}
