import type { Coroutine } from '../vm/machine';
import type { Value } from '../vm/values';
import type { Detail } from './detail';
import type { TaskObject } from './tasks/task';
import type { TraceEvent } from './trace';

/** Looks on while a run happens, when its state is still there to be read. It must change nothing. */
export interface Watcher {
  /** The event has just been added to the trace. */
  recorded(event: TraceEvent): void;
  /** The task is about to be entered in the trace. */
  tracks(task: TaskObject): void;
  /** A task's delegate has been handed to the pool, to a thread of its own or to a scheduler. */
  started(task: TaskObject): void;
  /** An async method is about to record that it has suspended. */
  suspends(task: TaskObject, coroutine: Coroutine, awaiter: Value): void;
  /** The code after an `await` has been put in a queue. Only the rest of an async method has a task. */
  queued(rest: { readonly label: string; readonly task?: TaskObject }): void;
  /** For a watcher that wants more than the trace holds. */
  readonly note?: (detail: Detail) => void;
}
