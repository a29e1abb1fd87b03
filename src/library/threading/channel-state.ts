import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import { isCanceled, type TokenValue, tokenOf } from '../../runtime/cancellation';
import type { Runtime } from '../../runtime/runtime';
import { TaskObject, type TaskOutcome } from '../../runtime/tasks/task';
import { ValueTaskValue } from '../../runtime/tasks/value-task';
import type { Routine } from '../../vm/routine';
import type { DelegateValue, ExceptionValue, Value } from '../../vm/values';
import { LineObject } from '../collections/queue-and-stack';
import { type Waiter, WaitLine } from './waiting';

export const fullModes = { Wait: 0, DropNewest: 1, DropOldest: 2, DropWrite: 3 };
export const channelClosed = 'The channel has been closed.';

export interface ChannelSettings {
  readonly capacity: number;
  readonly fullMode: number;
  readonly allowsInlining: boolean;
  readonly onDropped: DelegateValue | null;
}

/** What a channel's reader and writer share. Each operation changes the state in one step, then completes tasks. */
export class ChannelState {
  readonly items: LineObject;
  private readonly readers = new WaitLine(this);
  private readonly writers = new WaitLine(this);
  private readonly waitingToRead = new WaitLine(this);
  private readonly waitingToWrite = new WaitLine(this);
  private closed: { readonly error: ExceptionValue | null } | undefined;
  private completionTask: TaskObject | undefined;
  private readonly itemType: TypeSymbol;

  constructor(
    private readonly runtime: Runtime,
    type: NamedType,
    private readonly settings: ChannelSettings,
  ) {
    this.items = new LineObject(type);
    this.itemType = type.typeArguments[0];
  }

  *completion(): Routine<TaskObject> {
    yield* this.runtime.sync(this);
    this.completionTask ??= this.promise(undefined, 'the channel to be completed and emptied');
    // Readers get the same exception, so it is not lost if nobody awaits this task.
    this.completionTask.isObserved = true;
    yield* this.finishIfDrained();
    return this.completionTask;
  }

  *tryRead(): Routine<Value | undefined> {
    yield* this.runtime.sync(this);
    return yield* this.take();
  }

  *read(token: TokenValue): Routine<ValueTaskValue> {
    if (yield* this.begin(token)) return this.canceled(this.itemType, token);
    const item = yield* this.take();
    if (item !== undefined) return new ValueTaskValue(null, item);
    if (this.closed) return this.finished(this.itemType, this.refusal());
    const task = this.promise(this.itemType, 'an item to be written to the channel');
    const hopefuls = this.settings.capacity === 0 ? this.waitingToWrite.take() : [];
    yield* this.readers.join(this.runtime, task, { token });
    yield* this.settle(hopefuls, { kind: 'succeeded', value: true });
    return new ValueTaskValue(task, null, 'channel');
  }

  *tryWrite(item: Value): Routine<boolean> {
    yield* this.runtime.sync(this);
    return !this.closed && (yield* this.put(item));
  }

  *write(item: Value, token: TokenValue): Routine<ValueTaskValue> {
    if (yield* this.begin(token)) return this.canceled(undefined, token);
    if (this.closed) return this.finished(undefined, this.refusal());
    if (yield* this.put(item)) return new ValueTaskValue(null);
    const task = this.promise(undefined, 'room in the channel, which is full');
    const hopefuls = this.waitingToRead.take();
    yield* this.writers.join(this.runtime, task, { token, item });
    yield* this.settle(hopefuls, { kind: 'succeeded', value: true });
    return new ValueTaskValue(task, null, 'channel');
  }

  *waitTo(action: 'read' | 'write', token: TokenValue): Routine<ValueTaskValue> {
    const bool = this.runtime.vm.core.of('bool');
    if (yield* this.begin(token)) return this.canceled(bool, token);
    const isPossible =
      action === 'read' ? this.items.count + this.writers.length > 0 : !this.closed && this.acceptsWrite;
    if (isPossible) return new ValueTaskValue(null, true);
    if (this.closed) return this.finished(bool, this.ending());
    const task = this.promise(
      bool,
      action === 'read' ? 'the channel to get an item or be completed' : 'room in the channel, which is full',
    );
    yield* (action === 'read' ? this.waitingToRead : this.waitingToWrite).join(this.runtime, task, { token });
    return new ValueTaskValue(task, null, 'channel');
  }

  *tryComplete(error: ExceptionValue | null): Routine<boolean> {
    yield* this.runtime.sync(this);
    if (this.closed) return false;
    this.closed = { error };
    const refused = [...this.readers.take(), ...this.writers.take()];
    const told = [...this.waitingToRead.take(), ...this.waitingToWrite.take()];
    yield* this.finishIfDrained();
    yield* this.settle(refused, this.refusal());
    yield* this.settle(told, this.ending());
    return true;
  }

  private get acceptsWrite(): boolean {
    return (
      this.readers.length > 0 || this.items.count < this.settings.capacity || this.settings.fullMode !== fullModes.Wait
    );
  }

  /** Returns whether the token is cancelled. */
  private *begin(token: TokenValue): Routine<boolean> {
    if (yield* isCanceled(this.runtime, token)) return true;
    yield* this.runtime.sync(this);
    return false;
  }

  /** Pauses only if it finds an item. */
  private *take(): Routine<Value | undefined> {
    const { items, runtime } = this;
    const writers = this.writers.take(1);
    for (const { item } of writers) items.put(runtime.vm, item);
    if (items.count === 0) return undefined;
    const item = items.take();
    if (writers.length > 0) yield* this.settle(writers, { kind: 'succeeded', value: null });
    else yield* this.settle(this.waitingToWrite.take(), { kind: 'succeeded', value: true });
    yield* this.finishIfDrained();
    return item;
  }

  /** Pauses only if it accepts the item. */
  private *put(item: Value): Routine<boolean> {
    const { items, settings, runtime } = this;
    if (!this.acceptsWrite) return false;
    if (this.readers.length > 0) {
      yield* this.settle(this.readers.take(1), { kind: 'succeeded', value: item });
    } else if (items.count < settings.capacity) {
      items.put(runtime.vm, item);
      yield* this.settle(this.waitingToRead.take(), { kind: 'succeeded', value: true });
    } else {
      const dropped = this.displace(item);
      if (settings.onDropped) yield* runtime.vm.invoke(settings.onDropped, dropped);
    }
    return true;
  }

  /** Makes room as the mode says, and gives the item that is lost. */
  private displace(item: Value): Value {
    const { items, settings } = this;
    if (settings.fullMode === fullModes.DropWrite || items.count === 0) return item;
    const dropped = items.take(settings.fullMode === fullModes.DropNewest);
    items.put(this.runtime.vm, item);
    return dropped;
  }

  private *finishIfDrained(): Routine<void> {
    const { closed, completionTask, runtime } = this;
    if (!closed || !completionTask || completionTask.isCompleted || this.items.count > 0) return;
    const token = closed.error && tokenOf(runtime, closed.error);
    if (token) yield* runtime.tasks.cancel(completionTask, token);
    else yield* runtime.tasks.complete(completionTask, this.ending());
  }

  private *settle(waiters: readonly Waiter[], outcome: TaskOutcome): Routine<void> {
    for (const { task } of waiters) yield* this.runtime.tasks.complete(task, outcome);
  }

  /** What a wait for a closed channel gives: false, or the writer's exception. */
  private ending(): TaskOutcome {
    const error = this.closed?.error;
    if (!error) return { kind: 'succeeded', value: false };
    const token = tokenOf(this.runtime, error);
    return token ? { kind: 'canceled', token, exception: error } : { kind: 'faulted', exceptions: [error] };
  }

  /** What reading or writing a closed channel gives. */
  private refusal(): TaskOutcome {
    const ending = this.ending();
    if (ending.kind === 'canceled') return ending;
    const exception = this.runtime.vm.newException(
      'System.Threading.Channels.ChannelClosedException',
      channelClosed,
      this.closed?.error,
    );
    return { kind: 'faulted', exceptions: [exception] };
  }

  private promise(type: TypeSymbol | undefined, waitsFor: string): TaskObject {
    return this.runtime.tasks.promise(type, waitsFor, {
      runContinuationsAsynchronously: !this.settings.allowsInlining,
    });
  }

  private canceled(type: TypeSymbol | undefined, token: TokenValue): ValueTaskValue {
    return this.finished(type, { kind: 'canceled', token });
  }

  private finished(type: TypeSymbol | undefined, outcome: TaskOutcome): ValueTaskValue {
    const { tasks } = this.runtime;
    return new ValueTaskValue(tasks.finishUnshared(new TaskObject(tasks.typeFor(type)), outcome));
  }
}
