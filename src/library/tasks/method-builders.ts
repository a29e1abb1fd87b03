/** What the compiler's state machines are built on, for a program that writes one by hand (async/hand-written-state-machine). */

import { asyncFailure } from '../../runtime/tasks/failures';
import type { TaskObject } from '../../runtime/tasks/task';
import type { Routine } from '../../vm/routine';
import type { ExceptionValue } from '../../vm/values';
import { defineType, hidden, member, type NativeType } from '../declare';
import { compilerServices } from './awaiters';

const machine = 'ref TStateMachine stateMachine';
const isMachine = 'where TStateMachine : IAsyncStateMachine';

function builder(generic: '' | '<TResult>'): NativeType {
  const self = `AsyncTaskMethodBuilder${generic}`;
  return defineType(compilerServices, `public struct ${self}`, 'Drives the state machine of an async method.', [
    hidden(`private TaskCompletionSource${generic} _source`),
    hidden(
      'private static void Fail(System.Threading.Tasks.Task task, Exception exception)',
      function* ({ runtime }, task: TaskObject, exception: ExceptionValue): Routine {
        yield* runtime.tasks.complete(task, asyncFailure(runtime, exception));
        return null;
      },
    ),
    member(`public static ${self} Create() => default;`, 'Makes one.'),
    member(`public Task${generic} Task => (_source ??= new()).Task;`, 'The task that the method returns.'),
    member(
      `public void Start<TStateMachine>(${machine}) ${isMachine} {
        var (flow, context) = (ExecutionContext.Capture(), SynchronizationContext.Current);
        try { stateMachine.MoveNext(); }
        finally { SynchronizationContext.SetSynchronizationContext(context); if (flow != null) ExecutionContext.Restore(flow); }
      }`,
      'Runs the machine up to its first wait.',
    ),
    member('public void SetStateMachine(IAsyncStateMachine stateMachine) { }', 'Does nothing.'),
    ...[
      ['', 'INotifyCompletion'],
      ['Unsafe', 'ICriticalNotifyCompletion'],
    ].map(([unsafe, contract]) =>
      member(
        // The first wait copies a struct to the heap, with this builder in it, so the task must exist by then.
        `public void Await${unsafe}OnCompleted<TAwaiter, TStateMachine>(ref TAwaiter awaiter, ${machine}) where TAwaiter : ${contract} ${isMachine} {
          _source ??= new();
          IAsyncStateMachine moved = stateMachine;
          var flow = ExecutionContext.Capture();
          awaiter.${unsafe}OnCompleted(() => { if (flow == null) moved.MoveNext(); else ExecutionContext.Run(flow, _ => moved.MoveNext(), null); });
        }`,
        'Has the machine go on when the awaiter has finished.',
      ),
    ),
    member(
      `public void SetResult(${generic && 'TResult result'}) => (_source ??= new()).SetResult(${generic && 'result'});`,
      'Completes the task.',
    ),
    member('public void SetException(Exception exception) => Fail(Task, exception);', 'Fails or cancels the task.'),
  ]);
}

export const methodBuilderTypes: readonly NativeType[] = [
  defineType(compilerServices, 'public interface IAsyncStateMachine', 'An async method, as the compiler rewrites it.', [
    member('void MoveNext()', 'Runs it up to its next wait.'),
    member('void SetStateMachine(IAsyncStateMachine stateMachine)', 'No longer called.'),
  ]),
  defineType(compilerServices, 'public sealed class AsyncStateMachineAttribute : Attribute', 'Marks an async method.', [
    hidden('internal AsyncStateMachineAttribute() { }'),
  ]),
  builder(''),
  builder('<TResult>'),
];
