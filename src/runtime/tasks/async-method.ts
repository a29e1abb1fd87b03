import type { TypeSymbol } from '../../compiler/symbols/types';
import type { Coroutine, Suspension } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { ExceptionValue, ObjectValue, Value } from '../../vm/values';
import { captureFlow, type Flow, switchFlow } from '../execution-context';
import { HostContext } from '../hosts/host';
import type { Runtime } from '../runtime';
import type { QueueRecord } from '../trace';
import type { ClockHolder, VectorClock } from '../vector-clock';
import { AwaiterValue, onCompleted, post, type Resumption, rethrow, throwOnPool, YieldValue } from './awaiting';
import { asyncFailure } from './failures';
import { noTasks, TaskObject, type TaskOutcome } from './task';

export type Exit = Exclude<Suspension, { kind: 'await' }>;

/** Drives a coroutine from one `await` to the next, and completes a task when it returns, yields or throws. */
export class AsyncMethod implements Resumption, ClockHolder {
  releasedClock: VectorClock | null = null;
  protected readonly isVoid: boolean = false;
  private flow: Flow;
  private suspendedIn = -1;

  constructor(
    protected readonly runtime: Runtime,
    protected readonly coroutine: Coroutine,
    readonly task: TaskObject,
  ) {
    this.flow = runtime.thread.flow;
    task.runs = coroutine.unit;
  }

  get label(): string {
    return this.coroutine.name;
  }

  /** Runs it on the caller's thread up to the first `await` of something unfinished. */
  start(dispose = false): Routine<void> {
    return this.advance(dispose);
  }

  run(): Routine<void> {
    const { runtime, task } = this;
    runtime.acquire(this);
    runtime.scheduler.follows(this.suspendedIn);
    const { nowMs: ms, thread } = runtime;
    runtime.append({ kind: 'resumed', task: task.serial, from: task.queuedOn?.().kind, ms, thread: thread.id });
    task.queuedOn = undefined;
    task.dependsOn = noTasks;
    task.suspended = undefined;
    return this.advance(false);
  }

  queued(where: () => QueueRecord): void {
    this.task.queuedOn = where;
  }

  protected resultOf(exit: Exit): Value {
    return exit.value;
  }

  protected failureOf(exception: ExceptionValue): TaskOutcome {
    return asyncFailure(this.runtime, exception);
  }

  /** Undefined when there is nothing to wait for. */
  protected finish(outcome: TaskOutcome): Routine<unknown> | undefined {
    const { runtime, task } = this;
    if (task.serial > 0) return runtime.tasks.complete(task, outcome);
    if (outcome.kind === 'faulted') task.origin = { kind: 'async', method: this.label, isVoid: this.isVoid };
    runtime.tasks.finishUnshared(task, outcome);
    return undefined;
  }

  /** Whatever the method does to the thread's two contexts is undone when it leaves the thread. */
  private *advance(dispose: boolean): Routine<void> {
    const { runtime, task } = this;
    const { thread, vm } = runtime;
    const { flow: outerFlow, context: outerContext, method: outerMethod } = thread;
    if (this.flow !== outerFlow) yield* switchFlow(runtime, this.flow);
    task.runningOn = thread;
    thread.method = task;
    // The library's own async methods have no lines.
    const note = runtime.watcher && this.coroutine.at && runtime.watcher.note;
    note?.({ kind: 'entered', task: task.serial, method: this.label, at: this.coroutine.at });
    const step = yield* vm.attempt(vm.resume(this.coroutine, dispose));
    note?.({
      kind: 'left',
      by: !step.ok ? 'throw' : step.value.kind === 'await' ? 'await' : 'return',
      at: this.coroutine.at,
    });
    task.runningOn = undefined;
    thread.method = outerMethod;
    if (step.ok && step.value.kind === 'await') {
      yield* this.suspend(step.value.awaiter, step.value.awaiterType);
    } else {
      const finishing = this.finish(
        step.ok ? { kind: 'succeeded', value: this.resultOf(step.value as Exit) } : this.failureOf(step.exception),
      );
      if (finishing) yield* finishing;
    }
    thread.context = outerContext;
    if (thread.flow !== outerFlow) yield* switchFlow(runtime, outerFlow);
  }

  private *suspend(awaiter: Value, awaiterType: TypeSymbol): Routine<void> {
    const { runtime, task } = this;
    if (task.serial === 0) runtime.tasks.track(task, { kind: 'async', method: this.label, isVoid: this.isVoid });
    const awaited = awaiter instanceof AwaiterValue ? awaiter.task : null;
    this.flow = captureFlow(runtime);
    task.awaitAt = this.coroutine.at;
    task.suspended = this.coroutine;
    task.dependsOn = awaited ? [awaited] : noTasks;
    runtime.watcher?.suspends(task, this.coroutine, awaiter);
    const { serial, awaitAt: at } = task;
    runtime.append({
      kind: 'suspended',
      task: serial,
      awaited: awaited?.serial,
      at,
      ms: runtime.nowMs,
      thread: runtime.thread.id,
    });
    runtime.release(this);
    this.suspendedIn = runtime.scheduler.step;
    if (awaiter instanceof AwaiterValue || awaiter instanceof YieldValue) {
      yield* onCompleted(runtime, awaiter, this);
      return;
    }
    const { vm } = runtime;
    const critical = vm.core.named('System.Runtime.CompilerServices.ICriticalNotifyCompletion');
    const method = vm.isInstance(vm.box(awaiter, awaiterType), critical)
      ? vm.findMethod(critical, 'UnsafeOnCompleted', 1)
      : vm.findMethod(vm.core.named('System.Runtime.CompilerServices.INotifyCompletion'), 'OnCompleted', 1);
    const continuation = vm.newDelegate(vm.core.named('System.Action'), () => this.run());
    const registered = yield* vm.attempt(vm.callVirtual(method, awaiterType, awaiter, continuation));
    if (!registered.ok) throwOnPool(runtime, registered.exception);
  }
}

/** It has no task that anyone can see, so an exception is thrown again on the context where it began. */
export class AsyncVoidMethod extends AsyncMethod {
  protected override readonly isVoid = true;
  private readonly context: ObjectValue | null;

  constructor(runtime: Runtime, coroutine: Coroutine) {
    super(runtime, coroutine, new TaskObject(runtime.tasks.typeFor(undefined)));
    this.context = runtime.thread.context;
  }

  override *start(): Routine<void> {
    yield* this.tellContext('OperationStarted');
    this.runtime.host.entry.operationStarted();
    yield* super.start();
  }

  protected override failureOf(exception: ExceptionValue): TaskOutcome {
    return { kind: 'faulted', exceptions: [exception] };
  }

  protected override *finish(outcome: TaskOutcome): Routine<void> {
    const { runtime, context, task } = this;
    task.isObserved = true;
    if (task.serial > 0) yield* runtime.tasks.complete(task, outcome);
    if (outcome.kind === 'faulted') {
      const [exception] = outcome.exceptions;
      runtime.process.asyncVoidFailures.set(exception, this.label);
      if (!context) {
        // The operation stays open, so that no host can end before the process has crashed.
        throwOnPool(runtime, exception);
        return;
      }
      yield* post(runtime, context, 'an exception', () => rethrow(exception));
    }
    yield* this.tellContext('OperationCompleted');
    runtime.host.entry.operationCompleted();
  }

  private *tellContext(name: string): Routine<void> {
    if (!this.context || (this.context instanceof HostContext && this.context.queue.kind === 'ui')) return;
    const { vm } = this.runtime;
    const base = vm.core.named('System.Threading.SynchronizationContext');
    yield* vm.callVirtual(vm.findMethod(base, name, 0), base, this.context);
  }
}
