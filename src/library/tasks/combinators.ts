/** The members of `Task` that take several tasks. */
import { canceledError, isCanceled } from '../../runtime/cancellation';
import { waitForAll, waitForAny } from '../../runtime/tasks/blocking';
import {
  combinator,
  combinedOutcome,
  inCompletionOrder,
  unwrap,
  whenAll,
  whenAny,
} from '../../runtime/tasks/combinators';
import { throwIfAnyFailed } from '../../runtime/tasks/failures';
import { type TaskObject, taskStatus } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member } from '../declare';
import { argumentError, required } from '../errors';
import { toItems } from '../protocols';
import { staticBody, tokenParameter } from './arguments';
import { tasksNamespace } from './enums';
import { returnedType } from './starting';

const nullInArgument = 'The tasks argument included a null value.';
const nullInArray = 'The tasks array included at least one null element.';

export function* inputsOf({ vm, method }: Call, tasks: Value, ifNull = nullInArgument): Routine<TaskObject[]> {
  const type = method.parameters[0].type.erased;
  const element = type.kind === 'array' ? type.element : type.kind === 'named' ? type.typeArguments[0] : type;
  const items = yield* toItems(vm, required(vm, tasks, 'tasks'), element);
  if (items.includes(null)) throw argumentError(vm, ifNull, 'tasks');
  return items as TaskObject[];
}

export function atLeastOne({ vm }: Call, inputs: TaskObject[]): TaskObject[] {
  if (inputs.length === 0) throw argumentError(vm, 'The tasks argument contains no tasks.', 'tasks');
  return inputs;
}

/** Its exceptions come in the order in which the inputs failed. */
function* allPlain(call: Call, tasks: Value): Routine<TaskObject> {
  const { runtime } = call;
  const inputs = yield* inputsOf(call, tasks);
  if (inputs.length <= 1) return inputs[0] ?? runtime.tasks.completed;
  const all = combinator(runtime, returnedType(call), 'Task.WhenAll', inputs);
  return yield* whenAll(runtime, all, inputs, (failed) => combinedOutcome(failed, () => null));
}

/** Its results and its exceptions come in the order of the inputs. */
function* allWithResults(call: Call, tasks: Value): Routine<TaskObject> {
  const { runtime, vm, typeArguments } = call;
  const inputs = yield* inputsOf(call, tasks);
  const all = combinator(runtime, returnedType(call), 'Task.WhenAll', inputs);
  const results = (): Value =>
    vm.newArray(
      typeArguments[0],
      inputs.map((input) => input.result),
    );
  const failed = (): TaskObject[] => inputs.filter((input) => input.status !== taskStatus.RanToCompletion);
  return yield* whenAll(runtime, all, inputs, () => combinedOutcome(failed(), results));
}

function firstOf(call: Call, inputs: TaskObject[]): Routine<TaskObject> {
  return whenAny(call.runtime, combinator(call.runtime, returnedType(call), 'Task.WhenAny', inputs), inputs);
}

function* any(call: Call, tasks: Value): Routine<TaskObject> {
  return yield* firstOf(call, atLeastOne(call, yield* inputsOf(call, tasks)));
}

const either = staticBody((call, args) => firstOf(call, [args.at(0), args.at(1)]));

function* inOrder(call: Call, tasks: Value): Routine {
  const { runtime, vm, typeArguments } = call;
  const type = runtime.tasks.typeFor(typeArguments[0]);
  return vm.newArray(type, yield* inCompletionOrder(runtime, type, yield* inputsOf(call, tasks)));
}

const blockOnAll = staticBody(function* (call, args) {
  const { runtime } = call;
  const [timeoutMs, token] = [args.timeout(), args.token];
  const inputs = yield* inputsOf(call, args.at(0), nullInArray);
  if (yield* isCanceled(runtime, token)) throw canceledError(runtime, token);
  if (!(yield* waitForAll(runtime, inputs, { call: 'Task.WaitAll', timeoutMs, token }))) return false;
  const isOnlyCanceled =
    inputs.some((input) => input.status === taskStatus.Canceled) &&
    inputs.every((input) => input.status !== taskStatus.Faulted);
  if (isOnlyCanceled && (yield* isCanceled(runtime, token))) throw canceledError(runtime, token);
  throwIfAnyFailed(runtime, inputs);
  return true;
});

const blockOnAny = staticBody(function* (call, args) {
  const { runtime } = call;
  const [timeoutMs, token] = [args.timeout(), args.token];
  const inputs = yield* inputsOf(call, args.at(0), nullInArray);
  if (yield* isCanceled(runtime, token)) throw canceledError(runtime, token);
  return inputs.length === 0 ? -1 : yield* waitForAny(runtime, inputs, { call: 'Task.WaitAny', timeoutMs, token });
});

const waitForms = [
  ['void', 'params Task[] tasks'],
  ['void', `Task[] tasks, ${tokenParameter}`],
  ['bool', 'Task[] tasks, int millisecondsTimeout'],
  ['bool', 'Task[] tasks, TimeSpan timeout'],
  ['bool', `Task[] tasks, int millisecondsTimeout, ${tokenParameter}`],
] as const;

const anyDoc = 'A task that gives the first of them to end. It never fails, and the others go on.';
const waitAllDoc = 'Blocks this thread until all of them have ended.';

export const combinatorMembers: readonly LibraryMember[] = [
  ...['', '<TResult>'].flatMap((generic) => {
    const task = `Task${generic}`;
    return [
      ...[`params ${task}[] tasks`, `IEnumerable<${task}> tasks`].flatMap((tasks) => [
        member(
          `public static ${generic ? 'Task<TResult[]>' : 'Task'} WhenAll${generic}(${tasks})`,
          'A task that ends when all of them have.',
          generic ? allWithResults : allPlain,
        ),
        member(`public static Task<${task}> WhenAny${generic}(${tasks})`, anyDoc, any),
        member(
          `public static IAsyncEnumerable<${task}> WhenEach${generic}(${tasks}) => Each(InOrder<${task}>(tasks));`,
          'Gives each of them as it ends.',
        ),
      ]),
      member(`public static Task<${task}> WhenAny${generic}(${task} task1, ${task} task2)`, anyDoc, either),
    ];
  }),
  hidden('private static Task<T>[] InOrder<T>(IEnumerable<T> tasks)', inOrder),
  hidden(`private static async IAsyncEnumerable<T> Each<T>(Task<T>[] places, [EnumeratorCancellation] CancellationToken token = default) {
    foreach (Task<T> place in places) yield return await place.WaitAsync(token).ConfigureAwait(false);
  }`),
  ...waitForms.flatMap(([result, parameters]) => [
    member(`public static ${result} WaitAll(${parameters})`, waitAllDoc, blockOnAll),
    member(
      `public static int WaitAny(${parameters})`,
      'Blocks this thread until one has ended, and gives its index.',
      blockOnAny,
    ),
  ]),
  member(`public static void WaitAll(IEnumerable<Task> tasks, ${tokenParameter} = default)`, waitAllDoc, blockOnAll),
];

function unwrapNested(call: Call, outer: TaskObject | null): Routine<TaskObject> {
  const task = required(call.vm, outer, 'task');
  return unwrap(call.runtime, combinator(call.runtime, returnedType(call), 'Unwrap', [task]), task, false);
}

export const taskExtensions = defineType(
  tasksNamespace,
  'public static class TaskExtensions',
  'Members for nested tasks.',
  [
    member(
      'public static Task Unwrap(this Task<Task> task)',
      'A task that ends when the inner task does.',
      unwrapNested,
    ),
    member(
      'public static Task<TResult> Unwrap<TResult>(this Task<Task<TResult>> task)',
      'A task that gives the inner task’s value.',
      unwrapNested,
    ),
  ],
);
