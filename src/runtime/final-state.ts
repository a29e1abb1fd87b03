/** How things stand when a run ends, as plain data for the trace's last event. */
import type { Outcome } from './outcome';
import { recordOfException } from './process';
import type { Runtime } from './runtime';
import { type TaskObject, taskStatus } from './tasks/task';
import type { SimThread } from './thread';
import type { BlockedThread, Happening, PendingTask } from './trace';
import { WaitGraph } from './wait-graph';
import { infinite } from './waits';

/** A run that reached a limit was a deadlock all along if a cycle of waits keeps the process from ever ending. */
export function finalState({ threads, tasks, pool }: Runtime, outcome: Outcome): Extract<Happening, { kind: 'ended' }> {
  const unobserved = tasks.faulted
    .filter((task) => !task.isObserved)
    .map(({ serial, origin, createdAt, exceptions }) => ({
      task: serial,
      origin,
      createdAt,
      exception: recordOfException(exceptions[0]),
    }));
  const blocked = [...threads.alive].flatMap(describeWait);
  // The places of one WhenEach share their list of inputs, which can be long.
  const lists = new Map<readonly TaskObject[], number[]>();
  const pending = [...tasks.pending].map((task) => {
    const dependsOn = lists.get(task.dependsOn) ?? unfinished(task.dependsOn);
    if (task.dependsOn.length !== 1) lists.set(task.dependsOn, dependsOn);
    return describeTask(task, dependsOn);
  });
  const foreground = blocked.filter(({ isForeground }) => isForeground);
  const isStuck = outcome === 'limit' && new WaitGraph({ blocked, pending }, 'certain').cycleFrom(foreground);
  return {
    kind: 'ended',
    outcome: isStuck ? 'deadlock' : outcome,
    blocked,
    pending,
    unobserved,
    longestPoolDelay: pool.longestDelay,
  };
}

function unfinished(tasks: readonly TaskObject[]): number[] {
  return tasks.filter((task) => !task.isCompleted).map((task) => task.serial);
}

function describeWait({ id, wait, fiber, isBackground, inlineDepth, inlinedAt }: SimThread): BlockedThread[] {
  if (!wait) return [];
  return [
    {
      thread: id,
      call: wait.call,
      at: fiber?.at,
      waitsFor: wait.waitsFor,
      isHost: wait.isHost ?? false,
      hasTimeout: (wait.timeoutMs ?? infinite) !== infinite,
      isForeground: !isBackground,
      hasToken: Boolean(wait.token?.source),
      slots: wait.slots?.describe(),
      tasks: unfinished(wait.tasks?.() ?? []),
      holder: wait.holder?.()?.id,
      heldSince: wait.heldSince?.(),
      inlinedAt: inlineDepth > 0 ? inlinedAt : undefined,
    },
  ];
}

function describeTask(task: TaskObject, dependsOn: number[]): PendingTask {
  return {
    task: task.serial,
    origin: task.origin,
    createdAt: task.createdAt,
    awaitAt: task.awaitAt,
    dependsOn,
    queuedOn: task.queuedOn?.(),
    runningOn: task.runningOn?.id,
    slots: task.slots?.describe(),
    isStarted: task.status !== taskStatus.Created,
    isGivenUp: task.isGivenUp,
  };
}
