/** Everything that a run tells the outside, as plain data. Threads go by their managed id, tasks by a serial number. */
import type { SourceLine } from '../compiler/source';
import type { FaultHappening } from './fault-events';
import type { HostHappening } from './hosts/host-events';

export type * from './fault-events';

export type ThreadRole = 'main' | 'ui' | 'pool' | 'dedicated' | 'host';

export type Stream = 'stdout' | 'stderr';

/** What makes a task finish. */
export type TaskOrigin =
  | { readonly kind: 'async'; readonly method: string; readonly isVoid: boolean }
  /** `call` is the member that made it: `Task.Run`, `ContinueWith`. */
  | { readonly kind: 'delegate'; readonly call: string }
  /** It finishes when the tasks that it depends on do. */
  | { readonly kind: 'combinator'; readonly call: string }
  /** Other code must complete it. */
  | { readonly kind: 'promise'; readonly waitsFor: string };

/** Where code that is ready to run waits for its turn. */
export type QueueRecord =
  | { readonly kind: 'pool' }
  /** `holder` is the thread that must become free first. */
  | { readonly kind: 'ui' | 'request'; readonly holder: number | undefined }
  | { readonly kind: 'custom'; readonly name: string };

export type Happening =
  | { readonly kind: 'thread-started'; readonly started: number; readonly role: ThreadRole; readonly label: string }
  | { readonly kind: 'thread-ended' }
  /** A pool thread takes a work item, or the UI thread a message. */
  | { readonly kind: 'work-started'; readonly label: string }
  | { readonly kind: 'work-ended' }
  | { readonly kind: 'blocked'; readonly call: string; readonly at: SourceLine | undefined }
  | { readonly kind: 'unblocked' }
  /** The entry method has returned, and its task has succeeded. */
  | { readonly kind: 'entry-ended' }
  /** It keeps a processor busy for this many whole milliseconds. */
  | { readonly kind: 'computing'; readonly forMs: number; readonly at: SourceLine | undefined }
  | {
      readonly kind: 'task-created';
      readonly task: number;
      readonly origin: TaskOrigin;
      readonly at: SourceLine | undefined;
    }
  | { readonly kind: 'task-completed'; readonly task: number; readonly status: 'succeeded' | 'faulted' | 'canceled' }
  | {
      readonly kind: 'suspended';
      readonly task: number;
      readonly awaited: number | undefined;
      readonly at: SourceLine | undefined;
    }
  /** `from` is absent when the code that completed the awaited task runs the rest of the method itself. */
  | { readonly kind: 'resumed'; readonly task: number; readonly from: QueueRecord['kind'] | undefined }
  | { readonly kind: 'io-started'; readonly io: number; readonly label: string; readonly at: SourceLine | undefined }
  | { readonly kind: 'io-ended'; readonly io: number }
  | { readonly kind: 'output'; readonly stream: Stream; readonly text: string; readonly at: SourceLine | undefined }
  | FaultHappening
  | HostHappening;

export type TraceEvent = Happening & { readonly ms: number; readonly thread: number };

export type EventOf<Kind extends TraceEvent['kind']> = Extract<TraceEvent, { readonly kind: Kind }>;

export function eventsOf<Kind extends TraceEvent['kind']>(trace: readonly TraceEvent[], kind: Kind): EventOf<Kind>[] {
  return trace.filter((event): event is EventOf<Kind> => event.kind === kind);
}

/** Each thread as a learner knows it: "UI thread", "pool thread 4". */
export function threadLabels(trace: readonly TraceEvent[]): Map<number, string> {
  return new Map(eventsOf(trace, 'thread-started').map((event) => [event.started, event.label]));
}
