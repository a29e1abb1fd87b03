/** Where the code after an `await` runs: what is captured, and when it is inlined, posted or queued. */
import { type Routine, Thrown } from '../../vm/routine';
import { type ExceptionValue, NativeStruct, type ObjectValue, type Value } from '../../vm/values';
import { HostContext } from '../hosts/host';
import type { Runtime } from '../runtime';
import type { QueueRecord } from '../trace';
import { assignWork, startInline, startTask } from './delegate-task';
import { type Continuation, onPool, type SchedulerObject, TaskObject } from './task';

export const awaitOptions = { None: 0, ContinueOnCapturedContext: 1, SuppressThrowing: 2, ForceYielding: 4 } as const;

/** Every awaiter and configured awaitable of the library. With no task, `result` is there already. */
export class AwaiterValue extends NativeStruct {
  constructor(
    readonly task: TaskObject | null,
    readonly options: number,
    readonly result: Value = null,
  ) {
    super();
  }
}

/** The awaiter of `Task.Yield`. */
export class YieldValue extends NativeStruct {}

/** The code after an `await`. */
export interface Resumption {
  readonly label: string;
  run(): Routine<void>;
  /** Told where it has been put, if it does not run inline. */
  queued?(where: () => QueueRecord): void;
}

type Captured =
  | { readonly kind: 'context'; readonly context: ObjectValue }
  | { readonly kind: 'scheduler'; readonly scheduler: SchedulerObject }
  | { readonly kind: 'nothing' };

const nothing: Captured = { kind: 'nothing' };

/** An instance of the base `SynchronizationContext` counts as none. */
export function capture({ thread: { context }, tasks }: Runtime): Captured {
  if (context && context.type.definition.fullName !== 'System.Threading.SynchronizationContext') {
    return { kind: 'context', context };
  }
  const scheduler = tasks.customScheduler;
  return scheduler ? { kind: 'scheduler', scheduler } : nothing;
}

/** An awaiter's `OnCompleted`. */
export function* onCompleted(runtime: Runtime, awaiter: AwaiterValue | YieldValue, rest: Resumption): Routine<void> {
  if (!(awaiter instanceof AwaiterValue)) {
    yield* dispatch(runtime, capture(runtime), rest, false);
    return;
  }
  const { task, options } = awaiter;
  const captured = options & awaitOptions.ContinueOnCapturedContext ? capture(runtime) : nothing;
  // A task that has finished since the awaiter looked at it gets its continuation queued.
  if (!task || (yield* runtime.tasks.pollAgain(task))) {
    yield* dispatch(runtime, captured, rest, true);
    return;
  }
  runtime.tasks.addContinuation(task, new AwaitContinuation(runtime, task, captured, rest));
}

class AwaitContinuation implements Continuation {
  readonly kind = 'await';
  addedIn: number | undefined = undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly task: TaskObject,
    private readonly captured: Captured,
    private readonly rest: Resumption,
  ) {}

  run(mayInline: boolean): Routine<void> {
    const { runtime, task, captured, rest } = this;
    return mayInline ? tryInline(runtime, task, captured, rest) : dispatch(runtime, captured, rest, true);
  }
}

function* tryInline(runtime: Runtime, task: TaskObject, captured: Captured, rest: Resumption): Routine<void> {
  const { thread, tasks } = runtime;
  if (captured.kind === 'scheduler' && (thread.isPool || tasks.customScheduler === captured.scheduler)) {
    yield* startInline(runtime, asTask(runtime, captured.scheduler, rest), captured.scheduler);
    return;
  }
  const isInPlace = task.isValueTaskSource
    ? captured.kind === 'nothing'
    : captured.kind === 'context'
      ? captured.context === thread.context
      : captured.kind === 'nothing' && capture(runtime).kind === 'nothing';
  if (!isInPlace) {
    yield* dispatch(runtime, captured, rest, true);
    return;
  }
  const outer = thread.task;
  thread.task = undefined;
  yield* rest.run();
  thread.task = outer;
}

function* dispatch(runtime: Runtime, captured: Captured, rest: Resumption, preferLocal: boolean): Routine<void> {
  switch (captured.kind) {
    case 'nothing':
      rest.queued?.(onPool);
      runtime.pool.queue(rest.label, () => rest.run(), { preferLocal });
      break;
    case 'scheduler':
      yield* startTask(runtime, asTask(runtime, captured.scheduler, rest), captured.scheduler);
      break;
    case 'context': {
      const { context } = captured;
      rest.queued?.(() => runtime.host.describeContext(context));
      const posted = yield* runtime.vm.attempt(post(runtime, context, rest.label, () => rest.run()));
      if (!posted.ok) throwOnPool(runtime, posted.exception);
    }
  }
  runtime.watcher?.queued(rest);
}

function asTask(runtime: Runtime, scheduler: SchedulerObject, rest: Resumption): TaskObject {
  rest.queued?.(() => runtime.host.describeScheduler(scheduler));
  const task = new TaskObject(runtime.tasks.typeFor(undefined));
  // The async method stands for it in every explanation.
  task.isGivenUp = true;
  return assignWork(runtime, task, { call: rest.label, body: () => asBody(rest) });
}

function* asBody(rest: Resumption): Routine {
  yield* rest.run();
  return null;
}

/** `SynchronizationContext.Post`. */
export function post(
  runtime: Runtime,
  context: ObjectValue,
  label: string,
  run: () => Routine<void>,
): Routine<unknown> {
  if (context instanceof HostContext) return context.queue.post(label, run);
  const { vm } = runtime;
  const base = vm.core.named('System.Threading.SynchronizationContext');
  const callback = vm.newDelegate(vm.core.named('System.Threading.SendOrPostCallback'), run);
  return vm.callVirtual(vm.findMethod(base, 'Post', 2), base, context, callback, null);
}

// biome-ignore lint/correctness/useYield: it must throw when it is run, not when it is made
export function* rethrow(exception: ExceptionValue): Routine<void> {
  throw new Thrown(exception);
}

/** What .NET does with an exception that has no caller to go to. It ends the process. */
export function throwOnPool(runtime: Runtime, exception: ExceptionValue): void {
  runtime.pool.queue('an exception', () => rethrow(exception));
}
