/** Blocking a thread on tasks: `Wait`, `Result`, `GetResult`, `WaitAll` and `WaitAny`. */
import type { Routine } from '../../vm/routine';
import { canceledError, noToken, type TokenValue } from '../cancellation';
import type { Runtime } from '../runtime';
import { infinite } from '../waits';
import { tryInline } from './delegate-task';
import type { TaskObject } from './task';

export interface TaskWait {
  readonly call: string;
  readonly timeoutMs?: number;
  readonly token?: TokenValue;
  readonly isHost?: boolean;
}

/** Returns false on a timeout. The pool is told, so that it can make up for the blocked worker. */
export function* waitForTask(runtime: Runtime, task: TaskObject, wait: TaskWait): Routine<boolean> {
  runtime.scheduler.noteHoldUp();
  if (isUnbounded(wait)) {
    if (!task.isCompleted) yield* tryInline(runtime, task, true);
    if (runtime.tasks.hasFinished(task)) return true;
  }
  const size = runtime.thread.isPool && wait.timeoutMs !== 0 ? runtime.pool.size : undefined;
  size?.noteBlocked();
  try {
    return yield* blockOnAll(runtime, [task], wait);
  } finally {
    size?.noteUnblocked();
  }
}

export function* waitForAll(runtime: Runtime, tasks: readonly TaskObject[], wait: TaskWait): Routine<boolean> {
  if (isUnbounded(wait)) {
    for (const task of tasks.toReversed()) if (!task.isCompleted) yield* tryInline(runtime, task, true);
  }
  return yield* blockOnAll(runtime, tasks, wait);
}

/** The index of a finished task, or -1 on a timeout. */
export function* waitForAny(runtime: Runtime, tasks: readonly TaskObject[], wait: TaskWait): Routine<number> {
  let first: TaskObject | undefined;
  for (const task of tasks) task.isGivenUp = true;
  yield* runtime.scheduler.point();
  let hasBlocked = false;
  const result = yield* runtime.waits.until({
    ...wait,
    waitsFor: 'one of several tasks',
    tasks: () => tasks,
    keys: () => tasks,
    isOver: () => {
      for (const task of tasks) runtime.scheduler.touch(task, 'read');
      const finished = tasks.filter((task) => task.isCompleted);
      [first] = hasBlocked ? finished.sort((a, b) => a.completedIn - b.completedIn) : finished;
      hasBlocked = true;
      return first !== undefined && runtime.tasks.hasFinished(first);
    },
  });
  if (result === 'canceled') throw canceledError(runtime, wait.token ?? noToken);
  return first ? tasks.indexOf(first) : -1;
}

function isUnbounded({ timeoutMs = infinite, token }: TaskWait): boolean {
  return timeoutMs === infinite && !token?.source;
}

/** Whether an unbounded wait blocks makes no difference to what follows, so it does not race with the completion. */
function* blockOnAll(runtime: Runtime, tasks: readonly TaskObject[], wait: TaskWait): Routine<boolean> {
  const unfinished = tasks.toReversed();
  runtime.scheduler.noteHoldUp();
  if (!isUnbounded(wait)) yield* runtime.scheduler.point();
  if (wait.timeoutMs === 0) runtime.scheduler.chargeFor('read');
  const result = yield* runtime.waits.until({
    call: wait.call,
    timeoutMs: wait.timeoutMs,
    token: wait.token,
    isHost: wait.isHost,
    waitsFor: tasks.length === 1 ? 'a task' : 'several tasks',
    tasks: () => tasks,
    keys: () => unfinished.slice(-1),
    isOver: (isTimeUp) => {
      if (isTimeUp || wait.token?.source) for (const task of unfinished) runtime.scheduler.touch(task, 'read');
      while (unfinished.length > 0 && runtime.tasks.hasFinished(unfinished[unfinished.length - 1])) unfinished.pop();
      return unfinished.length === 0;
    },
  });
  for (const task of unfinished) task.isGivenUp = true;
  if (result === 'canceled') throw canceledError(runtime, wait.token ?? noToken);
  return result === 'ready';
}
