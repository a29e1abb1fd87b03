/** Tasks that finish when other tasks do. */
import type { NamedType } from '../../compiler/symbols/types';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { isCanceled, noToken, type Registration, register, type TokenValue } from '../cancellation';
import type { Timer } from '../clock';
import type { Runtime } from '../runtime';
import { infinite } from '../waits';
import { asyncFailure, observe } from './failures';
import { type Continuation, creationOptions, TaskObject, type TaskOutcome } from './task';

export { whenAll } from './when-all';

export function combinator(runtime: Runtime, type: NamedType, call: string, inputs: readonly TaskObject[]): TaskObject {
  const task = runtime.tasks.track(new TaskObject(type), { kind: 'combinator', call });
  task.dependsOn = inputs;
  return task;
}

/** Reads all the inputs in one step. */
function* look(runtime: Runtime, inputs: readonly TaskObject[]): Routine<void> {
  yield* runtime.scheduler.point();
  for (const input of inputs) {
    runtime.scheduler.touch(input, 'read');
    runtime.acquire(input);
  }
}

/** All the faults, else the first cancellation, else success. */
export function combinedOutcome(failed: readonly TaskObject[], result: () => Value): TaskOutcome {
  const outcomes = failed.map(observe);
  const exceptions = failed.flatMap((task) => task.exceptions);
  if (exceptions.length > 0) return { kind: 'faulted', exceptions };
  return outcomes[0] ?? { kind: 'succeeded', value: result() };
}

export function* whenAny(runtime: Runtime, any: TaskObject, inputs: readonly TaskObject[]): Routine<TaskObject> {
  const { tasks } = runtime;
  for (const input of inputs) input.isGivenUp = true;
  yield* look(runtime, inputs);
  const finished = inputs.find((input) => input.isCompleted);
  if (finished) {
    yield* tasks.succeed(any, finished);
    return any;
  }
  const detach = (): undefined => {
    for (const [index, input] of inputs.entries()) tasks.removeContinuation(input, continuations[index]);
  };
  const continuations = inputs.map((input) =>
    tasks.addAction(input, () => tasks.complete(any, { kind: 'succeeded', value: input }, detach)),
  );
  return any;
}

/** One task for each input: the first yields whichever input finishes first, and so on. */
export function* inCompletionOrder(
  runtime: Runtime,
  type: NamedType,
  inputs: readonly TaskObject[],
): Routine<TaskObject[]> {
  const places = inputs.map(() => combinator(runtime, type, 'Task.WhenEach', inputs));
  for (const place of places) place.options = creationOptions.RunContinuationsAsynchronously;
  let taken = 0;
  function* arrive(input: TaskObject): Routine<void> {
    yield* runtime.sync(places);
    yield* runtime.tasks.succeed(places[taken++], input);
  }
  for (const input of inputs) yield* runtime.tasks.whenDone(input, () => arrive(input));
  return places;
}

/** With `findsCancellation`, as for `Task.Run`, an `OperationCanceledException` from the outer task cancels. */
export function* unwrap(
  runtime: Runtime,
  proxy: TaskObject,
  outer: TaskObject,
  findsCancellation: boolean,
): Routine<TaskObject> {
  const { tasks } = runtime;
  function follow(): Routine<unknown> {
    const outcome = observe(outer);
    if (outcome.kind === 'faulted' && findsCancellation) {
      return tasks.complete(proxy, asyncFailure(runtime, outcome.exceptions[0]));
    }
    if (outcome.kind !== 'succeeded') return tasks.complete(proxy, outcome);
    const inner = outcome.value;
    if (!(inner instanceof TaskObject)) return tasks.cancel(proxy, noToken);
    proxy.dependsOn = [inner];
    return mirror(runtime, proxy, inner);
  }
  // Where the caller has just started the outer task, it cannot have run yet.
  if (findsCancellation) tasks.addAction(outer, follow);
  else yield* tasks.whenDone(outer, follow);
  return proxy;
}

function* mirror({ tasks, scheduler }: Runtime, proxy: TaskObject, source: TaskObject): Routine<void> {
  const finish = (): Routine<boolean> => tasks.complete(proxy, observe(source));
  if (yield* scheduler.isAtTail ? tasks.pollAgain(source) : tasks.poll(source)) yield* finish();
  else tasks.addAction(source, finish);
}

/** `WaitAsync`. */
export function* waitAsync(
  runtime: Runtime,
  type: NamedType,
  source: TaskObject,
  timeoutMs: number,
  token: TokenValue,
): Routine<TaskObject> {
  const { tasks, vm } = runtime;
  if ((timeoutMs === infinite && !token.source) || (yield* tasks.poll(source))) return source;
  source.isGivenUp = true;
  const timedOut = (): TaskOutcome => ({
    kind: 'faulted',
    exceptions: [vm.newException('System.TimeoutException', 'The operation has timed out.')],
  });
  if (yield* isCanceled(runtime, token)) return tasks.finishUnshared(new TaskObject(type), { kind: 'canceled', token });
  if (timeoutMs === 0) return tasks.finishUnshared(new TaskObject(type), timedOut());

  const proxy = combinator(runtime, type, 'WaitAsync', [source]);
  let timer: Timer | undefined;
  let registration: Registration | undefined;
  let continuation: Continuation | undefined;
  const finish = (outcome: TaskOutcome): Routine<boolean> =>
    tasks.complete(proxy, outcome, () => {
      timer?.cancel();
      registration?.remove();
      if (continuation) tasks.removeContinuation(source, continuation);
      return undefined;
    });
  if (yield* tasks.poll(source)) {
    yield* finish(observe(source));
    return proxy;
  }
  continuation = tasks.addAction(source, () => finish(observe(source)));
  if (timeoutMs !== infinite) timer = runtime.startTimer(timeoutMs, 'a timeout', () => finish(timedOut()));
  registration = yield* register(runtime, token, () => finish({ kind: 'canceled', token }));
  return proxy;
}
