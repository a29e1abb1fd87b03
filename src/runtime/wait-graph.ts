import type { BlockedThread, PendingTask } from './trace';

export type Waiter = BlockedThread | PendingTask;

export function isThread(waiter: Waiter): waiter is BlockedThread {
  return 'thread' in waiter;
}

/** A chain of waits. If it is a cycle, its last link waits for the one at `cycleStart`. */
export interface Chain {
  readonly links: readonly Waiter[];
  readonly cycleStart: number | undefined;
}

/**
 * Which waits count. `all` suits a run in which nothing can move. While other code still runs, only the `certain` ones
 * prove anything: no timeout, token, second task or other thread could end them. `likely` adds semaphores' holders.
 */
export type Strictness = 'all' | 'likely' | 'certain';

/** The combinators that cannot finish before every one of their inputs has. */
const needsEveryInput = ['Task.WhenAll', 'Task.Run', 'Unwrap', 'AsTask', 'ContinueWhenAll'];

/** Whether only what it waits for can end the wait. */
export function isUnconditional(waiter: Waiter): boolean {
  if (isThread(waiter))
    return waiter.isHost || !(waiter.hasTimeout || waiter.hasToken || waiter.call === 'Task.WaitAny');
  return waiter.origin.kind !== 'combinator' || needsEveryInput.includes(waiter.origin.call);
}

/** Who waits for whom when a run ends. */
export class WaitGraph {
  private readonly threads: Map<number, BlockedThread>;
  /** In the order of their serial numbers. */
  private readonly pending: readonly PendingTask[];

  constructor(
    state: { readonly blocked: readonly BlockedThread[]; readonly pending: readonly PendingTask[] },
    private readonly strictness: Strictness = 'all',
  ) {
    this.threads = new Map(state.blocked.map((blocked) => [blocked.thread, blocked]));
    this.pending = state.pending;
  }

  private taskNumbered(serial: number): PendingTask | undefined {
    const { pending } = this;
    let low = 0;
    for (let high = pending.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (pending[middle].task < serial) low = middle + 1;
      else high = middle;
    }
    return pending[low]?.task === serial ? pending[low] : undefined;
  }

  awaitedBy(waiter: Waiter): Waiter[] {
    const { strictness } = this;
    if (strictness !== 'all' && !isUnconditional(waiter)) return [];
    const thread = (id: number | undefined): Waiter[] => {
      const blocked = this.threads.get(id ?? -1);
      // A host that waits for a message will take the next one, so it holds nothing up.
      return blocked && (strictness === 'all' || !blocked.isHost) ? [blocked] : [];
    };
    const tasks = (ids: readonly number[]): Waiter[] =>
      ids.map((id) => this.taskNumbered(id)).filter((task) => task !== undefined);
    const holders = (strictness === 'certain' ? [] : (waiter.slots ?? [])).flatMap((slot) =>
      slot.task === undefined ? thread(slot.thread) : tasks([slot.task]),
    );
    if (isThread(waiter)) return [...thread(waiter.holder), ...tasks(waiter.tasks), ...holders];
    const { queuedOn, runningOn, dependsOn } = waiter;
    if (queuedOn) return 'holder' in queuedOn ? thread(queuedOn.holder) : [];
    return runningOn === undefined ? [...tasks(dependsOn), ...holders] : thread(runningOn);
  }

  /** The way from the first of `starts` that leads to a cycle, and round it. */
  cycleFrom(starts: readonly Waiter[]): Chain | undefined {
    const positions = new Map<Waiter, number | 'done'>();
    const links: Waiter[] = [];
    const unvisited = [starts.toReversed()];
    while (unvisited.length > 0) {
      const next = unvisited[links.length].pop();
      const position = next && positions.get(next);
      if (typeof position === 'number') return { links, cycleStart: position };
      if (!next) {
        const left = links.pop();
        if (left) positions.set(left, 'done');
        unvisited.pop();
      } else if (position === undefined) {
        positions.set(next, links.push(next) - 1);
        unvisited.push(this.awaitedBy(next).reverse());
      }
    }
    return undefined;
  }

  /** The shortest way from one of `starts` to a waiter that passes the test, which may be that start itself. */
  pathTo(starts: readonly Waiter[], test: (waiter: Waiter) => boolean): Chain | undefined {
    const cameFrom = new Map<Waiter, Waiter | undefined>(starts.map((start) => [start, undefined]));
    for (const waiter of cameFrom.keys()) {
      if (test(waiter)) {
        const links: Waiter[] = [];
        for (let link: Waiter | undefined = waiter; link; link = cameFrom.get(link)) links.push(link);
        return { links: links.reverse(), cycleStart: undefined };
      }
      for (const next of this.awaitedBy(waiter)) if (!cameFrom.has(next)) cameFrom.set(next, waiter);
    }
    return undefined;
  }
}
