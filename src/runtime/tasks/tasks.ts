import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import { sizes } from '../../vm/limits';
import type { Routine } from '../../vm/routine';
import type { ExceptionValue, Value } from '../../vm/values';
import type { TokenValue } from '../cancellation';
import { checkLimit } from '../limits';
import type { Pool } from '../pool';
import type { Runtime } from '../runtime';
import type { TaskOrigin } from '../trace';
import {
  type Continuation,
  creationOptions,
  noTasks,
  SchedulerObject,
  TaskObject,
  type TaskOutcome,
  taskStatus,
} from './task';

/** Stands in for .NET's check that the stack has room for another inlined continuation. */
const maxInlineDepth = 200;

const finalStatus = {
  succeeded: taskStatus.RanToCompletion,
  faulted: taskStatus.Faulted,
  canceled: taskStatus.Canceled,
} as const;

/** Makes and completes tasks, and runs their continuations. */
export class Tasks {
  readonly pending = new Set<TaskObject>();
  readonly faulted: TaskObject[] = [];
  private serials = 0;
  private ids = 0;
  private schedulerIds = 0;
  private readonly lastOrigins = new Map<TaskOrigin['kind'], TaskOrigin>();
  private completedTask: TaskObject | undefined;
  private poolScheduler: SchedulerObject | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** `Task`, or `Task<T>` of the result type. */
  typeFor(resultType: TypeSymbol | undefined): NamedType {
    const { core } = this.runtime.vm;
    return resultType
      ? core.named('System.Threading.Tasks.Task`1', resultType)
      : core.named('System.Threading.Tasks.Task');
  }

  get completed(): TaskObject {
    this.completedTask ??= this.fromResult(undefined);
    return this.completedTask;
  }

  get defaultScheduler(): SchedulerObject {
    this.poolScheduler ??= new SchedulerObject(
      this.runtime.vm.core.named('System.Threading.Tasks.ThreadPoolTaskScheduler'),
    );
    return this.poolScheduler;
  }

  /** `TaskScheduler.Current`, unless that is the default one. */
  get customScheduler(): SchedulerObject | undefined {
    const { task } = this.runtime.thread;
    if (!task || task.options & creationOptions.HideScheduler) return undefined;
    return task.work?.scheduler === this.poolScheduler ? undefined : task.work?.scheduler;
  }

  get currentScheduler(): SchedulerObject {
    return this.customScheduler ?? this.defaultScheduler;
  }

  idOf(task: TaskObject): number {
    if (task.id > 0) return task.id;
    this.runtime.scheduler.touch(this, 'write');
    task.id = ++this.ids;
    return task.id;
  }

  idOfScheduler(scheduler: SchedulerObject): number {
    this.defaultScheduler.id ||= ++this.schedulerIds;
    scheduler.id ||= ++this.schedulerIds;
    return scheduler.id;
  }

  /** Enters an unfinished task in the trace, and among those that a deadlock may involve. */
  track(task: TaskObject, origin: TaskOrigin): TaskObject {
    checkLimit('tasks', this.pending.size + 1);
    task.serial = ++this.serials;
    task.origin = this.shared(origin);
    task.createdAt ??= this.runtime.here;
    this.pending.add(task);
    // Lets an explorer recognize the task in other runs that get this far.
    this.runtime.scheduler.touch(task, 'read');
    this.runtime.watcher?.tracks(task);
    const { nowMs: ms, thread } = this.runtime;
    this.runtime.append({
      kind: 'task-created',
      task: task.serial,
      origin: task.origin,
      at: task.createdAt,
      ms,
      thread: thread.id,
    });
    return task;
  }

  /** The tasks that a loop makes have equal origins, and the trace keeps each for the rest of the run. */
  private shared(origin: TaskOrigin): TaskOrigin {
    const last = this.lastOrigins.get(origin.kind);
    if (last && isSameOrigin(last, origin)) return last;
    this.lastOrigins.set(origin.kind, origin);
    return origin;
  }

  /** A task that other code completes. `waitsFor` completes "It waits for …". */
  promise(
    resultType: TypeSymbol | undefined,
    waitsFor: string,
    options: { readonly runContinuationsAsynchronously?: boolean } = {},
  ): TaskObject {
    const task = this.track(new TaskObject(this.typeFor(resultType)), { kind: 'promise', waitsFor });
    if (options.runContinuationsAsynchronously) task.options = creationOptions.RunContinuationsAsynchronously;
    return task;
  }

  fromResult(resultType: TypeSymbol | undefined, value: Value = null): TaskObject {
    return this.finishUnshared(new TaskObject(this.typeFor(resultType)), { kind: 'succeeded', value });
  }

  fromException(resultType: TypeSymbol | undefined, exception: ExceptionValue): TaskObject {
    return this.finishUnshared(new TaskObject(this.typeFor(resultType)), { kind: 'faulted', exceptions: [exception] });
  }

  fromCanceled(resultType: TypeSymbol | undefined, token: TokenValue): TaskObject {
    return this.finishUnshared(new TaskObject(this.typeFor(resultType)), { kind: 'canceled', token });
  }

  /** Completes a task that no other code has seen yet. */
  finishUnshared(task: TaskObject, outcome: TaskOutcome): TaskObject {
    task.outcome = outcome;
    task.status = finalStatus[outcome.kind];
    if (outcome.kind !== 'faulted') return task;
    task.createdAt ??= this.runtime.here;
    this.runtime.vm.spend(sizes.failedTask);
    this.faulted.push(task);
    return task;
  }

  succeed(task: TaskObject, value: Value = null): Routine<boolean> {
    return this.complete(task, { kind: 'succeeded', value });
  }

  fail(task: TaskObject, exceptions: readonly ExceptionValue[]): Routine<boolean> {
    return this.complete(task, { kind: 'faulted', exceptions });
  }

  cancel(task: TaskObject, token: TokenValue, exception?: ExceptionValue): Routine<boolean> {
    return this.complete(task, { kind: 'canceled', token, exception });
  }

  /** Returns false if the task was complete already. `first` runs between the completion and the continuations. */
  *complete(task: TaskObject, outcome: TaskOutcome, first?: () => Routine<void> | undefined): Routine<boolean> {
    const { runtime } = this;
    yield* runtime.sync(task);
    if (task.isCompleted) return false;
    this.finishUnshared(task, outcome);
    task.completedIn = runtime.scheduler.step;
    this.pending.delete(task);
    if (task.origin.kind === 'combinator') task.dependsOn = noTasks;
    const { nowMs: ms, thread } = runtime;
    runtime.append({ kind: 'task-completed', task: task.serial, status: outcome.kind, ms, thread: thread.id });
    runtime.wake(task);
    const before = first?.();
    task.hasEndedAtTail = !before && task.continuations.size <= 1 && runtime.scheduler.isAtTail;
    if (!task.hasEndedAtTail) runtime.scheduler.touch(task.continuations, 'write');
    if (before) {
      thread.unfinishedLists++;
      yield* before;
      thread.unfinishedLists--;
    }
    if (task.continuations.size > 0) yield* this.runContinuations(task);
    return true;
  }

  /** Whether the task is complete, in which case all that led to that has happened before. */
  hasFinished(task: TaskObject): boolean {
    if (!task.isCompleted) return false;
    this.runtime.scheduler.follows(task.completedIn);
    this.runtime.acquire(task);
    return true;
  }

  /**
   * Asks whether a task is complete, where the answer could be either.
   *
   * An `await` on the pool that finds it unfinished needs no run in which it had finished. Its continuation can run
   * before the caller goes on, which comes to the same unless the continuation waits for something.
   */
  poll(task: TaskObject): Routine<boolean> {
    return this.look(task, task.serial > 0 && this.awaitsAnywhere && this.runtime.thread.isAtAwait);
  }

  /**
   * A look just before adding a continuation. A task that finishes first has the continuation run by another thread,
   * which is worth a run of its own only if the completing thread has more to do. `complete` asks for that run.
   */
  pollAgain(task: TaskObject): Routine<boolean> {
    return this.look(task, true);
  }

  private *look(task: TaskObject, mayGlance: boolean): Routine<boolean> {
    // One that was never pending cannot have been seen unfinished.
    if (task.serial === 0) return task.isCompleted;
    const { runtime } = this;
    if (!runtime.scheduler.mayGoOn()) yield* runtime.scheduler.giveWay();
    runtime.scheduler.touch(task, mayGlance && !task.isCompleted ? 'glance' : 'read');
    runtime.scheduler.chargeFor('read');
    runtime.acquire(task);
    return task.isCompleted;
  }

  /** Whether an `await` here captures nothing, and leaves nothing behind on its thread. */
  private get awaitsAnywhere(): boolean {
    return this.runtime.scheduler.isOnAnyWorker && !this.customScheduler;
  }

  /** Call within a step that has read the task and found it unfinished. */
  addContinuation(task: TaskObject, continuation: Continuation): void {
    const { scheduler } = this.runtime;
    const isGlance = continuation.kind === 'await' && this.awaitsAnywhere;
    const isAlwaysQueued = isGlance && (task.options & creationOptions.RunContinuationsAsynchronously) !== 0;
    scheduler.noteChange();
    scheduler.touch(task.continuations, isAlwaysQueued ? 'glance' : 'write');
    this.runtime.release(task.continuations);
    continuation.addedIn = isGlance ? undefined : scheduler.step;
    task.continuations.add(continuation);
  }

  /** The task's completion would act differently if it came first, so this counts as reading the task. */
  removeContinuation(task: TaskObject, continuation: Continuation): void {
    this.runtime.scheduler.touch(task, 'read');
    task.continuations.delete(continuation);
  }

  /** Runs the library's own code when the task completes, or at once if it has. */
  *whenDone(task: TaskObject, action: () => Routine<unknown>): Routine<void> {
    if (yield* this.poll(task)) yield* action();
    else this.addAction(task, action);
  }

  addAction(task: TaskObject, action: () => Routine<unknown>): Continuation {
    const continuation = new ActionContinuation(this.runtime.pool, action);
    this.addContinuation(task, continuation);
    return continuation;
  }

  /** Only the first `await` may run inline; the others are queued before it starts (async/tcs-several-awaiters). */
  private *runContinuations(task: TaskObject): Routine<void> {
    const { thread } = this.runtime;
    const continuations = task.continuations.takeAll();
    this.runtime.acquire(task.continuations);
    task.continuations.releasedClock = null;
    const isForbidden = (task.options & creationOptions.RunContinuationsAsynchronously) !== 0;
    const mayInline = !isForbidden && thread.inlineDepth < maxInlineDepth;
    const firstAwait = continuations.find(({ kind }) => kind === 'await');
    const inlined: Continuation[] = [];
    const lists = continuations.length > 1 ? 1 : 0;
    thread.unfinishedLists += lists;
    for (const continuation of continuations) {
      if (continuation.kind === 'await') this.runtime.scheduler.follows(continuation.addedIn ?? -1);
      if (mayInline && (continuation.kind === 'synchronous' || continuation === firstAwait)) inlined.push(continuation);
      else yield* continuation.run(false);
    }
    const outerAt = thread.inlinedAt;
    thread.inlineDepth++;
    thread.inlinedAt = this.runtime.here ?? outerAt;
    try {
      for (const continuation of inlined) {
        // It follows its `await`, which the completion itself does not, so the two must not share a step.
        if (continuation.addedIn === undefined) yield* this.runtime.scheduler.point();
        yield* continuation.run(true);
      }
    } finally {
      thread.inlineDepth--;
      thread.inlinedAt = outerAt;
      thread.unfinishedLists -= lists;
    }
  }
}

function isSameOrigin(a: TaskOrigin, b: TaskOrigin): boolean {
  if (a.kind === 'async') return b.kind === 'async' && a.method === b.method && a.isVoid === b.isVoid;
  if (a.kind === 'promise') return b.kind === 'promise' && a.waitsFor === b.waitsFor;
  return b.kind === a.kind && a.call === b.call;
}

class ActionContinuation implements Continuation {
  readonly kind = 'synchronous';
  addedIn: number | undefined = undefined;

  constructor(
    private readonly pool: Pool,
    private readonly action: () => Routine<unknown>,
  ) {}

  *run(mayInline: boolean): Routine<void> {
    if (mayInline) yield* this.action();
    else this.pool.queue('a completion', this.action, { preferLocal: true });
  }
}
