/**
 * Memory is never freed, but a collection has one effect that async programs look for: a failed task that nothing
 * refers to raises `TaskScheduler.UnobservedTaskException` (async/unobserved-task-exception).
 */

import { Runtime } from '../../runtime/runtime';
import type { TaskObject } from '../../runtime/tasks/task';
import { SimThread } from '../../runtime/thread';
import type { Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { required, unsupported } from '../errors';
import { runningTimers } from '../threading/running-timers';
import { refuseIfWeaklyHeld } from './weak-references';

/** These lead into the compiler's own structures, which hold no values. */
const compiledParts: ReadonlySet<string> = new Set(['type', 'runs', 'code', 'procedure', 'owner', 'definition', 'vm']);

function reachableFrom({ vm }: Call, roots: readonly unknown[]): Set<unknown> {
  const seen = new Set(roots);
  for (const holder of seen) {
    vm.charge(1);
    if (typeof holder !== 'object' || holder === null || holder instanceof Runtime || holder instanceof SimThread)
      continue;
    if (holder instanceof Map) for (const pair of holder) seen.add(pair);
    else if (holder instanceof Set || Array.isArray(holder)) for (const item of holder) seen.add(item);
    else for (const [key, part] of Object.entries(holder)) if (!compiledParts.has(key)) seen.add(part);
  }
  return seen;
}

/** When a local variable stops holding an object is up to the just-in-time compiler, so that case is refused. */
function collectFailedTasks(call: Call): Value {
  const { vm, runtime } = call;
  const collected = vm.state(collectFailedTasks, () => new Set<TaskObject>());
  const kept = reachableFrom(call, vm.staticValues());
  const dropped = runtime.tasks.faulted.filter((task) => !task.isObserved && !collected.has(task) && !kept.has(task));
  const inUse = reachableFrom(call, [
    ...[...runtime.threads.alive].map(({ fiber }) => fiber),
    ...runtime.tasks.pending,
  ]);
  if (dropped.some((task) => inUse.has(task)))
    throw unsupported('collecting a failed task that a running method may still refer to');
  for (const task of dropped) collected.add(task);
  return vm.newArray(vm.core.named('System.Threading.Tasks.Task'), dropped);
}

/** A timer that is collected stops, so a collection is refused unless every timer is sure to survive it. */
function checkTimers(call: Call): void {
  const timers = runningTimers(call.vm);
  if (timers.size === 0) return;
  const kept = reachableFrom(call, [...call.vm.staticValues(), ...timers.values()]);
  if ([...timers.keys()].some((timer) => !kept.has(timer)))
    throw unsupported('collecting a running Timer that neither a static field nor a timer’s callback refers to');
}

const nothingIsFreed = 'Does nothing: no memory is freed here.';

const unobserved =
  "A Task's exception(s) were not observed either by Waiting on the Task or accessing its Exception property. As a result, the unobserved exception was rethrown by the finalizer thread.";

const garbageCollector = defineType('System', 'public static class GC', 'The garbage collector.', [
  hidden('private static Thread _finalizer'),
  hidden('private static void CheckWeakReferences()', refuseIfWeaklyHeld),
  hidden('private static void CheckTimers()', checkTimers),
  hidden('private static Task[] CollectFailedTasks()', collectFailedTasks),
  hidden('private static Exception[] FailuresOf(Task task)', ({ vm }, task: TaskObject) =>
    vm.newArray(vm.core.named('System.Exception'), [...task.exceptions]),
  ),
  member(
    `public static void Collect() {
      CheckWeakReferences();
      CheckTimers();
      if (TaskScheduler.UnobservedHandlers is not { } handlers || CollectFailedTasks() is not { Length: > 0 } dropped) return;
      Thread earlier = _finalizer;
      _finalizer = new Thread(() => {
        earlier?.Join();
        foreach (Task task in dropped) handlers(task, new UnobservedTaskExceptionEventArgs(new AggregateException("${unobserved}", FailuresOf(task))));
      }) { IsBackground = true, Name = ".NET Finalizer" };
      _finalizer.Start();
    }`,
    'Raises TaskScheduler.UnobservedTaskException for the failed tasks that nothing refers to.',
  ),
  ...[
    'int generation',
    'int generation, GCCollectionMode mode',
    'int generation, GCCollectionMode mode, bool blocking',
  ].map((list) => member(`public static void Collect(${list}) => Collect();`, 'The same.')),
  member(
    'public static void WaitForPendingFinalizers() => _finalizer?.Join();',
    'Blocks until those events have been raised.',
  ),
  member('public static void KeepAlive(object obj)', nothingIsFreed, () => {}),
  member('public static void SuppressFinalize(object obj)', nothingIsFreed, ({ vm }, value: Value) => {
    required(vm, value, 'obj');
  }),
  member('public static int MaxGeneration => 2;', 'The oldest generation.'),
]);

export const garbageTypes: readonly NativeType[] = [
  garbageCollector,
  defineEnum('System', 'public enum GCCollectionMode', 'How urgent a collection is.', {
    Default: 0,
    Forced: 1,
    Optimized: 2,
    Aggressive: 3,
  }),
];
