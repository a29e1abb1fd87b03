/** The objects behind wait handles. A signal hands itself to its waiters, so `Set(); Reset();` still lets them through. */
import type { TokenValue } from '../../runtime/cancellation';
import type { Runtime } from '../../runtime/runtime';
import type { SimThread } from '../../runtime/thread';
import type { Routine } from '../../vm/routine';
import { blockInTime } from './waiting';

export abstract class Signal {
  readonly tickets = new Set<{ trySatisfy(): boolean }>();
  /** The thread that must act before it is signalled, if one is known. */
  owner: SimThread | undefined;

  /** `waitsFor` completes "It waits for …". */
  constructor(readonly waitsFor: string) {}

  abstract isSignaledFor(thread: SimThread): boolean;

  /** Returns whether its owner had ended without releasing it. */
  abstract take(thread: SimThread): boolean;

  serveWaiters(runtime: Runtime): void {
    for (const ticket of this.tickets) ticket.trySatisfy();
    runtime.wake(this);
  }
}

export class EventSignal extends Signal {
  constructor(
    waitsFor: string,
    public isSet: boolean,
    private readonly resetsItself = false,
  ) {
    super(waitsFor);
  }

  isSignaledFor(): boolean {
    return this.isSet;
  }

  take(): boolean {
    if (this.resetsItself) this.isSet = false;
    return false;
  }

  /** Call within a step that has synchronized on this signal. */
  change(runtime: Runtime, isSet: boolean): void {
    this.isSet = isSet;
    if (isSet) this.serveWaiters(runtime);
  }
}

export class SemaphoreSignal extends Signal {
  constructor(
    public count: number,
    readonly maximum: number,
  ) {
    super('a free slot of the Semaphore');
  }

  isSignaledFor(): boolean {
    return this.count > 0;
  }

  take(): boolean {
    this.count--;
    return false;
  }
}

export class MutexSignal extends Signal {
  depth = 0;

  constructor() {
    super('the Mutex');
  }

  isSignaledFor(thread: SimThread): boolean {
    return !this.owner || this.owner === thread || this.owner.state === 'ended';
  }

  take(thread: SimThread): boolean {
    const wasAbandoned = this.owner?.state === 'ended';
    this.depth = this.owner === thread ? this.depth + 1 : 1;
    this.owner = thread;
    thread.heldLocks++;
    return wasAbandoned;
  }
}

/** One thread's wait for any or all of some signals. */
class Ticket {
  index = -1;
  foundAbandoned = false;

  constructor(
    private readonly thread: SimThread,
    private readonly signals: readonly Signal[],
    private readonly needsAll: boolean,
  ) {}

  trySatisfy(): boolean {
    if (this.index >= 0) return true;
    const ready = this.signals.filter((signal) => signal.isSignaledFor(this.thread));
    if (ready.length < (this.needsAll ? this.signals.length : 1)) return false;
    for (const signal of this.needsAll ? ready : [ready[0]]) {
      if (signal.take(this.thread)) this.foundAbandoned = true;
    }
    this.index = this.signals.indexOf(ready[0]);
    return true;
  }
}

export interface SignalWait {
  readonly call: string;
  readonly timeoutMs: number;
  readonly needsAll?: boolean;
  readonly token?: TokenValue;
}

/** Gives the index of the signal that ended the wait, or -1 if time ran out. */
export function* waitForSignals(runtime: Runtime, signals: readonly Signal[], wait: SignalWait): Routine<number> {
  const { thread } = runtime;
  const ticket = new Ticket(thread, signals, wait.needsAll ?? false);
  const watched: object[] = [...signals];
  const until = (): boolean => {
    for (const signal of signals) {
      signal.tickets.add(ticket);
      // A mutex also comes free when its owner ends.
      if (signal.owner && !watched.includes(signal.owner)) watched.push(signal.owner);
    }
    return ticket.trySatisfy();
  };
  const waitsFor =
    signals.length === 1 ? signals[0].waitsFor : `${wait.needsAll ? 'all' : 'one'} of ${signals.length} wait handles`;
  const holder = (): SimThread | undefined => signals.find((signal) => !signal.isSignaledFor(thread))?.owner;
  try {
    yield* blockInTime(runtime, { ...wait, on: watched, waitsFor, holder, until });
  } finally {
    for (const signal of signals) signal.tickets.delete(ticket);
  }
  if (!ticket.foundAbandoned) return ticket.index;
  throw runtime.vm.raise('System.Threading.AbandonedMutexException', 'The wait completed due to an abandoned mutex.');
}
