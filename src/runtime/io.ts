/** The outside world: operations that take time without using a processor. */
import type { Routine } from '../vm/routine';
import { isCanceled, noToken, type TokenValue } from './cancellation';
import type { Runtime } from './runtime';
import { completeAfter } from './tasks/delay';
import type { TaskObject } from './tasks/task';

export interface IoRequest {
  readonly label: string;
  readonly latencyMs: number;
  /** It could be served from a cache, and be complete before the caller awaits it. */
  readonly mayBeInstant?: boolean;
  readonly token?: TokenValue;
}

/** Returns the function that records its end. */
function recordStart(runtime: Runtime, label: string): () => void {
  const io = runtime.trace.length;
  runtime.record({ kind: 'io-started', io, label, at: runtime.here });
  return () => runtime.record({ kind: 'io-ended', io });
}

export function* startIo(runtime: Runtime, request: IoRequest): Routine<TaskObject> {
  const { label, latencyMs, mayBeInstant, token = noToken } = request;
  const { tasks } = runtime;
  if (yield* isCanceled(runtime, token)) return tasks.fromCanceled(undefined, token);
  const recordEnd = recordStart(runtime, label);
  if (mayBeInstant && runtime.chooser.pickCase(2, 'io') === 1) {
    recordEnd();
    return tasks.fromResult(undefined);
  }
  const task = tasks.promise(undefined, `an answer to ${label}`);
  yield* completeAfter(runtime, task, latencyMs, label, token, recordEnd);
  return task;
}

export function* blockOnIo(runtime: Runtime, { label, latencyMs }: IoRequest): Routine<void> {
  const recordEnd = recordStart(runtime, label);
  yield* runtime.sleep(latencyMs, label);
  recordEnd();
}
