import { isCanceled, throwIfCanceled } from '../../runtime/cancellation';
import { currentTaker, Slots, type Taker } from '../../runtime/slots';
import type { TaskObject } from '../../runtime/tasks/task';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { type Call, defineType, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { argumentOutOfRange, unsupported } from '../errors';
import { formatTimeSpan } from '../system/time/time-span-text';
import { type Arguments, instanceBody, wholeMs } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { blockInTime, dispose, observed, Primitive, WaitLine, waitOverloads } from './waiting';

export const semaphoreFull = 'Adding the specified count to the semaphore would cause it to exceed its maximum count.';

const largestInt = 2 ** 31 - 1;

class SemaphoreSlimObject extends Primitive {
  count = 0;
  maximum = largestInt;
  /** Threads that are blocked on the count itself. They are served before the line. */
  blockedThreads = 0;
  readonly line = new WaitLine(this);
  slots = new Slots(0);
  readonly takers = new WeakMap<TaskObject, Taker>();
  readonly waitsFor = 'a free slot of the SemaphoreSlim';

  tryTake({ runtime }: Call): boolean {
    if (this.count === 0) return false;
    this.count--;
    this.slots.take(currentTaker(runtime));
    return true;
  }
}

function construct({ vm }: Call, self: SemaphoreSlimObject, initialCount: number, maxCount = largestInt): void {
  if (initialCount < 0 || initialCount > maxCount) {
    const message = 'The initialCount argument must be non-negative and less than or equal to the maximumCount.';
    throw argumentOutOfRange(vm, 'initialCount', message, String(initialCount));
  }
  if (maxCount <= 0) {
    const message =
      'The maximumCount argument must be a positive number. If a maximum is not required, use the constructor without a maxCount parameter.';
    throw argumentOutOfRange(vm, 'maxCount', message, String(maxCount));
  }
  self.count = initialCount;
  self.slots = new Slots(initialCount);
  self.maximum = maxCount;
}

function checkTimeout(vm: Machine, value: number | bigint, name: string): number {
  const ms = wholeMs(value);
  if (ms >= -1) return ms;
  if (typeof value === 'number') throw unsupported('waiting on a SemaphoreSlim for a negative time other than -1');
  const message =
    'The value needs to translate in milliseconds to -1 (signifying an infinite timeout), or be non-negative.';
  throw argumentOutOfRange(vm, name, message, formatTimeSpan(vm, value, null));
}

function promise({ vm, runtime }: Call, self: SemaphoreSlimObject): TaskObject {
  const task = runtime.tasks.promise(vm.core.of('bool'), self.waitsFor, { runContinuationsAsynchronously: true });
  task.slots = self.slots;
  self.takers.set(task, currentTaker(runtime));
  return task;
}

function* wait(call: Call, self: SemaphoreSlimObject, args: Arguments): Routine<boolean> {
  const { runtime } = call;
  const { token } = args;
  const timeoutMs = args.timeout(checkTimeout);
  yield* throwIfCanceled(runtime, token);
  yield* self.begin(call, self.count === 0 && timeoutMs === 0 ? 'read' : 'write');
  if (self.tryTake(call)) return true;
  if (timeoutMs === 0) return false;
  const blocked = { call: 'SemaphoreSlim.Wait', waitsFor: self.waitsFor, slots: self.slots, timeoutMs, token };
  if (self.line.length === 0) {
    self.blockedThreads++;
    try {
      return yield* blockInTime(runtime, { ...blocked, on: self, until: () => self.tryTake(call) });
    } finally {
      self.blockedThreads--;
      // A slot that was kept back for this thread goes to the line if the thread gave up.
      if (self.count > self.blockedThreads && self.line.length > 0)
        runtime.pool.queue('a release', () => serveLine(call, self));
    }
  }
  // A thread that comes after async waiters queues behind them.
  const { task } = yield* self.line.join(runtime, promise(call, self), { token, timeoutMs });
  yield* runtime.block({ ...blocked, timeoutMs: -1, token: undefined, on: task, until: () => task.isCompleted });
  if (task.outcome?.kind === 'succeeded') return task.outcome.value === true;
  yield* throwIfCanceled(runtime, token);
  return false;
}

function* waitAsync(call: Call, self: SemaphoreSlimObject, args: Arguments): Routine<TaskObject> {
  const { runtime, vm } = call;
  const { token } = args;
  const timeoutMs = args.timeout(checkTimeout);
  const isCanceledAlready = yield* isCanceled(runtime, token);
  yield* self.begin(call);
  if (isCanceledAlready) return runtime.tasks.fromCanceled(vm.core.of('bool'), token);
  const isTaken = self.tryTake(call);
  if (isTaken || timeoutMs === 0) return runtime.tasks.fromResult(vm.core.of('bool'), isTaken);
  return (yield* self.line.join(runtime, promise(call, self), { token, timeoutMs })).task;
}

function* serveLine({ runtime }: Call, self: SemaphoreSlimObject): Routine<void> {
  const served = self.line.take(self.count - self.blockedThreads);
  self.count -= served.length;
  for (const { task } of served) self.slots.take(self.takers.get(task) ?? currentTaker(runtime));
  for (const { task } of served) yield* runtime.tasks.succeed(task, true);
}

function* release(call: Call, self: SemaphoreSlimObject, releaseCount = 1): Routine<number> {
  const { vm, runtime } = call;
  yield* self.begin(call);
  if (releaseCount < 1) {
    throw argumentOutOfRange(
      vm,
      'releaseCount',
      'The releaseCount argument must be greater than zero.',
      String(releaseCount),
    );
  }
  const previous = self.count;
  if (previous + releaseCount > self.maximum) throw vm.raise('System.Threading.SemaphoreFullException', semaphoreFull);
  self.count += releaseCount;
  self.slots.release(currentTaker(runtime), releaseCount);
  runtime.wake(self);
  yield* serveLine(call, self);
  return previous;
}

export const semaphoreSlimTypes: readonly NativeType[] = [
  defineType(
    threadingNamespace,
    'public class SemaphoreSlim : IDisposable',
    'Lets so many callers in at once. It has no owner, so it can be held across an await.',
    [
      member('public SemaphoreSlim(int initialCount)', 'Makes one with so many free slots.', construct),
      member('public SemaphoreSlim(int initialCount, int maxCount)', 'The same, with a limit on releases.', construct),
      observed('int CurrentCount', 'How many slots are free.', (self: SemaphoreSlimObject) => self.count),
      ...waitOverloads('Wait', 'Blocks until it has a slot.', instanceBody(wait)),
      ...waitOverloads('WaitAsync', 'Waits for a slot, holding no thread.', instanceBody(waitAsync), [
        'Task',
        'Task<bool>',
      ]),
      member('public int Release()', 'Frees a slot, and gives the count from before.', release),
      member('public int Release(int releaseCount)', 'Frees several slots.', release),
      dispose,
    ],
    { allocate: (type) => new SemaphoreSlimObject(type) },
  ),
  defineException(
    threadingNamespace,
    'public class SemaphoreFullException : SystemException',
    'A semaphore was released too often.',
    semaphoreFull,
  ),
];
