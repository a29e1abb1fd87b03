import type { SourceLine } from '../compiler/source';
import { displayType } from '../compiler/symbols/display';
import type { Stop } from '../vm/machine';
import type { Routine } from '../vm/routine';
import type { Activity } from './activity';
import type { TokenValue } from './cancellation';
import { lags } from './costs';
import { checkLimit } from './limits';
import type { Runtime } from './runtime';
import type { Slots } from './slots';
import type { TaskObject } from './tasks/task';
import type { SimThread } from './thread';

export const infinite = -1;

export type WaitResult = 'ready' | 'timeout' | 'canceled';

/** Why a thread is blocked, for the explanation of a deadlock. */
export interface Wait {
  /** The member that blocks, as a learner wrote it. */
  readonly call: string;
  /** Completes "It waits for …". */
  readonly waitsFor: string;
  readonly tasks?: () => readonly TaskObject[];
  readonly holder?: () => SimThread | undefined;
  readonly heldSince?: () => SourceLine | undefined;
  readonly isHost?: boolean;
  readonly timeoutMs?: number;
  readonly token?: TokenValue;
  readonly slots?: Slots;
}

export interface Condition extends Wait {
  /** What to wake in order to have `isOver` asked again. */
  keys(): readonly object[];
  /** Asked on the waiting thread. `isTimeUp` says that false would end the wait too. */
  isOver(isTimeUp: boolean): boolean;
}

type InitializerStop = Extract<Stop, { kind: 'initializer' }>;

/** Blocks and wakes threads. */
export class Waits {
  private readonly waiters = new Map<object, Set<Activity>>();
  private initializers: { activity: Activity; thread: SimThread; stop: InitializerStop }[] = [];
  private futileWakes = 0;

  constructor(private readonly runtime: Runtime) {}

  /** Blocks the current thread until the condition holds. It is not a scheduling point unless it blocks. */
  *until(condition: Condition): Routine<WaitResult> {
    const { runtime } = this;
    const { scheduler, thread } = runtime;
    const { timeoutMs = infinite, isHost } = condition;
    const source = condition.token?.source;
    let isTimeUp = timeoutMs === 0;
    const check = (): WaitResult | undefined => {
      if (condition.isOver(isTimeUp)) return 'ready';
      if (source) scheduler.touch(source, 'read');
      if (!source?.isCanceled) return isTimeUp ? 'timeout' : undefined;
      runtime.acquire(source);
      return 'canceled';
    };
    let result = check();
    if (result) return result;

    const activity = scheduler.current;
    const expire = (): void => {
      isTimeUp = true;
      scheduler.wake(activity, 0);
    };
    const timer = timeoutMs > 0 ? runtime.clock.setAlarm(timeoutMs, expire) : undefined;
    thread.wait = condition;
    if (!isHost) runtime.record({ kind: 'blocked', call: condition.call, at: runtime.here });
    try {
      while (!result) {
        if (!isHost) this.throwIfInterrupted();
        const keys = [...condition.keys(), thread.interruption, ...(source ? [source] : [])];
        for (const key of keys) this.waiters.set(key, (this.waiters.get(key) ?? new Set()).add(activity));
        yield* scheduler.suspend();
        for (const key of keys) this.forget(key, activity);
        result = check();
        if (!result && !isHost) checkLimit('futileWakes', ++this.futileWakes);
      }
      return result;
    } finally {
      timer?.cancel();
      thread.wait = undefined;
      if (!isHost) runtime.record({ kind: 'unblocked' });
    }
  }

  throwIfInterrupted(): void {
    const { thread, scheduler, vm } = this.runtime;
    scheduler.touch(thread.interruption, 'read');
    if (!thread.interruption.isPending) return;
    thread.interruption.isPending = false;
    throw vm.raise('System.Threading.ThreadInterruptedException', 'Thread was interrupted from a waiting state.');
  }

  wake(key: object): void {
    const waiting = this.waiters.get(key);
    if (!waiting) return;
    this.waiters.delete(key);
    for (const activity of waiting) this.runtime.scheduler.wake(activity, lags.wake);
  }

  private forget(key: object, activity: Activity): void {
    const waiting = this.waiters.get(key);
    if (waiting?.delete(activity) && waiting.size === 0) this.waiters.delete(key);
  }

  /** The current thread needs a type whose static constructor another thread is running. */
  awaitInitializer(stop: InitializerStop): void {
    const { thread, scheduler, threads } = this.runtime;
    const call = `the first use of ${displayType(stop.type)}`;
    thread.wait = {
      call,
      waitsFor: `the static constructor of ${displayType(stop.type)} to finish`,
      holder: () => [...threads.alive].find((other) => other.fiber === stop.owner),
    };
    this.initializers.push({ activity: scheduler.current, thread, stop });
  }

  resumeAfterInitializers(): void {
    if (this.initializers.length === 0) return;
    const done = this.initializers.filter(({ stop }) => stop.isDone());
    this.initializers = this.initializers.filter((entry) => !done.includes(entry));
    for (const { activity, thread } of done) {
      thread.wait = undefined;
      this.runtime.scheduler.wake(activity, lags.wake);
    }
  }
}
