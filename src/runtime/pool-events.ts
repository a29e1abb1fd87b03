/** The part of the trace that the thread pool writes. It belongs to no thread, so its `thread` means nothing. */

export type PoolChange =
  /** The pool's first use, or `SetMinThreads`. */
  | 'minimum'
  | 'maximum'
  /** Work waited, and none had been taken for more than half a second. */
  | 'starvation'
  /** A worker began or ended a `Wait`, `Result` or `GetResult`. */
  | 'blocking'
  /** Work was getting done, and more threads got more done. */
  | 'throughput'
  /** Workers left after twenty seconds without work. */
  | 'idle'
  /** Only `waiting` changed. */
  | 'queue';

/** Changes of the same reason within a millisecond are merged into the last. */
export interface PoolHappening {
  readonly kind: 'pool-size';
  /** How many workers may run or block at once. */
  readonly goal: number;
  /** Items for which no worker is free. */
  readonly waiting: number;
  readonly reason: PoolChange;
}

/** A work item's wait for a free worker. */
export interface PoolDelay {
  readonly label: string;
  readonly isTimer: boolean;
  readonly fromMs: number;
  readonly toMs: number;
}
