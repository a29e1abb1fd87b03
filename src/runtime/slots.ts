import type { SourceLine } from '../compiler/source';
import type { Runtime } from './runtime';
import type { TaskObject } from './tasks/task';
import type { SimThread } from './thread';

/** A semaphore's slot that is taken, and the unfinished task or else the thread that took it. */
export interface SlotRecord {
  readonly at: SourceLine | undefined;
  readonly task?: number;
  readonly thread?: number;
  /** How the task that took it ended, if it has. */
  readonly ended: 'succeeded' | 'faulted' | 'canceled' | undefined;
}

export interface Taker {
  readonly at: SourceLine | undefined;
  readonly thread: SimThread;
  /** The async method or the task's delegate that was running. */
  readonly task: TaskObject | undefined;
}

export function currentTaker({ here, thread }: Runtime): Taker {
  return { at: here, thread, task: thread.method ?? thread.task };
}

/**
 * Who holds a semaphore's slots, for the explanation of a deadlock. A semaphore has no owner, so this is a guess that
 * changes no behaviour: a release frees the caller's own slot, or else the oldest.
 */
export class Slots {
  private readonly holders: Taker[] = [];

  /** One that starts with no free slot is a signal, which nobody holds. */
  constructor(private readonly initialCount: number) {}

  take(taker: Taker): void {
    if (this.holders.push(taker) > this.initialCount) this.holders.shift();
  }

  release({ task, thread }: Taker, count: number): void {
    const own = this.holders.findIndex((holder) => (task ? holder.task === task : holder.thread === thread));
    this.holders.splice(count === 1 ? Math.max(0, own) : 0, count);
  }

  describe(): SlotRecord[] {
    return this.holders.map(({ at, thread, task }) => {
      const ended = task?.outcome?.kind;
      // An async method that has not yet reached a real await is still part of its thread.
      const holder = ended ? {} : task?.serial ? { task: task.serial } : { thread: thread.id };
      return { at, ended, ...holder };
    });
  }
}
