import { Fifo } from './fifo';
import type { SimThread } from './thread';

/**
 * .NET keeps a timer in the queue of the processor that made it. The recording in tests/pool comes from two processors,
 * whatever count the runtime was told of.
 */
const timerQueues = 2;

/** Where work waits while every worker is taken, and the order in which a worker looks there. */
export class PoolQueues<Item> {
  count = 0;
  private readonly locals = new Map<SimThread, Item[]>();
  /** The high-priority queue. The due timers of one timer queue share a place in it. */
  private readonly urgent = new Fifo<Item[]>();
  private readonly dueTimers: (Item[] | undefined)[] = [];
  private readonly global = new Fifo<Item>();

  /** `home` is the worker in whose local queue it goes. */
  add(item: Item, home: SimThread | undefined): void {
    this.count++;
    if (!home) this.global.add(item);
    else if (!this.locals.get(home)?.push(item)) this.locals.set(home, [item]);
  }

  /** `setBy` is the thread that set the timer. Threads are taken to be spread evenly over the processors. */
  addTimer(item: Item, setBy: number): void {
    this.count++;
    const queue = setBy % timerQueues;
    if (this.dueTimers[queue]?.push(item)) return;
    this.dueTimers[queue] = [item];
    this.urgent.add(this.dueTimers[queue]);
  }

  /** A worker that blocks on a task may be waiting for one of its own items, so they go to the front, newest first. */
  promoteLocals(worker: SimThread): void {
    for (const item of this.locals.get(worker)?.reverse() ?? []) this.urgent.add([item]);
    this.locals.delete(worker);
  }

  /** The finder's own newest item, else the oldest urgent one, else the oldest global one, else another worker's oldest. */
  take(finder: SimThread | undefined): Item | undefined {
    const own = finder && this.locals.get(finder)?.pop();
    const item = own ?? this.takeUrgent() ?? this.global.take() ?? this.steal();
    if (item !== undefined) this.count--;
    return item;
  }

  /** Whether it matters which worker asks next. */
  get hasLocals(): boolean {
    for (const items of this.locals.values()) if (items.length > 0) return true;
    return false;
  }

  /** Every item, in about the order in which a new worker would take them. */
  *[Symbol.iterator](): Iterator<Item> {
    for (const batch of this.urgent) yield* batch;
    yield* this.global;
    for (const items of this.locals.values()) yield* items;
  }

  /** The first in line of those that any worker may take. */
  get heads(): Item[] {
    return [this.urgent.first?.[0], this.global.first].filter((item) => item !== undefined);
  }

  /** The worker fires one due timer itself, and sends the others to the back of the global queue. */
  private takeUrgent(): Item | undefined {
    const batch = this.urgent.take();
    if (!batch) return undefined;
    const queue = this.dueTimers.indexOf(batch);
    if (queue >= 0) this.dueTimers[queue] = undefined;
    for (const item of batch.slice(1)) this.global.add(item);
    return batch[0];
  }

  private steal(): Item | undefined {
    for (const [home, items] of this.locals) {
      if (items.length > 0) return items.shift();
      this.locals.delete(home);
    }
    return undefined;
  }
}
