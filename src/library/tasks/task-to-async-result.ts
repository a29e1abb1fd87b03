/** Offers a task to callers that want a Begin and an End method (async/task-to-async-result). */
import { defineType, hidden, member, type NativeType } from '../declare';
import { tasksNamespace } from './enums';

const adapter = defineType(tasksNamespace, 'internal sealed class TaskAsyncResult : IAsyncResult', '', [
  hidden('public Task Inner { get; }'),
  hidden('public object AsyncState { get; }'),
  hidden('public bool CompletedSynchronously { get; }'),
  hidden('public bool IsCompleted => Inner.IsCompleted;'),
  hidden('public WaitHandle AsyncWaitHandle => ((IAsyncResult)Inner).AsyncWaitHandle;'),
  hidden(`public TaskAsyncResult(Task task, AsyncCallback callback, object state) {
    Inner = task;
    AsyncState = state;
    CompletedSynchronously = task.IsCompleted;
    if (callback == null) return;
    if (CompletedSynchronously) callback(this);
    else task.ConfigureAwait(false).GetAwaiter().OnCompleted(() => callback(this));
  }`),
]);

const unwrappers = ['', '<TResult>'].flatMap((generic) => [
  member(
    `public static ${generic ? 'TResult' : 'void'} End${generic}(IAsyncResult asyncResult) => Unwrap${generic}(asyncResult).GetAwaiter().GetResult();`,
    'Blocks for the outcome of the task.',
  ),
  member(
    `public static Task${generic} Unwrap${generic}(IAsyncResult asyncResult) {
      if (asyncResult == null) throw new ArgumentNullException("asyncResult");
      return (asyncResult as TaskAsyncResult)?.Inner as Task${generic} ?? throw new ArgumentException(null, "asyncResult");
    }`,
    'The task that was given to Begin.',
  ),
]);

export const taskToAsyncResultTypes: readonly NativeType[] = [
  adapter,
  defineType(tasksNamespace, 'public static class TaskToAsyncResult', 'Builds Begin and End methods on a task.', [
    member(
      `public static IAsyncResult Begin(Task task, AsyncCallback callback, object state) =>
        new TaskAsyncResult(task ?? throw new ArgumentNullException("task"), callback, state);`,
      'Has the callback called when the task ends.',
    ),
    ...unwrappers,
  ]),
];
