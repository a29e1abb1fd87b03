import type { Timer } from '../../runtime/clock';
import { captureFlow, emptyFlow, type Flow, runInFlow } from '../../runtime/execution-context';
import type { Runtime } from '../../runtime/runtime';
import type { TaskObject } from '../../runtime/tasks/task';
import { ValueTaskValue } from '../../runtime/tasks/value-task';
import type { Routine } from '../../vm/routine';
import { type DelegateValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { atLeast, atMost, required } from '../errors';
import { longestTimerMs } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { runningTimers } from './running-timers';

class TimerObject extends ObjectValue {
  callback: DelegateValue | undefined;
  state: Value = null;
  flow: Flow = emptyFlow;
  pending: Timer | undefined;
  /** Counts the calls to `Change`, so that a tick which was already due does not undo one. */
  generation = 0;
  runningCallbacks = 0;
  isDisposed = false;
  /** What `DisposeAsync` returned while callbacks were running. */
  drained: TaskObject | undefined;

  schedule(runtime: Runtime, dueMs: number, periodMs: number): void {
    const generation = ++this.generation;
    this.pending?.cancel();
    this.pending =
      dueMs < 0
        ? undefined
        : runtime.startTimer(dueMs, 'a timer callback', () => this.fire(runtime, generation, periodMs));
    if (this.pending) runningTimers(runtime.vm).set(this, [this.callback ?? null, this.state]);
    else runningTimers(runtime.vm).delete(this);
  }

  /** The next tick is set before this one runs, so slow callbacks overlap. */
  private *fire(runtime: Runtime, generation: number, periodMs: number): Routine<void> {
    yield* runtime.step(this, 'write');
    if (this.isDisposed || !this.callback) return;
    if (generation === this.generation) {
      if (periodMs > 0) this.schedule(runtime, periodMs, periodMs);
      else runningTimers(runtime.vm).delete(this);
    }
    this.runningCallbacks++;
    yield* runInFlow(runtime, this.flow, runtime.vm.invoke(this.callback, this.state));
    yield* runtime.sync(this);
    if (--this.runningCallbacks === 0 && this.drained) yield* runtime.tasks.succeed(this.drained);
  }
}

function* change({ vm, runtime }: Call, self: TimerObject, dueTime: bigint, period: bigint): Routine<boolean> {
  const checked = (value: bigint, name: string): number =>
    atMost(vm, atLeast(vm, Number(value), -1, name), longestTimerMs, name);
  const [dueMs, periodMs] = [checked(dueTime, 'dueTime'), checked(period, 'period')];
  yield* runtime.sync(self);
  if (!self.isDisposed) self.schedule(runtime, dueMs, periodMs);
  return !self.isDisposed;
}

function* dispose({ runtime }: Call, self: TimerObject): Routine<void> {
  yield* runtime.sync(self);
  self.isDisposed = true;
  self.pending?.cancel();
  runningTimers(runtime.vm).delete(self);
}

function* disposeAsync(call: Call, self: TimerObject): Routine<ValueTaskValue> {
  yield* dispose(call, self);
  if (self.runningCallbacks === 0) return new ValueTaskValue(null);
  self.drained ??= call.runtime.tasks.promise(undefined, 'the callbacks of the Timer to end', {
    runContinuationsAsynchronously: true,
  });
  return new ValueTaskValue(self.drained);
}

export const timerTypes: readonly NativeType[] = [
  defineType(threadingNamespace, 'public delegate void TimerCallback(object state)', 'What a Timer calls.'),
  defineType(
    threadingNamespace,
    'public sealed class Timer : ITimer',
    'Calls back on the pool, once or again and again. Slow callbacks overlap.',
    [
      hidden(
        'private void Prepare(TimerCallback callback, object state)',
        ({ vm, runtime }: Call, self: TimerObject, given: DelegateValue | null, state: Value) => {
          self.callback = required(vm, given, 'callback');
          self.state = state;
          self.flow = captureFlow(runtime);
        },
      ),
      member(
        'public Timer(TimerCallback callback) { Prepare(callback, this); }',
        'Makes one that is stopped, and is its own state.',
      ),
      ...['int', 'long', 'TimeSpan'].map((type) =>
        member(
          `public Timer(TimerCallback callback, object state, ${type} dueTime, ${type} period) { Prepare(callback, state); Change(dueTime, period); }`,
          'Makes one and starts it; -1 means never.',
        ),
      ),
      member(
        'public bool Change(long dueTime, long period)',
        'Sets when it fires next, and how often after that.',
        change,
      ),
      member(
        'public bool Change(int dueTime, int period) => Change((long)dueTime, (long)period);',
        'Sets when it fires next, and how often after that.',
      ),
      member(
        'public bool Change(TimeSpan dueTime, TimeSpan period) => Change((long)dueTime.TotalMilliseconds, (long)period.TotalMilliseconds);',
        'Sets when it fires next, and how often after that.',
      ),
      member('public void Dispose()', 'Stops it. A callback may still be running.', dispose),
      member('public ValueTask DisposeAsync()', 'Stops it, and waits for running callbacks.', disposeAsync),
    ],
    { allocate: (type) => new TimerObject(type) },
  ),
];
