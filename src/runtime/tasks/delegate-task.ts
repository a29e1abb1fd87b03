/** Tasks that run a delegate on a scheduler: `Task.Run`, `StartNew`, `new Task` and `ContinueWith`. */
import { sizes } from '../../vm/limits';
import { type Routine, Thrown } from '../../vm/routine';
import type { ExceptionValue } from '../../vm/values';
import { isCanceled, noToken, register, type TokenValue, tokenOf } from '../cancellation';
import { captureFlow, runInFlow } from '../execution-context';
import type { Runtime } from '../runtime';
import { newAggregate } from './failures';
import {
  type Continuation,
  continuationOptions,
  creationOptions,
  onPool,
  type SchedulerObject,
  type TaskObject,
  type TaskOutcome,
  taskStatus,
  type Work,
} from './task';

export interface WorkRequest {
  /** The member that makes the task. */
  readonly call: string;
  readonly body: () => Routine;
  readonly token?: TokenValue;
  /** `TaskCreationOptions`, or a continuation's `TaskContinuationOptions`. */
  readonly options?: number;
  readonly isContinuation?: boolean;
}

export const allCreationOptions = Object.values<number>(creationOptions).reduce((all, option) => all | option);

const excludedBy = {
  succeeded: continuationOptions.NotOnRanToCompletion,
  faulted: continuationOptions.NotOnFaulted,
  canceled: continuationOptions.NotOnCanceled,
} as const;

function workOf({ work }: TaskObject): Work {
  if (!work) throw new Error('The task has no delegate.');
  return work;
}

/** Gives a new task its delegate. It does not start. */
export function assignWork(runtime: Runtime, task: TaskObject, request: WorkRequest): TaskObject {
  const { call, body, token = noToken, options = 0, isContinuation = false } = request;
  runtime.vm.spend(sizes.delegateTask);
  const outer = runtime.thread.task;
  const attaches =
    options & creationOptions.AttachedToParent && outer && !(outer.options & creationOptions.DenyChildAttach);
  const parent = attaches ? outer : undefined;
  if (parent) {
    runtime.scheduler.touch(workOf(parent).children, 'write');
    workOf(parent).children.push(task);
    workOf(parent).unfinishedParts++;
  }
  const flow = captureFlow(runtime);
  task.work = {
    body,
    flow,
    token,
    isContinuation,
    parent,
    isClaimed: false,
    children: [],
    unfinishedParts: 1,
    releasedClock: null,
  };
  task.options = options & allCreationOptions;
  task.status = isContinuation ? taskStatus.WaitingForActivation : taskStatus.Created;
  runtime.release(task.work);
  return runtime.tasks.track(task, { kind: 'delegate', call });
}

/** Has the token cancel the task at once, for as long as it has not been given to a scheduler. */
export function* cancelWithToken(runtime: Runtime, task: TaskObject): Routine<void> {
  const work = workOf(task);
  work.registration = yield* register(runtime, work.token, () => cancelIfNotGiven(runtime, task));
}

function* cancelIfNotGiven(runtime: Runtime, task: TaskObject): Routine<void> {
  yield* runtime.step(workOf(task), 'write');
  if (task.status < taskStatus.WaitingToRun) yield* cancelUnstarted(runtime, task);
}

function* cancelUnstarted(runtime: Runtime, task: TaskObject): Routine<void> {
  const work = workOf(task);
  if (work.isClaimed) return;
  work.isClaimed = true;
  yield* finishBody(runtime, task, { kind: 'canceled', token: work.token });
}

function markStarted(runtime: Runtime, task: TaskObject, scheduler: SchedulerObject): void {
  const work = workOf(task);
  runtime.scheduler.touch(work, 'write');
  runtime.release(work);
  work.scheduler = scheduler;
  task.status = taskStatus.WaitingToRun;
}

export function* startTask(runtime: Runtime, task: TaskObject, scheduler: SchedulerObject): Routine<void> {
  markStarted(runtime, task, scheduler);
  const { vm, tasks, thread, threads, pool } = runtime;
  const label = task.origin.kind === 'delegate' ? task.origin.call : 'a task';
  if (scheduler !== tasks.defaultScheduler) {
    task.queuedOn = () => runtime.host.describeScheduler(scheduler);
    const base = vm.core.named('System.Threading.Tasks.TaskScheduler');
    const queued = yield* vm.attempt(vm.callVirtual(vm.findMethod(base, 'QueueTask', 1), base, scheduler, task));
    if (!queued.ok) yield* failToSchedule(runtime, task, queued.exception);
  } else if (task.options & creationOptions.LongRunning) {
    const dedicated = threads.create('dedicated');
    dedicated.isBackground = true;
    dedicated.name = '.NET Long Running Task';
    threads.start(dedicated, tryExecute(runtime, task));
  } else {
    const preferLocal = !(task.options & creationOptions.PreferFairness);
    if (preferLocal && thread.isPool) workOf(task).localTo = thread;
    task.queuedOn = onPool;
    pool.queue(label, () => execute(runtime, task), { preferLocal, claim: () => claim(runtime, task) });
  }
  runtime.watcher?.started(task);
}

function* failToSchedule(runtime: Runtime, task: TaskObject, cause: ExceptionValue): Routine<void> {
  const type = 'System.Threading.Tasks.TaskSchedulerException';
  const exception = runtime.vm.newException(type, 'An exception was thrown by a TaskScheduler.', cause);
  yield* finishBody(runtime, task, { kind: 'faulted', exceptions: [exception] });
  if (workOf(task).isContinuation) return;
  task.isObserved = true;
  throw new Thrown(exception);
}

/** Runs the task on this thread if its scheduler agrees, and queues it otherwise. */
export function* startInline(runtime: Runtime, task: TaskObject, scheduler: SchedulerObject): Routine<void> {
  markStarted(runtime, task, scheduler);
  if (!(yield* tryInline(runtime, task, false))) yield* startTask(runtime, task, scheduler);
}

/** The pool lets a thread run a queued task only out of that thread's own queue. */
export function* tryInline(runtime: Runtime, task: TaskObject, wasQueued: boolean): Routine<boolean> {
  const { vm, tasks, thread } = runtime;
  const { work } = task;
  if (!work?.scheduler) return false;
  if (work.scheduler === tasks.defaultScheduler) {
    return (!wasQueued || work.localTo === thread) && (yield* tryExecute(runtime, task));
  }
  yield* runtime.step(work, 'read');
  if (work.isClaimed) return false;
  const base = vm.core.named('System.Threading.Tasks.TaskScheduler');
  const method = vm.findMethod(base, 'TryExecuteTaskInline', 2);
  return (yield* vm.callVirtual(method, base, work.scheduler, task, wasQueued)) === true;
}

/** Runs a started task, unless another thread already has. */
export function* tryExecute(runtime: Runtime, task: TaskObject): Routine<boolean> {
  yield* runtime.scheduler.point();
  if (!claim(runtime, task)) return false;
  yield* execute(runtime, task);
  return true;
}

function claim(runtime: Runtime, task: TaskObject): boolean {
  const work = workOf(task);
  runtime.scheduler.touch(work, 'write');
  if (work.isClaimed) return false;
  work.isClaimed = true;
  task.queuedOn = undefined;
  return true;
}

function* execute(runtime: Runtime, task: TaskObject): Routine<void> {
  const { thread, vm } = runtime;
  const work = workOf(task);
  runtime.acquire(work);
  if (yield* isCanceled(runtime, work.token)) {
    yield* finishBody(runtime, task, { kind: 'canceled', token: work.token });
    return;
  }
  runtime.scheduler.touch(work, 'write');
  task.status = taskStatus.Running;
  task.runningOn = thread;
  const outer = thread.task;
  thread.task = task;
  runtime.watcher?.note?.({ kind: 'entered', task: task.serial });
  if (!work.body) throw new Error('The task has already run.');
  const ended = yield* vm.attempt(runInFlow(runtime, work.flow, work.body()));
  runtime.watcher?.note?.({ kind: 'left', by: ended.ok ? 'return' : 'throw' });
  task.runningOn = undefined;
  const outcome: TaskOutcome = ended.ok
    ? { kind: 'succeeded', value: ended.value ?? null }
    : yield* failureOf(runtime, work.token, ended.exception);
  yield* finishBody(runtime, task, outcome);
  thread.task = outer;
}

/** A delegate is cancelled only by an exception that carries its own, cancelled token. */
function* failureOf(runtime: Runtime, token: TokenValue, exception: ExceptionValue): Routine<TaskOutcome> {
  const isOwn = tokenOf(runtime, exception)?.source === token.source && (yield* isCanceled(runtime, token));
  return isOwn ? { kind: 'canceled', token, exception } : { kind: 'faulted', exceptions: [exception] };
}

function finishBody(runtime: Runtime, task: TaskObject, outcome: TaskOutcome): Routine<void> {
  const work = workOf(task);
  work.bodyOutcome = outcome;
  work.body = undefined;
  work.registration?.remove();
  task.dependsOn = work.children;
  return finishPart(runtime, task);
}

function* finishPart(runtime: Runtime, task: TaskObject): Routine<void> {
  const work = workOf(task);
  const { children, parent } = work;
  if (children.length > 0) {
    yield* runtime.sync(children);
    runtime.scheduler.touch(work, 'write');
    if (work.bodyOutcome) task.status = taskStatus.WaitingForChildrenToComplete;
  }
  if (--work.unfinishedParts > 0 || !work.bodyOutcome) return;
  const failed = children.filter((child) => child.exceptions.length > 0 && !child.isObservedByParent);
  failed.sort((a, b) => runtime.tasks.faulted.indexOf(a) - runtime.tasks.faulted.indexOf(b));
  for (const child of failed) child.isObserved = true;
  const own = work.bodyOutcome.kind === 'faulted' ? work.bodyOutcome.exceptions : [];
  const exceptions = [...own, ...failed.map((child) => newAggregate(runtime.vm, child.exceptions))];
  const outcome: TaskOutcome = failed.length > 0 ? { kind: 'faulted', exceptions } : work.bodyOutcome;
  yield* runtime.tasks.complete(task, outcome, () => parent && finishPart(runtime, parent));
}

/** Starts `task`, which has its work already, when the antecedent completes. */
export function* continueWith(
  runtime: Runtime,
  antecedent: TaskObject,
  task: TaskObject,
  options: number,
  scheduler: SchedulerObject,
): Routine<void> {
  task.dependsOn = [antecedent];
  if (!(options & continuationOptions.LazyCancellation)) yield* cancelWithToken(runtime, task);
  const continuation = new TaskContinuation(runtime, antecedent, task, options, scheduler);
  if (yield* runtime.tasks.poll(antecedent)) yield* continuation.run(true);
  else runtime.tasks.addContinuation(antecedent, continuation);
}

class TaskContinuation implements Continuation {
  readonly kind: 'synchronous' | 'queued';
  addedIn: number | undefined = undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly antecedent: TaskObject,
    private readonly task: TaskObject,
    private readonly options: number,
    private readonly scheduler: SchedulerObject,
  ) {
    this.kind = options & continuationOptions.ExecuteSynchronously ? 'synchronous' : 'queued';
  }

  *run(mayInline: boolean): Routine<void> {
    const { runtime, antecedent, task, options, scheduler } = this;
    yield* runtime.step(workOf(task), 'write');
    if (workOf(task).isClaimed || !antecedent.outcome) return;
    if (options & excludedBy[antecedent.outcome.kind]) yield* cancelUnstarted(runtime, task);
    else yield* (mayInline && this.kind === 'synchronous' ? startInline : startTask)(runtime, task, scheduler);
  }
}
