import type { Routine } from '../vm/routine';
import { Activity } from './activity';
import { lags } from './costs';
import { emptyFlow } from './execution-context';
import { checkLimit } from './limits';
import { PoolSize } from './pool-size';
import type { Runtime } from './runtime';
import type { SimThread } from './thread';
import type { VectorClock } from './vector-clock';

export interface QueueOptions {
  /** From a pool thread, use that thread's own queue. */
  readonly preferLocal?: boolean;
  /** Asked when the item is taken. False drops it, because its work was done elsewhere. */
  readonly claim?: () => boolean;
  /** What happened before it, when that is not the current step. */
  readonly clock?: VectorClock;
}

interface WorkItem {
  readonly activity: Activity;
  readonly run: () => Routine<unknown>;
  readonly claim: (() => boolean) | undefined;
  /** The thread in whose local queue it is. */
  readonly home: SimThread | undefined;
  readonly queuedIn: number;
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
  private readonly idle: SimThread[] = [];
  /** Admitted and not started. */
  private readonly starting: WorkItem[] = [];
  /** A set, because it gives up its oldest entry in constant time. */
  private readonly global = new Set<WorkItem>();
  private readonly locals = new Map<SimThread, WorkItem[]>();
  private backlog = 0;
  private admitted = 0;

  constructor(private readonly runtime: Runtime) {
    this.size = new PoolSize(runtime, this);
  }

  get threadCount(): number {
    return this.workers.size;
  }

  /** Items that have a worker, running or blocked. */
  get activeCount(): number {
    return this.admitted;
  }

  /** Items for which no worker is free. */
  get waitingCount(): number {
    return this.backlog;
  }

  queue(label: string, run: () => Routine<unknown>, options: QueueOptions = {}): void {
    const { scheduler, memory, thread } = this.runtime;
    const clock = options.clock ?? memory.fork();
    const item: WorkItem = {
      activity: new Activity(scheduler.nextActivityId(), label, clock, () => this.start(item)),
      run,
      claim: options.claim,
      home: options.preferLocal && thread.isPool ? thread : undefined,
      queuedIn: scheduler.step,
    };
    const hasWorker = this.admitted < this.size.goal;
    if (!scheduler.isBetweenSteps) scheduler.touch(this, hasWorker ? 'count' : 'write');
    if (hasWorker) {
      this.admit(item);
      return;
    }
    checkLimit('tasks', ++this.backlog);
    if (!item.home) this.global.add(item);
    else if (!this.locals.get(item.home)?.push(item)) this.locals.set(item.home, [item]);
    this.size.watchForStarvation();
  }

  /** Admits waiting items while workers are free. `finder` has just finished an item and looks first. */
  fill(finder?: SimThread): void {
    while (this.admitted < this.size.goal) {
      const item = this.take(finder);
      if (!item) return;
      this.backlog--;
      this.admit(item);
    }
  }

  /** Its own newest item, else the oldest global one, else another worker's oldest. */
  private take(finder: SimThread | undefined): WorkItem | undefined {
    const own = finder && this.locals.get(finder)?.pop();
    if (own) return own;
    for (const item of this.global) {
      this.global.delete(item);
      return item;
    }
    for (const [home, items] of this.locals) {
      if (items.length > 0) return items.shift();
      this.locals.delete(home);
    }
    return undefined;
  }

  private admit(item: WorkItem): void {
    this.admitted++;
    this.size.noteProgress();
    const lag = this.idle.length > this.starting.length ? lags.wake : lags.newThread;
    this.starting.push(item);
    this.runtime.scheduler.wake(item.activity, lag);
  }

  private start(item: WorkItem): SimThread | undefined {
    const { scheduler, threads } = this.runtime;
    scheduler.follows(item.queuedIn);
    this.starting.splice(this.starting.indexOf(item), 1);
    if (item.claim && !item.claim()) {
      this.finish(undefined);
      return undefined;
    }
    const worker = this.idle.pop() ?? threads.create('pool');
    this.workers.set(worker, item);
    if (worker.state === 'unstarted') threads.launch(worker, this.serve(worker));
    return worker;
  }

  private *serve(worker: SimThread): Routine<void> {
    const { runtime } = this;
    for (let item = this.workers.get(worker); item; item = this.workers.get(worker)) {
      runtime.record({ kind: 'work-started', label: item.activity.label });
      yield* item.run();
      runtime.record({ kind: 'work-ended' });
      worker.context = null;
      worker.flow = emptyFlow;
      this.completedCount++;
      this.idle.push(worker);
      this.finish(worker);
      yield* runtime.scheduler.retire();
    }
  }

  private finish(worker: SimThread | undefined): void {
    const { scheduler } = this.runtime;
    scheduler.touch(this, this.backlog > 0 ? 'write' : 'count');
    this.admitted--;
    this.fill(worker);
    // A worker that is already awake usually gets to the next item before a sleeping one does.
    const next = this.starting.findLast((item) => item.home === worker) ?? this.starting[0];
    if (worker && next) next.activity.lag = Math.min(next.activity.lag, scheduler.current.lag);
  }
}
