import type { Routine } from '../../vm/routine';
import type { ExceptionValue, Value } from '../../vm/values';
import type { FlowKey } from '../execution-context';
import type { Runtime } from '../runtime';
import { newTaskCanceled, observe } from '../tasks/failures';
import type { TaskObject } from '../tasks/task';
import type { VectorClock } from '../vector-clock';
import { taskOf } from './entry';
import { RequestQueue } from './request-queue';
import type { ScriptedRequests } from './script';

const stillPending = 'An asynchronous module or handler completed while an asynchronous operation was still pending.';

export interface Handler {
  /** `index` counts the requests of one load from 0. */
  call(index: number): Routine;
  /** Classic ASP.NET lets no `async void` call begin in a handler that returns no task. */
  readonly isSynchronous?: boolean;
  /** It is the program's only request, and the host ends the run with its exception. */
  readonly isEntry?: boolean;
}

/** One call of a handler, from its arrival to its response. */
export class Request {
  /** Only under classic ASP.NET. */
  readonly queue: RequestQueue | undefined;
  readonly arrivedMs: number;
  startedMs = 0;
  endedMs: number | undefined;
  error: ExceptionValue | null = null;
  /** The handler's, once it has returned. */
  task: TaskObject | undefined;
  /** Its `HttpContext`, once the program has asked for that. */
  httpContext: Value = null;
  private isHandled = false;

  constructor(
    private readonly runtime: Runtime,
    readonly number: number,
    private readonly handler: Handler,
    private readonly onEnd: () => Routine<void>,
  ) {
    this.arrivedMs = runtime.nowMs;
    this.queue = runtime.hostName === 'aspnet' ? new RequestQueue(runtime, this) : undefined;
  }

  get allowsAsyncVoid(): boolean {
    return !this.handler.isSynchronous && this.endedMs === undefined;
  }

  arrive(index: number, clock: VectorClock): void {
    const { runtime, number, queue } = this;
    const label = this.handler.isEntry ? 'the request' : `request ${number}`;
    runtime.recordOutside({ kind: 'request-arrived', request: number });
    if (queue) queue.begin(label, () => this.handle(index), clock);
    else runtime.pool.queue(label, () => this.handle(index), { clock, isTimer: false });
  }

  /** The server logs the exception. The first one is the response. */
  fail(exception: ExceptionValue): Routine<void> {
    if (this.endedMs === undefined) this.error ??= exception;
    return this.runtime.process.report(exception, false, false, this.number);
  }

  /** The response goes out once the handler's task has finished and nothing is left in the context. */
  *endIfHandled(): Routine<void> {
    const { runtime, queue } = this;
    if (!this.isHandled || this.endedMs !== undefined || queue?.isIdle === false) return;
    const isEarly = queue !== undefined && queue.operations > 0 && !this.error;
    const pending = isEarly ? runtime.vm.newException('System.InvalidOperationException', stillPending) : undefined;
    this.error ??= pending ?? null;
    this.endedMs = runtime.nowMs;
    if (pending) yield* this.fail(pending);
    const error = this.error && `${this.error.type.definition.fullName}: ${this.error.message ?? ''}`;
    runtime.record({ kind: 'request-ended', request: this.number, error: error ?? undefined });
    yield* this.onEnd();
  }

  private *handle(index: number): Routine<void> {
    const { runtime, handler, number } = this;
    const { tasks, thread, vm } = runtime;
    this.startedMs = runtime.nowMs;
    runtime.record({ kind: 'request-started', request: number });
    if (!this.queue) thread.flow = { values: new Map([[runtime.host.requests.flowKey, number]]), isSuppressed: false };
    const called = handler.isEntry
      ? { ok: true as const, value: yield* handler.call(index) }
      : yield* vm.attempt(handler.call(index));
    const task = called.ok ? taskOf(runtime, called.value) : tasks.fromException(undefined, called.exception);
    this.task = task;
    yield* tasks.whenDone(task, () => this.respond(task));
  }

  private *respond(task: TaskObject): Routine<void> {
    const { runtime } = this;
    const outcome = observe(task);
    if (outcome.kind !== 'succeeded') {
      const exception =
        outcome.kind === 'faulted' ? outcome.exceptions[0] : (outcome.exception ?? newTaskCanceled(runtime.vm, task));
      if (this.handler.isEntry) this.error ??= exception;
      else yield* this.fail(exception);
    }
    yield* runtime.sync(this.queue ?? this);
    this.isHandled = true;
    yield* this.endIfHandled();
  }
}

export interface Load {
  /** Those that have arrived. */
  readonly requests: readonly Request[];
  /** Succeeds when the last has ended, failed or not. */
  readonly task: TaskObject;
}

/** Every request of a run. The host is woken on this object when the last piece of work in a context is done. */
export class Requests {
  /** Without a context, a request's number flows like an `AsyncLocal`. */
  readonly flowKey: FlowKey = {};
  /** With one, it belongs to the piece of pool work that has entered the context. */
  readonly entered = new WeakMap<object, Request>();
  /** How many contexts have a piece to run. */
  busyQueues = 0;
  private readonly all: Request[] = [];

  constructor(private readonly runtime: Runtime) {}

  /** The request that the running code belongs to, as its framework would tell. */
  *current(): Routine<Request | undefined> {
    const { runtime } = this;
    if (runtime.hostName === 'aspnet') return this.entered.get(runtime.scheduler.current);
    const number = runtime.thread.flow.values.get(this.flowKey);
    if (typeof number !== 'number') return undefined;
    const request = this.all[number - 1];
    yield* runtime.step(request, 'read');
    return request.endedMs === undefined ? request : undefined;
  }

  countBusy(change: 1 | -1): void {
    this.runtime.scheduler.touch(this, 'count');
    this.busyQueues += change;
    if (this.busyQueues === 0) this.runtime.wake(this);
  }

  /** The program's only request. `onEnd` runs after its response. */
  sendOne(handler: Handler, onEnd: () => Routine<void>): Request {
    return this.admit(handler, 0, this.runtime.memory.fork(), onEnd);
  }

  send({ count, apartMs }: ScriptedRequests, handler: Handler): Load {
    const { runtime } = this;
    const requests: Request[] = [];
    const task = runtime.tasks.promise(undefined, 'every request to end', { runContinuationsAsynchronously: true });
    Object.defineProperty(task, 'dependsOn', { get: () => requests.flatMap((request) => request.task ?? []) });
    let left = count;
    const onEnd = (): Routine<void> => this.countEnd(requests, --left === 0 ? task : undefined);
    for (let index = 0; index < count; index++) {
      const clock = runtime.memory.fork();
      const arrive = (): void => void requests.push(this.admit(handler, index, clock, onEnd));
      if (index * apartMs === 0) arrive();
      else runtime.clock.setAlarm(index * apartMs, arrive);
    }
    return { requests, task };
  }

  /** `finished` is the load's task, if this was its last request. */
  private *countEnd(load: object, finished: TaskObject | undefined): Routine<void> {
    const { runtime } = this;
    runtime.scheduler.touch(load, finished ? 'write' : 'count');
    runtime.release(load);
    if (!finished) return;
    runtime.acquire(load);
    yield* runtime.tasks.succeed(finished);
  }

  private admit(handler: Handler, index: number, clock: VectorClock, onEnd: () => Routine<void>): Request {
    const request = new Request(this.runtime, this.all.length + 1, handler, onEnd);
    this.all.push(request);
    request.arrive(index, clock);
    return request;
  }
}
