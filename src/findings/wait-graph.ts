import type { BlockedThread, EventOf, PendingTask } from '../runtime/trace';

export type Waiter = BlockedThread | PendingTask;

export function isThread(waiter: Waiter): waiter is BlockedThread {
  return 'thread' in waiter;
}

/** A chain of waits. If it is a cycle, its last link waits for the one at `cycleStart`. */
export interface Chain {
  readonly links: readonly Waiter[];
  readonly cycleStart: number | undefined;
}

/** Who waits for whom when a run ends. */
export class WaitGraph {
  private readonly threads: Map<number, BlockedThread>;
  private readonly tasks: Map<number, PendingTask>;

  constructor(ended: EventOf<'ended'>) {
    this.threads = new Map(ended.blocked.map((blocked) => [blocked.thread, blocked]));
    this.tasks = new Map(ended.pending.map((pending) => [pending.task, pending]));
  }

  awaitedBy(waiter: Waiter): Waiter[] {
    const thread = (id: number | undefined): Waiter[] => [this.threads.get(id ?? -1) ?? []].flat();
    const tasks = (ids: readonly number[]): Waiter[] => ids.flatMap((id) => this.tasks.get(id) ?? []);
    if (isThread(waiter)) return [...thread(waiter.holder), ...tasks(waiter.tasks)];
    const { queuedOn, runningOn, dependsOn } = waiter;
    if (queuedOn) return 'holder' in queuedOn ? thread(queuedOn.holder) : [];
    return runningOn === undefined ? tasks(dependsOn) : thread(runningOn);
  }

  /** A cycle that can be reached from `start`, or else the way to the first waiter that waits for no other. */
  chainFrom(start: Waiter): Chain {
    const links = [start];
    const unvisited = [this.awaitedBy(start).reverse()];
    const positions = new Map<Waiter, number | 'done'>([[start, 0]]);
    let deadEnd: Waiter[] | undefined;
    while (links.length > 0) {
      const next = unvisited[links.length - 1].pop();
      const position = next && positions.get(next);
      if (typeof position === 'number') return { links, cycleStart: position };
      if (!next) {
        deadEnd ??= [...links];
        positions.set(links[links.length - 1], 'done');
        links.pop();
        unvisited.pop();
      } else if (position === undefined) {
        positions.set(next, links.push(next) - 1);
        unvisited.push(this.awaitedBy(next).reverse());
      }
    }
    return { links: deadEnd ?? [start], cycleStart: undefined };
  }

  /** Whether a waiter that passes the test can be reached from `start`, itself included. */
  reaches(start: Waiter, test: (waiter: Waiter) => boolean): boolean {
    const seen = new Set([start]);
    for (const waiter of seen) {
      if (test(waiter)) return true;
      for (const next of this.awaitedBy(waiter)) seen.add(next);
    }
    return false;
  }
}
