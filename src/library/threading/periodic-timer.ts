import { isCanceled, type TokenValue } from '../../runtime/cancellation';
import type { Timer } from '../../runtime/clock';
import type { Runtime } from '../../runtime/runtime';
import { ValueTaskValue } from '../../runtime/tasks/value-task';
import type { Routine } from '../../vm/routine';
import { type Call, defineType, hidden, member } from '../declare';
import { argumentOutOfRange, invalidOperation } from '../errors';
import { ticksPer } from '../system/time/values';
import { longestTimerMs, tokenParameter, wholeMs } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { Primitive, WaitLine } from './waiting';

/** Ticks that nobody waits for are worked out afterwards, so that an idle timer keeps no run alive. */
class PeriodicTimerObject extends Primitive {
  period = 0n;
  periodMs = 0;
  dueMs = Number.POSITIVE_INFINITY;
  alarm: Timer | undefined;
  readonly line = new WaitLine(this);

  /** Any number of missed ticks count as one. */
  consumeTick(nowMs: number): boolean {
    if (nowMs < this.dueMs) return false;
    this.dueMs += (Math.floor((nowMs - this.dueMs) / this.periodMs) + 1) * this.periodMs;
    return true;
  }

  setAlarm(runtime: Runtime): void {
    this.alarm?.cancel();
    if (Number.isFinite(this.dueMs))
      this.alarm = runtime.startTimer(this.dueMs - runtime.nowMs, 'a tick', () => this.tick(runtime));
  }

  private *tick(runtime: Runtime): Routine<void> {
    yield* runtime.sync(this);
    if (this.line.length === 0 || !this.consumeTick(runtime.nowMs)) return;
    for (const { task } of this.line.take()) yield* runtime.tasks.succeed(task, true);
  }
}

function* setPeriod(call: Call, self: PeriodicTimerObject, period: bigint, name = 'value'): Routine<void> {
  const { vm, runtime } = call;
  const ms = wholeMs(period);
  if ((ms < 1 && period !== -ticksPer.Millisecond) || ms > longestTimerMs) throw argumentOutOfRange(vm, name);
  yield* self.begin(call);
  self.period = period;
  self.periodMs = ms;
  self.dueMs = ms < 0 ? Number.POSITIVE_INFINITY : runtime.nowMs + ms;
  if (self.line.length > 0) self.setAlarm(runtime);
}

function* waitForNextTick(
  { vm, runtime }: Call,
  self: PeriodicTimerObject,
  token: TokenValue,
): Routine<ValueTaskValue> {
  const bool = vm.core.of('bool');
  const isCanceledAlready = yield* isCanceled(runtime, token);
  yield* runtime.sync(self);
  if (self.line.length > 0)
    throw invalidOperation(vm, 'Operation is not valid due to the current state of the object.');
  if (isCanceledAlready) return new ValueTaskValue(runtime.tasks.fromCanceled(bool, token));
  if (self.isDisposed || self.consumeTick(runtime.nowMs)) return new ValueTaskValue(null, !self.isDisposed);
  self.setAlarm(runtime);
  const { task } = yield* self.line.join(runtime, runtime.tasks.promise(bool, 'the next tick of the PeriodicTimer'), {
    token,
  });
  return new ValueTaskValue(task, null, 'timer');
}

function* dispose({ runtime }: Call, self: PeriodicTimerObject): Routine<void> {
  yield* runtime.sync(self);
  self.isDisposed = true;
  self.alarm?.cancel();
  for (const { task } of self.line.take()) yield* runtime.tasks.succeed(task, false);
}

export const periodicTimerType = defineType(
  threadingNamespace,
  'public sealed class PeriodicTimer : IDisposable',
  'Ticks for an async loop, which therefore never overlaps itself.',
  [
    hidden('private void Start(TimeSpan period, string parameterName)', setPeriod),
    member('public PeriodicTimer(TimeSpan period) { Start(period, "period"); }', 'Makes one and starts it.'),
    member(
      'public TimeSpan Period { get; set; }',
      'The time between ticks.',
      (_: Call, self: PeriodicTimerObject) => self.period,
      setPeriod,
    ),
    member(
      `public ValueTask<bool> WaitForNextTickAsync(${tokenParameter} = default)`,
      'True at the next tick; false once it is disposed.',
      waitForNextTick,
    ),
    member('public void Dispose()', 'Stops it, and ends a wait with false.', dispose),
  ],
  { allocate: (type) => new PeriodicTimerObject(type) },
);
