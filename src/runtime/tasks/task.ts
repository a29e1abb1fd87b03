import type { FunctionUnit } from '../../compiler/emit/captures';
import type { SourceLine } from '../../compiler/source';
import type { Coroutine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { type ExceptionValue, ObjectValue, type Value } from '../../vm/values';
import type { Registration, TokenValue } from '../cancellation';
import type { Flow } from '../execution-context';
import type { Slots } from '../slots';
import type { SimThread } from '../thread';
import type { QueueRecord, TaskOrigin } from '../trace';
import type { ClockHolder, VectorClock } from '../vector-clock';

export const taskStatus = {
  Created: 0,
  WaitingForActivation: 1,
  WaitingToRun: 2,
  Running: 3,
  WaitingForChildrenToComplete: 4,
  RanToCompletion: 5,
  Canceled: 6,
  Faulted: 7,
} as const;

export const creationOptions = {
  None: 0,
  PreferFairness: 1,
  LongRunning: 2,
  AttachedToParent: 4,
  DenyChildAttach: 8,
  HideScheduler: 16,
  RunContinuationsAsynchronously: 64,
} as const;

export const continuationOptions = {
  ...creationOptions,
  LazyCancellation: 32,
  NotOnRanToCompletion: 0x10000,
  NotOnFaulted: 0x20000,
  NotOnCanceled: 0x40000,
  OnlyOnRanToCompletion: 0x60000,
  OnlyOnFaulted: 0x50000,
  OnlyOnCanceled: 0x30000,
  ExecuteSynchronously: 0x80000,
} as const;

export type TaskOutcome =
  | { readonly kind: 'succeeded'; readonly value: Value }
  | { readonly kind: 'faulted'; readonly exceptions: readonly ExceptionValue[] }
  /** `exception` is the `OperationCanceledException` that ended it, if one did. */
  | { readonly kind: 'canceled'; readonly token: TokenValue; readonly exception?: ExceptionValue };

export interface Continuation {
  /** `queued` is a `ContinueWith` without `ExecuteSynchronously`; `synchronous` is one with it, or a combinator. */
  readonly kind: 'await' | 'queued' | 'synchronous';
  run(mayInline: boolean): Routine<void>;
  /** The step that added it, unless that only glanced at the task. */
  addedIn?: number;
}

/** A task's continuations, oldest first. Nearly every task has at most one, and a set would double its size. */
export class Continuations implements ClockHolder {
  releasedClock: VectorClock | null = null;
  private held: Continuation | Set<Continuation> | undefined = undefined;

  get size(): number {
    return this.held instanceof Set ? this.held.size : this.held ? 1 : 0;
  }

  add(continuation: Continuation): void {
    const { held } = this;
    if (held instanceof Set) held.add(continuation);
    else this.held = held ? new Set([held, continuation]) : continuation;
  }

  delete(continuation: Continuation): void {
    if (this.held instanceof Set) this.held.delete(continuation);
    else if (this.held === continuation) this.held = undefined;
  }

  takeAll(): Continuation[] {
    const { held } = this;
    this.held = undefined;
    return held instanceof Set ? [...held] : held ? [held] : [];
  }
}

/** A `TaskScheduler`. */
export class SchedulerObject extends ObjectValue {
  id = 0;
}

/** What only a task that runs a delegate has. */
export interface Work extends ClockHolder {
  /** Dropped once it has run, or a chain of continuations would keep every antecedent. */
  body: (() => Routine) | undefined;
  readonly flow: Flow;
  readonly token: TokenValue;
  readonly isContinuation: boolean;
  readonly parent: TaskObject | undefined;
  /** Set once it has been started. */
  scheduler?: SchedulerObject;
  /** The worker in whose local queue it is. */
  localTo?: SimThread;
  /** Someone has taken on running or cancelling it. */
  isClaimed: boolean;
  registration?: Registration;
  readonly children: TaskObject[];
  /** Its own body and its attached children, as far as they have not finished. */
  unfinishedParts: number;
  bodyOutcome?: TaskOutcome;
}

export const noTasks: readonly TaskObject[] = [];

const unknownOrigin: TaskOrigin = { kind: 'promise', waitsFor: 'other code to complete it' };

export class TaskObject extends ObjectValue implements ClockHolder {
  releasedClock: VectorClock | null = null;
  /** Its number in the trace. */
  serial = 0;
  /** `Task.Id`, which is given out when first asked for. */
  id = 0;
  status: number = taskStatus.WaitingForActivation;
  outcome: TaskOutcome | undefined;
  /** The step in which it completed. */
  completedIn = -1;
  /** The thread that completed it had nothing left to do but run its one continuation. */
  hasEndedAtTail = false;
  options = 0;
  state: Value = null;
  work: Work | undefined;
  readonly continuations = new Continuations();
  /** It stands for an `IValueTaskSource`, which inlines and posts by simpler rules than a task. */
  isValueTaskSource = false;
  isObserved = false;
  /** Its parent has waited for it, and so does not take over its exception. */
  isObservedByParent = false;

  /** These tell which of .NET's subclasses it would be: that of an async method, or of a delay. */
  runs: FunctionUnit | undefined;
  delayToken: TokenValue | undefined;

  origin: TaskOrigin = unknownOrigin;
  createdAt: SourceLine | undefined;
  awaitAt: SourceLine | undefined;
  /** The async method's frame, while it is suspended. */
  suspended: Coroutine | undefined;
  dependsOn = noTasks;
  queuedOn: (() => QueueRecord) | undefined;
  runningOn: SimThread | undefined;
  isGivenUp = false;
  /** If it waits for a semaphore. */
  slots: Slots | undefined;

  get isCompleted(): boolean {
    return this.outcome !== undefined;
  }

  get result(): Value {
    return this.outcome?.kind === 'succeeded' ? this.outcome.value : null;
  }

  get exceptions(): readonly ExceptionValue[] {
    return this.outcome?.kind === 'faulted' ? this.outcome.exceptions : [];
  }
}

const poolQueue: QueueRecord = { kind: 'pool' };

export function onPool(): QueueRecord {
  return poolQueue;
}
