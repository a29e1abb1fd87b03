import { captureFlow, emptyFlow, runInFlow } from '../../runtime/execution-context';
import type { DelegateValue, Ref } from '../../vm/values';
import { type Body, type Call, defineType, member, type NativeType } from '../declare';
import { staticBody } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { registeredWaits } from './registered-wait';

/** No I/O completion threads are simulated; these are only the numbers that .NET reports for them. */
function completionPorts({ vm }: Call): { min: number; max: number } {
  return vm.state(completionPorts, () => ({ min: 1, max: 1000 }));
}

const queue = staticBody(({ runtime, vm, method }, args) => {
  const { name } = method.definition;
  const callback = args.at<DelegateValue>(0);
  const flow = name === 'QueueUserWorkItem' ? captureFlow(runtime) : emptyFlow;
  const preferLocal = args.get<boolean>('preferLocal');
  runtime.pool.queue(name, () => runInFlow(runtime, flow, vm.invoke(callback, args.get('state') ?? null)), {
    preferLocal,
  });
  return true;
});

function report(workers: (call: Call) => number, ports: 'min' | 'max'): Body {
  return function* (call, workerThreads: Ref, completionPortThreads: Ref) {
    yield* call.runtime.step(call.runtime.pool, 'write');
    workerThreads.set(workers(call));
    completionPortThreads.set(completionPorts(call)[ports]);
  };
}

function setMin(call: Call, workers: number, ports: number): boolean {
  const { size } = call.runtime.pool;
  if (workers < 0 || ports < 0 || workers > size.max || ports > completionPorts(call).max) return false;
  completionPorts(call).min = Math.max(1, ports);
  size.setMin(Math.max(1, workers));
  return true;
}

function setMax(call: Call, workers: number, ports: number): boolean {
  const { size } = call.runtime.pool;
  if (workers < size.min || ports < completionPorts(call).min) return false;
  completionPorts(call).max = ports;
  size.setMax(Math.min(workers, 32_767));
  return true;
}

const outputs = 'out int workerThreads, out int completionPortThreads';
const inputs = 'int workerThreads, int completionPortThreads';

const threadPool = defineType(
  threadingNamespace,
  'public static class ThreadPool',
  'The shared threads that run tasks and timers.',
  [
    ...registeredWaits,
    ...[
      'QueueUserWorkItem(WaitCallback callBack)',
      ...['QueueUserWorkItem', 'UnsafeQueueUserWorkItem'].flatMap((name) => [
        `${name}(WaitCallback callBack, object state)`,
        `${name}<TState>(Action<TState> callBack, TState state, bool preferLocal)`,
      ]),
    ].map((signature) =>
      member(
        `public static bool ${signature}`,
        'Has a pool thread run the callback. An exception in it ends the process.',
        queue,
      ),
    ),
    member(
      `public static void GetMinThreads(${outputs})`,
      'How many threads it starts without delay.',
      report(({ runtime }) => runtime.pool.size.min, 'min'),
    ),
    member(
      `public static void GetMaxThreads(${outputs})`,
      'How many threads it may have.',
      report(({ runtime }) => runtime.pool.size.max, 'max'),
    ),
    member(
      `public static void GetAvailableThreads(${outputs})`,
      'The maximum, less those at work.',
      report(({ runtime: { pool } }) => pool.size.max - pool.activeCount, 'max'),
    ),
    member(`public static bool SetMinThreads(${inputs})`, 'Sets how many threads it starts without delay.', setMin),
    member(`public static bool SetMaxThreads(${inputs})`, 'Sets how many threads it may have.', setMax),
    member('public static int ThreadCount { get; }', 'How many threads it has.', ({ runtime }) => {
      runtime.hasSeenWorker = true;
      return runtime.pool.threadCount;
    }),
    member(
      'public static long PendingWorkItemCount { get; }',
      'How many items wait for a thread.',
      function* ({ runtime }) {
        yield* runtime.step(runtime.pool, 'write');
        return BigInt(runtime.pool.waitingCount);
      },
    ),
    member('public static long CompletedWorkItemCount { get; }', 'How many items it has run.', function* ({ runtime }) {
      yield* runtime.step(runtime.pool, 'write');
      return BigInt(runtime.pool.completedCount);
    }),
  ],
);

export const threadPoolTypes: readonly NativeType[] = [
  threadPool,
  defineType(
    threadingNamespace,
    'public delegate void WaitCallback(object state)',
    'What a pool thread is given to run.',
  ),
];
