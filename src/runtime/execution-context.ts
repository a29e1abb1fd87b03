import type { Routine } from '../vm/routine';
import type { Value } from '../vm/values';
import type { Runtime } from './runtime';

/** An `AsyncLocal<T>`. */
export interface FlowKey {
  /** Present when it has a change handler. */
  readonly notify?: (previous: Value | undefined, current: Value | undefined, isSwitch: boolean) => Routine<void>;
}

/** An `ExecutionContext`: an immutable snapshot of the async-local values. */
export interface Flow {
  readonly values: ReadonlyMap<FlowKey, Value>;
  readonly isSuppressed: boolean;
}

export const emptyFlow: Flow = { values: new Map(), isSuppressed: false };

/** What work that is started now should see. */
export function captureFlow(runtime: Runtime): Flow {
  const { flow } = runtime.thread;
  return flow.isSuppressed ? emptyFlow : flow;
}

/** Makes a flow the current thread's, and tells the change handlers. */
export function* switchFlow(runtime: Runtime, flow: Flow): Routine<void> {
  const previous = runtime.thread.flow;
  runtime.thread.flow = flow;
  if (previous.values === flow.values) return;
  for (const key of new Set([...previous.values.keys(), ...flow.values.keys()])) {
    const [before, after] = [previous.values.get(key), flow.values.get(key)];
    if (key.notify && before !== after) yield* key.notify(before, after, true);
  }
}

/** Runs a routine in a flow. Afterwards the thread has its own flow and synchronization context again. */
export function* runInFlow<Result>(runtime: Runtime, flow: Flow, routine: Routine<Result>): Routine<Result> {
  const { thread } = runtime;
  const { flow: outer, context } = thread;
  try {
    if (flow !== outer) yield* switchFlow(runtime, flow);
    const result = yield* routine;
    if (thread.flow !== outer) yield* switchFlow(runtime, outer);
    return result;
  } finally {
    thread.flow = outer;
    thread.context = context;
  }
}
