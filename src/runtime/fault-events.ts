/** The part of the trace that says what went wrong, and how things stood at the end. */
import type { SourceLine } from '../compiler/source';
import type { Outcome } from './outcome';
import type { PoolDelay, PoolHappening } from './pool-events';
import type { SlotRecord } from './slots';
import type { QueueRecord, TaskOrigin } from './trace';

export interface ExceptionRecord {
  readonly type: string;
  readonly message: string;
  readonly at: SourceLine | undefined;
}

export interface AccessRecord {
  readonly name: string;
  readonly isWrite: boolean;
  readonly thread: number;
  readonly at: SourceLine | undefined;
  readonly ms: number;
  /** How many events the trace had. */
  readonly position: number;
}

export interface BlockedThread {
  readonly thread: number;
  /** The member that blocks: `.Result`, `lock`. */
  readonly call: string;
  readonly at: SourceLine | undefined;
  readonly waitsFor: string;
  /** The host's own wait for the program, which no line of the program asked for. */
  readonly isHost: boolean;
  /** The process cannot end before this thread has. */
  readonly isForeground: boolean;
  readonly hasTimeout: boolean;
  readonly hasToken: boolean;
  /** If it waits for a semaphore. */
  readonly slots?: readonly SlotRecord[];
  /** The unfinished tasks that it waits for. */
  readonly tasks: readonly number[];
  /** The thread that must act first, such as a lock's owner, and where that thread took the lock. */
  readonly holder: number | undefined;
  readonly heldSince: SourceLine | undefined;
  /** If it is blocked in a continuation, the line that completed a task and so ran that continuation. */
  readonly inlinedAt: SourceLine | undefined;
}

export interface PendingTask {
  readonly task: number;
  readonly origin: TaskOrigin;
  readonly createdAt: SourceLine | undefined;
  /** The `await` at which an async method is suspended. */
  readonly awaitAt: SourceLine | undefined;
  /** The unfinished tasks that it waits for. */
  readonly dependsOn: readonly number[];
  readonly queuedOn: QueueRecord | undefined;
  readonly runningOn: number | undefined;
  /** If it waits for a semaphore. */
  readonly slots?: readonly SlotRecord[];
  /** False for a task that was constructed and never started. */
  readonly isStarted: boolean;
  /** The program chose not to wait for it to the end: it raced it against a timeout or another task. */
  readonly isGivenUp: boolean;
}

export interface UnobservedFault {
  /** 0 if it failed before it was ever unfinished. */
  readonly task: number;
  readonly origin: TaskOrigin;
  readonly createdAt: SourceLine | undefined;
  readonly exception: ExceptionRecord;
}

export type FaultHappening =
  | PoolHappening
  | {
      readonly kind: 'race';
      readonly first: AccessRecord;
      readonly second: AccessRecord;
      /** An atomic access meets a plain one in a way that correct code uses. Their order still matters. */
      readonly isBenign: boolean;
      readonly isCollection: boolean;
    }
  | {
      readonly kind: 'unhandled';
      readonly source: 'entry' | 'async-void' | 'thread';
      readonly exception: ExceptionRecord;
      /** The `async void` method. */
      readonly method: string | undefined;
      /** False where the host logs it and goes on. */
      readonly isFatal: boolean;
      /** The request whose error it is. */
      readonly request?: number;
    }
  | {
      readonly kind: 'value-task-reused';
      readonly firstAt: SourceLine | undefined;
      readonly at: SourceLine | undefined;
      /** Its result had been taken. If not, other code was still waiting for it. */
      readonly wasTaken: boolean;
      /** An object that .NET recycles stands behind it, so that the second use does harm in this very run. */
      readonly isRecycled: boolean;
    }
  | {
      readonly kind: 'halted';
      readonly outcome: 'limit' | 'unsupported';
      readonly reason: string;
      readonly at: SourceLine | undefined;
    }
  /** Always the last event: how things stood. */
  | {
      readonly kind: 'ended';
      readonly outcome: Outcome;
      readonly blocked: readonly BlockedThread[];
      readonly pending: readonly PendingTask[];
      readonly unobserved: readonly UnobservedFault[];
      readonly longestPoolDelay: PoolDelay | undefined;
    };
