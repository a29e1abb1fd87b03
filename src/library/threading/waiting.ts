/** What the synchronization primitives share: their `Wait` overloads, disposal, and lines of async waiters. */
import { canceledError, noToken, type Registration, register, type TokenValue } from '../../runtime/cancellation';
import type { Timer } from '../../runtime/clock';
import type { BlockOptions, Runtime } from '../../runtime/runtime';
import type { TaskObject } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import { ObjectValue, type Value } from '../../vm/values';
import { type Body, type Call, type LibraryMember, member } from '../declare';
import { objectDisposed } from '../errors';
import { typeFullName, typeText } from '../system/type-names';
import { timeoutOverloads, tokenParameter } from '../tasks/arguments';

/** The six ways to wait: for ever or for a time, with or without a token. Only a timed wait has a result. */
export function waitOverloads(
  name: string,
  doc: string,
  body: Body,
  [untimed, timed] = ['void', 'bool'],
): LibraryMember[] {
  return [
    ...['', tokenParameter].map((parameters) => member(`public ${untimed} ${name}(${parameters})`, doc, body)),
    ...timeoutOverloads.flatMap((timeout) =>
      [timeout, `${timeout}, ${tokenParameter}`].map((parameters) =>
        member(`public ${timed} ${name}(${parameters})`, `${doc} False on timeout.`, body),
      ),
    ),
  ];
}

/** Blocks, and says whether the wait ended in time. Cancellation throws. */
export function* blockInTime(runtime: Runtime, options: BlockOptions): Routine<boolean> {
  const result = yield* runtime.block(options);
  if (result === 'canceled') throw canceledError(runtime, options.token ?? noToken);
  return result === 'ready';
}

export class Primitive extends ObjectValue {
  isDisposed = false;

  checkNotDisposed({ vm }: Call): void {
    if (this.isDisposed) throw objectDisposed(vm, typeFullName(this.type) ?? typeText(this.type));
  }

  /** Begins an operation that a disposed object refuses. */
  *begin(call: Call, use: 'read' | 'write' = 'write'): Routine<void> {
    yield* call.runtime.sync(this, use);
    this.checkNotDisposed(call);
  }
}

export const dispose = member(
  'public void Dispose()',
  'Ends its use.',
  function* ({ runtime }: Call, self: Primitive): Routine<void> {
    yield* runtime.sync(self);
    self.isDisposed = true;
  },
);

/** A property that reads the state of a thread-safe object. */
export function observed<Self extends object>(
  declaration: string,
  doc: string,
  read: (self: Self, call: Call) => Value,
): LibraryMember {
  return member(`public ${declaration} { get; }`, doc, function* (call: Call, self: Self): Routine {
    yield* call.runtime.sync(self, 'read');
    return read(self, call);
  });
}

export interface Waiter {
  readonly task: TaskObject;
  /** What it brings along, such as the item that it wants to write. */
  readonly item: Value;
  timer?: Timer;
  registration?: Registration;
}

/** Tasks that wait their turn, first come first served. A waiter leaves when it is served, cancelled or timed out. */
export class WaitLine {
  private readonly waiters = new Set<Waiter>();

  /** `owner` is the object whose operations use the line. */
  constructor(private readonly owner: object) {}

  get length(): number {
    return this.waiters.size;
  }

  /** Joins at once; only then may it pause. A timeout completes the task with false. */
  *join(
    runtime: Runtime,
    task: TaskObject,
    { token = noToken, timeoutMs = -1, item = null }: { token?: TokenValue; timeoutMs?: number; item?: Value },
  ): Routine<Waiter> {
    const waiter: Waiter = { task, item };
    this.waiters.add(waiter);
    if (timeoutMs > 0) {
      waiter.timer = runtime.startTimer(timeoutMs, 'a timeout', () =>
        this.giveUp(runtime, waiter, () => runtime.tasks.succeed(task, false)),
      );
    }
    const cancel = (): Routine<boolean> => runtime.tasks.cancel(task, token, canceledError(runtime, token).exception);
    waiter.registration = yield* register(runtime, token, () => this.giveUp(runtime, waiter, cancel));
    return waiter;
  }

  /** Returns false if it had left already. */
  leave(waiter: Waiter): boolean {
    waiter.timer?.cancel();
    waiter.registration?.remove();
    return this.waiters.delete(waiter);
  }

  /** Removes the first waiters. The caller completes their tasks, once its own state is in order. */
  take(count = Number.POSITIVE_INFINITY): Waiter[] {
    const taken: Waiter[] = [];
    for (const waiter of this.waiters) {
      if (taken.length >= count) break;
      this.leave(waiter);
      taken.push(waiter);
    }
    return taken;
  }

  private *giveUp(runtime: Runtime, waiter: Waiter, finish: () => Routine<boolean>): Routine<void> {
    yield* runtime.sync(this.owner);
    if (this.leave(waiter)) yield* finish();
  }
}
