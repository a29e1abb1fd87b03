/** All that the stand-ins for ASP.NET ask of the simulator. On real .NET, tests/oracle/twins/Server.cs takes its place. */
import type { Load } from '../../../runtime/hosts/requests';
import type { TaskObject } from '../../../runtime/tasks/task';
import type { Routine } from '../../../vm/routine';
import type { DelegateValue, Value } from '../../../vm/values';
import { type Call, defineType, hidden } from '../../declare';

interface ServerState {
  readonly loads: Map<TaskObject, Load>;
  /** What the program has assigned to `HttpContext.Current`. It lasts for the piece of work that did so. */
  readonly assigned: WeakMap<object, Value>;
}

function stateOf({ vm }: Call): ServerState {
  return vm.state(stateOf, () => ({ loads: new Map(), assigned: new WeakMap() }));
}

function* contextOf(call: Call, isClassic: boolean, create: DelegateValue): Routine {
  const { runtime, vm } = call;
  const assigned = isClassic ? stateOf(call).assigned.get(runtime.scheduler.current) : undefined;
  if (assigned !== undefined) return assigned;
  const request = isClassic === (runtime.hostName === 'aspnet') ? yield* runtime.host.requests.current() : undefined;
  if (!request) return null;
  const created = request.httpContext ?? (yield* vm.invoke(create, request.number));
  request.httpContext ??= created;
  return request.httpContext;
}

function send(call: Call, count: number, apartMs: number, handler: DelegateValue, isSynchronous: boolean): TaskObject {
  const load = call.runtime.host.requests.send(
    { count, apartMs },
    { call: (index) => call.vm.invoke(handler, index), isSynchronous },
  );
  stateOf(call).loads.set(load.task, load);
  return load.task;
}

function* report(call: Call, load: TaskObject, take: DelegateValue): Routine<void> {
  for (const { arrivedMs, startedMs, endedMs = arrivedMs, error } of stateOf(call).loads.get(load)?.requests ?? []) {
    yield* call.vm.invoke(take, startedMs - arrivedMs, endedMs - arrivedMs, error);
  }
}

export const serverSeam = defineType('AwaitLab', 'internal static class Server', '', [
  hidden('public static object ContextOf(bool isClassic, Func<int, object> create)', contextOf),
  hidden('public static void Assign(object context)', (call, context: Value) => {
    stateOf(call).assigned.set(call.runtime.scheduler.current, context);
  }),
  hidden('public static Task Send(int count, int apartMs, Func<int, Task> handler, bool isSynchronous)', send),
  hidden('public static void Report(Task load, Action<int, int, Exception> take)', report),
]);
